package org.symplot.backend.software.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.symplot.backend.java2d.internal.Outline;
import org.symplot.backend.java2d.internal.Pens;
import org.symplot.backend.java2d.internal.space.Projection;
import org.symplot.mark.Coordinates;
import org.symplot.mark.LineMark;
import org.symplot.mark.Style;
import org.symplot.scene.ColourScale;
import org.symplot.scene.Panel3D;

/** A line, as pieces of constant width on the screen with round ends. */
final class Strokes implements Drawable {
  /** A piece that ends within this many samples of where it began is extended instead of added. */
  private static final double SHORTEST = 1.5;

  /** The field that holds a place on the colour scale. */
  private static final int VALUE = 3;

  /** The ends of the pieces, two vertices each. */
  private final Outline ends = new Outline(3, 1);

  private final double radius;
  private final int colour;
  private final @Nullable ColourScale scale;
  private final double[] pattern;
  private int dash;
  private double dashLeft;

  Strokes(LineMark line, Panel3D panel, Projection projection, double samplesPerPoint) {
    Style style = line.style();
    radius = Math.max(0.75, style.width() * samplesPerPoint / 2);
    colour = Pens.argb(style);
    scale = panel.colourScale(line).orElse(null);
    pattern =
        Arrays.stream(style.dash().pattern(style.width()))
            .map(length -> length * samplesPerPoint)
            .toArray();
    dashLeft = pattern.length == 0 ? Double.POSITIVE_INFINITY : pattern[0];
    Coordinates points = line.points();
    Outline segment = new Outline(3, 1);
    for (int i = 1; i < points.size(); i++) {
      segment.clear();
      segment.add(points, i - 1, panel.axes());
      segment.add(points, i, panel.axes());
      for (int end = 0; end < 2 && scale != null; end++) {
        segment.set(
            end,
            VALUE,
            Outline.fraction(scale.axis(), line.colourValues().orElseThrow().get(i - 1 + end)));
      }
      if (!line.isGap(i - 1) && !line.isGap(i) && segment.clipSegment()) {
        projection.apply(segment);
        addDashes(segment);
      }
    }
  }

  private void addDashes(Outline segment) {
    double dx = segment.get(1, 0) - segment.get(0, 0);
    double dy = segment.get(1, 1) - segment.get(0, 1);
    double length = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
    double done = 0;
    while (true) {
      double step = Math.min(dashLeft, length - done);
      if (dash % 2 == 0) {
        addPiece(segment, done / length, (done + step) / length);
      }
      done += step;
      dashLeft -= step;
      if (dashLeft > 0) {
        return;
      }
      dash = (dash + 1) % pattern.length;
      dashLeft = pattern[dash];
    }
  }

  private void addPiece(Outline segment, double from, double to) {
    int last = ends.size() - 1;
    if (last < 0
        || !isNear(last, segment, from)
        || !isNear(last - 1, segment, from)
        || !isNear(last - 1, segment, to)) {
      set(ends.add(), segment, from);
      last = ends.add();
    }
    set(last, segment, to);
  }

  private boolean isNear(int end, Outline segment, double share) {
    for (int row = 0; row < 3; row++) {
      if (Math.abs(ends.get(end, row) - at(segment, row, share)) > SHORTEST) {
        return false;
      }
    }
    return true;
  }

  private void set(int end, Outline segment, double share) {
    for (int row = 0; row <= VALUE; row++) {
      ends.set(end, row, at(segment, row, share));
    }
  }

  private static double at(Outline segment, int row, double share) {
    return segment.get(0, row) + share * (segment.get(1, row) - segment.get(0, row));
  }

  @Override
  public void draw(Band band) {
    for (int end = 0; end < ends.size(); end += 2) {
      double y0 = ends.get(end, Projection.Y);
      double y1 = ends.get(end + 1, Projection.Y);
      int top = Math.max(band.top(), (int) (Math.min(y0, y1) - radius));
      int bottom = Math.min(band.bottom(), (int) (Math.max(y0, y1) + radius) + 1);
      for (int row = top; row < bottom; row++) {
        drawRow(band, end, row);
      }
    }
  }

  /** Tests the samples near the part of the piece that lies within a radius of the row. */
  private void drawRow(Band band, int end, int row) {
    double x0 = ends.get(end, Projection.X);
    double z0 = ends.get(end, Projection.DEPTH);
    double y = row + 0.5 - ends.get(end, Projection.Y);
    double dx = ends.get(end + 1, Projection.X) - x0;
    double dy = ends.get(end + 1, Projection.Y) - ends.get(end, Projection.Y);
    double dz = ends.get(end + 1, Projection.DEPTH) - z0;
    boolean level = Math.abs(dy) < 1;
    double a = dx * (level ? 0 : clamp((y - radius) / dy));
    double b = dx * (level ? 1 : clamp((y + radius) / dy));
    double inverse = 1 / Math.max(1e-12, dx * dx + dy * dy);
    int last = Math.min(band.width - 1, (int) (x0 + Math.max(a, b) + radius));
    for (int column = Math.max(0, (int) (x0 + Math.min(a, b) - radius)); column <= last; column++) {
      double x = column + 0.5 - x0;
      double share = clamp((x * dx + y * dy) * inverse);
      double offX = x - share * dx;
      double offY = y - share * dy;
      if (offX * offX + offY * offY <= radius * radius) {
        band.addInk(
            band.index(column, row),
            (float) (z0 + share * dz),
            (float) radius,
            colourAt(end, share));
      }
    }
  }

  private int colourAt(int end, double share) {
    return scale == null
        ? colour
        : (colour & 0xff000000)
            | scale.rgb((1 - share) * ends.get(end, VALUE) + share * ends.get(end + 1, VALUE));
  }

  private static double clamp(double share) {
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }
}
