package org.symplot.backend.java2d.internal.window;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.symplot.mark.Limits;
import org.symplot.scene.Camera;
import org.symplot.scene.Panel2D;
import org.symplot.scene.Panel3D;
import org.symplot.scene.Scene;

/**
 * What the mouse does. In the plane a drag pans, and with Shift or the right button zooms to a box.
 * In space a drag orbits, and with those pans. The wheel zooms, and a double click restores.
 */
final class Gestures extends MouseAdapter {
  private static final double DEGREES_PER_POINT = 0.4;
  private static final double ZOOM_PER_NOTCH = 1.2;

  /** Notches within this many milliseconds add up, however slowly the pictures follow. */
  private static final long PAUSE = 500;

  private final SceneView view;
  private Optional<Spot> start = Optional.empty();
  private Point2D pressed = new Point2D.Double();
  private boolean second;
  private double notches;
  private long lastNotch;

  Gestures(SceneView view) {
    this.view = view;
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    lastNotch = 0;
    view.spot(event.getPoint()).ifPresent(spot -> view.say(spot.reading()));
  }

  @Override
  public void mousePressed(MouseEvent event) {
    lastNotch = 0;
    pressed = event.getPoint();
    start = view.spot(pressed);
    second = event.isShiftDown() || !SwingUtilities.isLeftMouseButton(event);
  }

  @Override
  public void mouseClicked(MouseEvent event) {
    if (event.getClickCount() == 2) {
      view.change("view", Scene::restored);
    } else if (start.isPresent() && start.get().panel() instanceof Panel2D) {
      Spot at = start.get();
      view.change(
          "click",
          scene ->
              scene.clicked(at.index(), at.axis(0).value(at.across()), at.axis(1).value(at.up())));
    }
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    start.ifPresent(from -> drag(from, from.movedTo(event.getPoint()), event.getPoint()));
  }

  private void drag(Spot from, Spot to, Point2D pointer) {
    double right = to.across() - from.across();
    double up = to.up() - from.up();
    if (from.panel() instanceof Panel3D space) {
      Camera was = space.camera();
      double around = DEGREES_PER_POINT * right * from.plot().getWidth();
      double above = was.elevation() - DEGREES_PER_POINT * up * from.plot().getHeight();
      turn(
          from,
          second
              ? new Camera(
                  was.azimuth(),
                  was.elevation(),
                  was.zoom(),
                  was.shiftX() + right,
                  was.shiftY() + up)
              : new Camera(
                  Math.IEEEremainder(was.azimuth() - around, 360),
                  Math.max(-90, Math.min(90, above)),
                  was.zoom(),
                  was.shiftX(),
                  was.shiftY()));
    } else if (second) {
      Rectangle2D box = new Rectangle2D.Double();
      box.setFrameFromDiagonal(pressed, pointer);
      view.outline(Optional.of(box));
    } else {
      zoom(from, new Rectangle2D.Double(-right, -up, 1, 1));
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    view.outline(Optional.empty());
    boolean wide =
        Math.min(Math.abs(event.getX() - pressed.getX()), Math.abs(event.getY() - pressed.getY()))
            > 4;
    if (second && wide && start.isPresent() && start.get().panel() instanceof Panel2D) {
      Spot to = start.get().movedTo(event.getPoint());
      Rectangle2D box = new Rectangle2D.Double();
      box.setFrameFromDiagonal(start.get().across(), start.get().up(), to.across(), to.up());
      zoom(start.get(), box);
    }
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    if (event.getWhen() - lastNotch > PAUSE) {
      start = view.spot(event.getPoint());
      notches = 0;
    }
    lastNotch = event.getWhen();
    notches += event.getPreciseWheelRotation();
    double span = Math.pow(ZOOM_PER_NOTCH, notches);
    start.ifPresent(
        at -> {
          if (at.panel() instanceof Panel3D space) {
            Camera was = space.camera();
            double zoom = Math.max(0.1, Math.min(100, was.zoom() / span));
            double grown = zoom / was.zoom();
            turn(
                at,
                new Camera(
                    was.azimuth(),
                    was.elevation(),
                    zoom,
                    (at.across() - 0.5) * (1 - grown) + was.shiftX() * grown,
                    (at.up() - 0.5) * (1 - grown) + was.shiftY() * grown));
          } else {
            zoom(
                at,
                new Rectangle2D.Double(at.across() * (1 - span), at.up() * (1 - span), span, span));
          }
        });
  }

  private void turn(Spot in, Camera camera) {
    view.change("view", scene -> scene.turned(in.index(), camera));
  }

  /** To a box in shares of the plot area. Equal units stay equal. */
  private void zoom(Spot in, Rectangle2D box) {
    if (((Panel2D) in.panel()).ratio().isPresent()) {
      double half = Math.max(box.getWidth(), box.getHeight()) / 2;
      box.setFrameFromCenter(
          box.getCenterX(), box.getCenterY(), box.getCenterX() + half, box.getCenterY() + half);
    }
    view.change(
        "view",
        scene ->
            scene.zoomed(
                in.index(),
                new Limits(in.axis(0).value(box.getMinX()), in.axis(0).value(box.getMaxX())),
                new Limits(in.axis(1).value(box.getMinY()), in.axis(1).value(box.getMaxY()))));
  }
}
