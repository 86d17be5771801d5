package org.symplot.backend.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.surface;

import java.awt.event.InputEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.symplot.backend.java2d.FigurePanel;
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
}
