package org.symplot.backend.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.symplot.Symplot.control;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.rootLocus;
import static org.symplot.Symplot.surface;

import java.awt.event.InputEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.symplot.backend.java2d.FigurePanel;
import org.symplot.figure.Control;
import org.symplot.figure.Figure;
import org.symplot.mark.Colour;
import org.symplot.mark.Limits;
import org.symplot.mark.Values;
import org.symplot.scene.Camera;
import org.symplot.scene.Panel3D;
import org.symplot.scene.Scene;

/** Needs a display; {@link ScreenTest} runs it. */
class WindowCheck {
  @TempDir Path folder;

  private static Limits x(Desk desk) {
    return desk.panel(0).axes().get(0).limits();
  }

  @Test
  void aDragOrbitsAndPansASurfaceAndTheWheelZoomsIt() throws Exception {
    try (Desk desk = new Desk(figure(surface("x y").colour(new Colour(Picture.RED))).show())) {
      Supplier<Camera> camera = () -> ((Panel3D) desk.panel(0)).camera();
      desk.await(() -> Picture.isRed(desk.middlePixel()));
      desk.drag("figure", InputEvent.BUTTON1_DOWN_MASK, 100, 50);
      desk.await(
          () -> Math.hypot(camera.get().azimuth() + 95, camera.get().elevation() - 53) < 1e-6);
      desk.robot.delay(600);
      desk.robot.mouseWheel(-2);
      desk.await(() -> Math.abs(camera.get().zoom() - 1.44) < 1e-6);
      desk.drag("figure", InputEvent.BUTTON3_DOWN_MASK, 380, 0);
      desk.await(() -> camera.get().shiftX() > 0.3);
      desk.click("Restore", 0.5, 0.5);
      desk.await(() -> camera.get().equals(Camera.DEFAULT));
      assertThat(desk.display().warnings()).isEmpty();
    }
  }

  @Test
  void zoomingSamplesTheFormulaAgainAndThePointerReadsIt() throws Exception {
    try (Desk desk = new Desk(figure(line("x^3", range("x", -1, 1))).show())) {
      desk.point("figure", 0.53, 0.46);
      desk.await(() -> desk.find(JLabel.class, "reading").getText().contains("("));
      desk.drag("figure", InputEvent.BUTTON3_DOWN_MASK, 60, -40);
      desk.await(() -> x(desk).high() - x(desk).low() < 0.2);
      Values samples = desk.panel(0).marks().get(0).points().x();
      assertThat(Arrays.stream(samples.toArray()).filter(x(desk)::contains).count())
          .isEqualTo(samples.size());
      double low = x(desk).low();
      desk.robot.delay(600);
      desk.drag("figure", InputEvent.BUTTON1_DOWN_MASK, 200, 0);
      desk.await(() -> x(desk).low() < low - 0.01);
    }
  }

  @Test
  void theSaveButtonWritesWhatIsShown() throws Exception {
    try (Desk desk = new Desk(figure(line("x")).show())) {
      desk.click("Save…", 0.5, 0.5);
      desk.await(() -> Desk.all(JFileChooser.class).findAny().isPresent());
      JFileChooser chooser = Desk.all(JFileChooser.class).findAny().orElseThrow();
      SwingUtilities.invokeAndWait(
          () -> {
            chooser.setSelectedFile(folder.resolve("shown.png").toFile());
            chooser.approveSelection();
          });
      desk.await(() -> Files.exists(folder.resolve("shown.png")));
      assertThat(ImageIO.read(folder.resolve("shown.png").toFile()).getWidth()).isEqualTo(1600);
    }
  }

  @Test
  void anEmbeddedPanelFillsItsRoom() throws Exception {
    FigurePanel panel =
        new FigurePanel(Figure.row(figure(line("x")), figure(surface("x y"))).scene());
    CompletableFuture<Scene> shown = new CompletableFuture<>();
    panel.addPropertyChangeListener("scene", event -> shown.complete(panel.scene()));
    JFrame frame = new JFrame();
    SwingUtilities.invokeAndWait(
        () -> {
          frame.add(panel);
          frame.setSize(900, 500);
          frame.setVisible(true);
        });
    assertThat(shown.get(60, TimeUnit.SECONDS).size().width()).isBetween(880, 900);
    SwingUtilities.invokeAndWait(frame::dispose);
  }

  private static double slope(Desk desk) {
    return desk.panel(0).marks().get(0).points().y().max();
  }

  @Test
  void realWidgetsChangeTheNumbersAndABadValueIsRecoveredFrom() throws Exception {
    Figure figure =
        figure(line("a x + b + c", range("x", 0, 1)))
            .slider("a", 2, 0, 4)
            .control(control("b", false))
            .control(control("c", "0"));
    try (Desk desk = new Desk(figure.show())) {
      desk.drag("a", InputEvent.BUTTON1_DOWN_MASK, 400, 0);
      desk.await(() -> slope(desk) == 4);
      desk.click("b", 0.02, 0.5);
      desk.await(() -> slope(desk) == 5);
      CompletableFuture<String> refusal = new CompletableFuture<>();
      desk.find(JComponent.class, "figure")
          .addPropertyChangeListener(
              "refusal", event -> refusal.complete((String) event.getNewValue()));
      JTextField box = desk.find(JTextField.class, "c");
      for (String typed : List.of("1 +", "sqrt(9)")) {
        SwingUtilities.invokeAndWait(
            () -> {
              box.setText(typed);
              box.postActionEvent();
            });
        assertThat(refusal.get(60, TimeUnit.SECONDS)).isNotBlank();
      }
      desk.await(() -> slope(desk) == 8);
      desk.display().set("a", 1);
      assertThat(slope(desk)).isEqualTo(5);
      desk.await(() -> Desk.all(JSlider.class).allMatch(slider -> slider.getValue() == 50));
    }
  }

  @Test
  void aClickOnALocusMovesItsSlider() throws Exception {
    Control<Double> gain = Control.slider("K", 0.5, 0, 20);
    try (Desk desk = new Desk(figure(rootLocus("1/(s(s+2))").markGain("K")).control(gain).show())) {
      desk.click("figure", 0.52, 0.25);
      desk.await(() -> gain.valueIn(desk.display().scene()) > 1);
      desk.await(() -> Desk.all(JSlider.class).allMatch(slider -> slider.getValue() >= 10));
    }
  }
}
