package org.symplot.backend.java2d.internal.window;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.symplot.backend.java2d.internal.window.Frames.Frame;
import org.symplot.mark.Coordinates;
import org.symplot.mark.ImageMark;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Role;
import org.symplot.scene.Axis;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel3D;

/** A place in a panel, as shares of its plot area from the lower left. */
record Spot(int index, Panel panel, Rectangle2D plot, double across, double up) {
  /** How near, in points, the pointer must be to a sample to read it. */
  private static final double REACH = 12;

  static Optional<Spot> at(Frame frame, Point2D point) {
    List<Rectangle2D> plots = frame.picture().plots();
    return IntStream.range(0, plots.size())
        .filter(k -> plots.get(k).contains(point))
        .mapToObj(
            k -> new Spot(k, frame.scene().panels().get(k), plots.get(k), 0, 0).movedTo(point))
        .findFirst();
  }

  Spot movedTo(Point2D point) {
    return new Spot(
        index,
        panel,
        plot,
        (point.getX() - plot.getX()) / plot.getWidth(),
        (plot.getMaxY() - point.getY()) / plot.getHeight());
  }

  Axis axis(int along) {
    return panel.axes().get(along);
  }

  /** The nearest sample of a curve if there is one close by, and else the place itself. */
  String reading() {
    if (panel instanceof Panel3D space) {
      return "azimuth "
          + Math.round(space.camera().azimuth())
          + "°, elevation "
          + Math.round(space.camera().elevation())
          + "°";
    }
    double x = axis(0).value(across);
    double y = axis(1).value(up);
    String reading = pair(x, y);
    double nearest = REACH;
    for (Mark mark : panel.marks()) {
      if (mark instanceof ImageMark image && image.colourValues().isPresent() && nearest == REACH) {
        int column = image.cellAt(0, x);
        int row = image.cellAt(1, y);
        if (column >= 0 && row >= 0) {
          double value = image.colourValues().get().get(row * image.columns() + column);
          reading = pair(x, y) + ": " + number(value);
        }
      } else if (mark.role() == Role.DATA
          && (mark instanceof LineMark || mark instanceof PointsMark)) {
        Coordinates points = mark.points();
        for (int i = 0; i < points.size(); i++) {
          double dx = Math.abs(axis(0).fraction(points.x().get(i)) - across) * plot.getWidth();
          double distance =
              dx < nearest
                  ? Math.hypot(dx, (axis(1).fraction(points.y().get(i)) - up) * plot.getHeight())
                  : dx;
          if (distance < nearest) {
            nearest = distance;
            String name = mark.label().isEmpty() ? "" : mark.label().text() + ": ";
            reading = name + pair(points.x().get(i), points.y().get(i));
          }
        }
      }
    }
    return reading;
  }

  private static String pair(double x, double y) {
    return "(" + number(x) + ", " + number(y) + ")";
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.6g", value);
  }
}
