package org.symplot.series.internal.field;

import java.util.Arrays;
import java.util.List;
import org.symplot.scene.Size;
import org.symplot.series.internal.source.Span;

/**
 * The box in which a field is drawn. A <em>place</em> is a position in it, in points on the picture
 * from the lowest corner. Working in places makes lengths and tolerances independent of units.
 */
public final class Region {
  /** Sides that differ by more than this ratio are taken to have different units. */
  private static final double MOST_OBLONG = 4;

  private final List<Span> spans;
  private final double[] lengths;
  private final boolean trueToScale;

  /** The box of two or three spans, in a panel of this size. */
  public Region(List<Span> spans, Size panel) {
    this.spans = List.copyOf(spans);
    double width = 0.8 * panel.width() / panel.scale();
    double height = 0.8 * panel.height() / panel.scale();
    double side = 0.7 * Math.min(width, height);
    double[] room =
        spans.size() == 2 ? new double[] {width, height} : new double[] {side, side, side};
    double[] sides = spans.stream().mapToDouble(span -> span.high() - span.low()).toArray();
    double longest = Arrays.stream(sides).max().orElseThrow();
    trueToScale =
        spans.stream().noneMatch(Span::logarithmic)
            && Arrays.stream(sides).allMatch(each -> each * MOST_OBLONG >= longest);
    if (trueToScale) {
      double fit = Double.POSITIVE_INFINITY;
      for (int i = 0; i < room.length; i++) {
        fit = Math.min(fit, room[i] / (sides[i] / longest));
      }
      for (int i = 0; i < room.length; i++) {
        room[i] = fit * (sides[i] / longest);
      }
    } else if (room.length == 3) {
      room[2] /= 2;
    }
    lengths = room;
  }

  public List<Span> spans() {
    return spans;
  }

  /** Whether a unit is meant to be equally long on every axis. */
  public boolean isTrueToScale() {
    return trueToScale;
  }

  public int dimensions() {
    return lengths.length;
  }

  /** The length of each side, in points. */
  public double[] lengths() {
    return lengths.clone();
  }

  public double[] point(double[] place) {
    double[] point = new double[lengths.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = spans.get(i).at(place[i] / lengths[i]);
    }
    return point;
  }

  public double[] place(double[] point) {
    double[] place = new double[lengths.length];
    for (int i = 0; i < place.length; i++) {
      place[i] = spans.get(i).fraction(point[i]) * lengths[i];
    }
    return place;
  }

  /** How fast, and which way, a point that moves with this vector crosses the picture. */
  double[] velocity(double[] point, double[] vector) {
    double[] velocity = new double[lengths.length];
    for (int i = 0; i < velocity.length; i++) {
      Span span = spans.get(i);
      double side =
          span.logarithmic()
              ? point[i] * (Math.log(span.high()) - Math.log(span.low()))
              : span.high() - span.low();
      velocity[i] = vector[i] / side * lengths[i];
    }
    return velocity;
  }

  public boolean contains(double[] place) {
    for (int i = 0; i < place.length; i++) {
      if (!(place[i] >= 0 && place[i] <= lengths[i])) {
        return false;
      }
    }
    return true;
  }

  /** The nearest place in the box. */
  double[] confine(double[] place) {
    double[] inside = new double[place.length];
    for (int i = 0; i < inside.length; i++) {
      inside[i] = Math.max(0, Math.min(lengths[i], place[i]));
    }
    return inside;
  }

  /** The distance in points below which rounding hides a change of position. */
  double resolution() {
    double coarsest = 0;
    for (int i = 0; i < lengths.length; i++) {
      Span span = spans.get(i);
      double reach = Math.max(Math.abs(span.low()), Math.abs(span.high()));
      coarsest = Math.max(coarsest, Math.ulp(reach) / (span.high() - span.low()) * lengths[i]);
    }
    return coarsest;
  }
}
