package org.symplot.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.BandMark;
import org.symplot.mark.Label;
import org.symplot.mark.Mark;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.data.Outlines;
import org.symplot.series.internal.data.Points;
import org.symplot.series.internal.data.Vectors;
import org.symplot.symbolic.Expr;

/**
 * A circle, ellipse, arc or polygon, on axes with equal units. Angles are anticlockwise radians. A
 * shape with its centre in space lies parallel to the xy plane. Immutable: each option returns a
 * new series.
 */
public final class ShapeSeries extends StrokedSeries<ShapeSeries> {
  private static final int MOST_SIDES = 10_000;
  private static final double TURN = 2 * Math.PI;

  private enum Kind {
    ELLIPSE,
    ARC,
    REGULAR,
    POLYGON
  }

  /** The numbers are the centre and sizes, or the corners, and then the rotation. */
  private record Geometry(Kind kind, int dimensions, int sides, Numbers numbers) {}

  private final Geometry shape;
  private final double fill;

  private ShapeSeries(Geometry shape, double fill, Look look) {
    super(look);
    this.shape = shape;
    this.fill = fill;
  }

  /** The ellipse with these semi-axes along x and y. */
  public static ShapeSeries ellipse(Position centre, Expr a, Expr b) {
    return of(Kind.ELLIPSE, 0, List.of(centre), a, b);
  }

  /** The arc of a circle from one angle to another, clockwise if the second is less. */
  public static ShapeSeries arc(Position centre, Expr radius, Expr from, Expr to) {
    return of(Kind.ARC, 0, List.of(centre), radius, from, to);
  }

  /** The regular polygon whose corners lie at a radius, the first in the direction of x. */
  public static ShapeSeries regularPolygon(Position centre, Expr radius, int sides) {
    return of(Kind.REGULAR, checked(sides), List.of(centre), radius);
  }

  /** The polygon with these corners. It closes itself. */
  public static ShapeSeries polygon(List<Position> corners) {
    return of(Kind.POLYGON, checked(corners.size()), corners);
  }

  private static ShapeSeries of(Kind kind, int sides, List<Position> points, Expr... sizes) {
    List<Expr> all = Stream.concat(Position.flatten(points).stream(), Stream.of(sizes)).toList();
    Geometry shape =
        new Geometry(kind, points.get(0).dimensions(), sides, Numbers.of(all, Expr.number(0)));
    return new ShapeSeries(shape, 0, Look.of(Label.NONE));
  }

  private static int checked(int sides) {
    if (sides < 3 || sides > MOST_SIDES) {
      throw new InputException(
          "A polygon cannot have " + sides + " corners. Give from 3 to " + MOST_SIDES + ".");
    }
    return sides;
  }

  /** Lightly filled within its outline. A filled arc is a sector. */
  public ShapeSeries filled() {
    return filled(0.25);
  }

  /** Filled with an opacity from 0, not at all, to 1, solid. */
  public ShapeSeries filled(double opacity) {
    return new ShapeSeries(shape, look.style().withOpacity(opacity).opacity(), look);
  }

  /** Turned about its centre, which for a polygon is the mean of its corners. */
  public ShapeSeries rotated(double radians) {
    return rotated(Numbers.finite(radians));
  }

  /** Turned by a formula, such as {@code pi/6}, that may hold parameters. */
  public ShapeSeries rotated(String radians) {
    return rotated(Expr.parse(radians));
  }

  /** Turned by a formula that may hold parameters. */
  public ShapeSeries rotated(Expr radians) {
    List<Expr> all = shape.numbers().formulas();
    Numbers turned =
        Numbers.of(all.subList(0, all.size() - 1), all.get(all.size() - 1).plus(radians));
    return new ShapeSeries(
        new Geometry(shape.kind(), shape.dimensions(), shape.sides(), turned), fill, look);
  }

  @Override
  public Set<String> parameters() {
    return parameters(shape.numbers().definition());
  }

  @Override
  ShapeSeries with(Look changed) {
    return new ShapeSeries(shape, fill, changed);
  }

  @Override
  Layer draw(View view) {
    return shape.numbers().layer(view, "shape", values -> layer(view, values)).withEqualAspect();
  }

  private Layer layer(View view, double[] values) {
    int last = values.length - 1;
    double[] centre = Arrays.copyOf(values, shape.dimensions());
    double[][] outline;
    if (shape.kind() == Kind.POLYGON) {
      double[][] corners = Position.columns(Arrays.copyOf(values, last), centre.length);
      Arrays.setAll(centre, i -> Arrays.stream(corners[i]).average().orElseThrow());
      outline = Outlines.extended(corners, Vectors.row(corners, 0));
    } else {
      outline = round(view, centre, Arrays.copyOfRange(values, centre.length, last));
    }
    outline = Outlines.turned(outline, centre, values[last]);
    List<Mark> marks = new ArrayList<>();
    if (fill > 0) {
      marks.add(
          look.dress(inside(outline))
              .withStyle(look.style().withOpacity(fill * look.style().opacity())));
    }
    marks.add(look.dress(Points.line(outline)));
    return Layer.of(marks);
  }

  private double[][] round(View view, double[] centre, double[] sizes) {
    double a = sizes[0];
    double b = shape.kind() == Kind.ELLIPSE ? sizes[1] : a;
    if (Math.min(a, b) < 0) {
      throw new InputException(
          "A radius cannot be " + Expr.number(Math.min(a, b)) + ". Give one of zero or more.");
    }
    double visible =
        Stream.of(Channel.X, Channel.Y)
            .flatMap(axis -> view.limits(axis).stream())
            .mapToDouble(limits -> limits.high() - limits.low())
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    int chords =
        shape.kind() == Kind.REGULAR ? shape.sides() : Outlines.chords(Math.max(a, b), visible);
    if (shape.kind() != Kind.ARC) {
      return Outlines.arc(centre, a, b, 0, TURN, chords);
    }
    double sweep = Math.max(-TURN, Math.min(TURN, sizes[2] - sizes[1]));
    double[][] arc = Outlines.arc(centre, a, b, sizes[1], sweep, chords);
    return fill > 0 && Math.abs(sweep) < TURN
        ? Outlines.extended(Outlines.extended(arc, centre), Vectors.row(arc, 0))
        : arc;
  }

  private static BandMark inside(double[][] outline) {
    if (outline.length == 2) {
      return BandMark.polygon(outline[0], outline[1]);
    }
    if (!Outlines.isFlat(outline)) {
      throw new InputException(
          "The polygon's corners do not lie in one plane, so it has no inside to fill."
              + " Leave it unfilled, or split it into triangles.");
    }
    return BandMark.polygon(outline[0], outline[1], outline[2]);
  }
}
