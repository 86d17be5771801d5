package org.symplot.backend.java2d.internal.window;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import org.symplot.backend.java2d.internal.window.Frames.Frame;
import org.symplot.scene.Scene;
import org.symplot.scene.Size;
import org.symplot.scene.Theme;

/** Shows the latest picture of a scene at the screen's resolution. A point is a unit of Swing. */
@SuppressWarnings("serial") // It holds a live scene, and is never serialised.
final class SceneView extends JComponent {
  private static final int LEAST_PIXELS = 100;

  private final Frames frames;
  private final Consumer<String> status;
  private Optional<Frame> frame = Optional.empty();
  private Optional<String> refusal = Optional.empty();
  private Optional<Rectangle2D> outline = Optional.empty();
  private String asked = "";

  SceneView(Scene scene, Easel easel, Consumer<String> status) {
    this.status = status;
    this.frames = new Frames(scene, easel, this::show, this::refuse);
    setPreferredSize(
        new Dimension(
            (int) (scene.size().width() / scene.scale()),
            (int) (scene.size().height() / scene.scale())));
    setCursor(Cursor.getPredefinedCursor(Cursor.WAIT_CURSOR));
    Gestures gestures = new Gestures(this);
    addMouseListener(gestures);
    addMouseMotionListener(gestures);
    addMouseWheelListener(gestures);
  }

  Scene scene() {
    return frames.scene();
  }

  void change(String kind, UnaryOperator<Scene> change) {
    frames.change(kind, change);
  }

  void changeNow(UnaryOperator<Scene> change) {
    frames.apply(change);
    frames.change("picture", UnaryOperator.identity());
  }

  Optional<Spot> spot(Point2D point) {
    return frame.flatMap(shown -> Spot.at(shown, point));
  }

  void say(String words) {
    status.accept(words);
  }

  void outline(Optional<Rectangle2D> box) {
    outline = box;
    repaint();
  }

  private void show(Frame drawn) {
    frame = Optional.of(drawn);
    refusal = Optional.empty();
    setCursor(Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
    firePropertyChange("scene", null, drawn.scene());
    repaint();
  }

  private void refuse(String why) {
    refusal = Optional.of(why);
    firePropertyChange("refusal", null, why);
    repaint();
  }

  @Override
  protected void paintComponent(Graphics given) {
    Graphics2D graphics = (Graphics2D) given.create();
    Theme theme = scene().theme();
    graphics.setColor(new Color(theme.background().rgb()));
    graphics.fillRect(0, 0, getWidth(), getHeight());
    double scale = Math.abs(graphics.getTransform().getScaleX());
    int width = Math.max(LEAST_PIXELS, (int) (getWidth() * scale));
    int height = Math.max(LEAST_PIXELS, (int) (getHeight() * scale));
    String wanted = width + " " + height + " " + scale;
    if (!wanted.equals(asked)) {
      asked = wanted;
      change("size", scene -> scene.resized(new Size(width, height), scale));
    }
    frame.ifPresent(
        shown -> {
          double shrink = 1 / shown.scene().scale();
          graphics.drawImage(
              shown.picture().image(), AffineTransform.getScaleInstance(shrink, shrink), null);
        });
    graphics.setColor(new Color(theme.ink().rgb()));
    outline.ifPresent(graphics::draw);
    refusal.ifPresentOrElse(
        why -> veil(graphics, theme, why, 0xe8),
        () ->
            frame
                .flatMap(shown -> shown.scene().text())
                .ifPresent(text -> veil(graphics, theme, text, 0xff)));
    graphics.dispose();
  }

  /** Words over the picture. One that is out of date fades, lest it pass for the present one. */
  private void veil(Graphics2D graphics, Theme theme, String why, int opacity) {
    graphics.setColor(new Color(opacity << 24 | theme.background().rgb(), true));
    graphics.fillRect(0, 0, getWidth(), getHeight());
    JTextArea words = new JTextArea(why);
    words.setLineWrap(true);
    words.setWrapStyleWord(true);
    words.setOpaque(false);
    words.setForeground(new Color(theme.ink().rgb()));
    words.setSize(Math.max(50, getWidth() - 80), getHeight());
    graphics.translate(40, opacity == 0xff ? 20 : getHeight() / 3);
    words.paint(graphics);
  }
}
