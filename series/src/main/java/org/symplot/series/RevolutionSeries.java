package org.symplot.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Colour;
import org.symplot.mark.Label;
import org.symplot.mark.Mark;
import org.symplot.mark.Role;
import org.symplot.mark.Values;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.surface.Facing;
import org.symplot.symbolic.Expr;

/**
 * The surface that a curve sweeps as it turns about an axis, by default once about the z axis. One
 * function f is the curve (t, 0, f), two are x and z, and three are x, y and z. Immutable: each
 * option returns a new series.
 */
public final class RevolutionSeries extends MeshedSeries<RevolutionSeries> {
  private static final Expr ZERO = Expr.number(0);
  private static final Colour CURVE_COLOUR = new Colour(0xd62f28);

  /** The curve, as the three coordinates that are turned and as a series that shows it. */
  private record Profile(
      Definition point, Range range, ParametricSeries drawn, Optional<Colour> shown) {}

  /** The axis by its index, a point on it, and the angles. */
  private record Turn(int axis, List<Expr> through, Range angle) {}

  private final Profile profile;
  private final Turn turn;
  private final Shape shape;

  private RevolutionSeries(Profile profile, Turn turn, Shape shape, Weave weave, Look look) {
    super(weave, look);
    this.profile = profile;
    this.turn = turn;
    this.shape = shape;
  }

  /** Of a curve with one, two or three components. Its range is -10..10 if it is left out. */
  public static RevolutionSeries of(List<Expr> curve, Range... range) {
    if (curve.isEmpty() || curve.size() > 3) {
      throw new InputException(
          "A curve with "
              + curve.size()
              + " components cannot be revolved. Give f, or x and z, or x, y and z.");
    }
    if (range.length > 1) {
      throw new InputException(
          "A curve takes one range, but was given "
              + range.length
              + ". Give the angle's with angle(...).");
    }
    Range t = Range.complete(curve, List.of(range), "t").get(0);
    List<Expr> point = inSpace(curve, t);
    return of(Definition.of(curve, t.variable()), t, ParametricSeries.of(point, t));
  }

  /** Of the curve (t, 0, f), for a Java function f. */
  public static RevolutionSeries of(DoubleUnaryOperator f, Range t) {
    return of(each -> each, f, t);
  }

  /** Of a curve in the plane y = 0, whose coordinates are Java functions. */
  public static RevolutionSeries of(DoubleUnaryOperator x, DoubleUnaryOperator z, Range t) {
    return of(x, each -> 0, z, t);
  }

  /** Of a curve in space, whose coordinates are Java functions. */
  public static RevolutionSeries of(
      DoubleUnaryOperator x, DoubleUnaryOperator y, DoubleUnaryOperator z, Range t) {
    return of(Definition.ofLambdas(t.variable(), x, y, z), t, ParametricSeries.of(x, y, z, t));
  }

  private static RevolutionSeries of(Definition curve, Range t, ParametricSeries drawn) {
    Profile profile =
        new Profile(curve.then(parts -> inSpace(parts, t)), t, drawn, Optional.empty());
    String angle =
        Stream.iterate("phi", name -> name + "_")
            .filter(name -> !name.equals(t.variable()) && !curve.parameters().contains(name))
            .findFirst()
            .orElseThrow();
    Turn turn = new Turn(2, List.of(ZERO, ZERO, ZERO), Range.of(angle, 0, 2 * Math.PI));
    return new RevolutionSeries(
        profile, turn, sweep(profile, turn), Weave.DEFAULT, look(curve.label()));
  }

  private static List<Expr> inSpace(List<Expr> parts, Range t) {
    return switch (parts.size()) {
      case 1 -> List.of(Expr.symbol(t.variable()), ZERO, parts.get(0));
      case 2 -> List.of(parts.get(0), ZERO, parts.get(1));
      default -> parts;
    };
  }

  private static Shape sweep(Profile profile, Turn turn) {
    Expr angle = Expr.symbol(turn.angle.variable());
    int first = (turn.axis + 1) % 3;
    int second = (turn.axis + 2) % 3;
    Definition swept =
        profile.point.then(
            point -> {
              Expr a = point.get(first).minus(turn.through.get(first));
              Expr b = point.get(second).minus(turn.through.get(second));
              List<Expr> turned = new ArrayList<>(point);
              turned.set(
                  first,
                  Definition.fill("d + a*cos(c) - b*sin(c)", a, b, angle, turn.through.get(first)));
              turned.set(
                  second,
                  Definition.fill(
                      "d + a*sin(c) + b*cos(c)", a, b, angle, turn.through.get(second)));
              return turned;
            },
            turn.angle.variable());
    return new Shape.Parametric(swept, profile.range, turn.angle, Facing.OUTWARDS);
  }

  /** About an axis that is parallel to X, Y or Z. */
  public RevolutionSeries about(Channel axis) {
    if (!Shape.AXES.contains(axis)) {
      throw new InputException("A curve cannot turn about its colour. Give X, Y or Z.");
    }
    return turning(new Turn(Shape.AXES.indexOf(axis), turn.through, turn.angle));
  }

  /** About an axis through this point in space, in place of the origin. */
  public RevolutionSeries through(Position point) {
    return turning(new Turn(turn.axis, point.inSpace(), turn.angle));
  }

  /**
   * Over these angles, in place of phi from 0 to 2π. The curve lies at 0, and turns anticlockwise
   * as seen from the positive end of the axis.
   */
  public RevolutionSeries angle(Range angle) {
    return turning(new Turn(turn.axis, turn.through, angle));
  }

  /** With the curve drawn in red. */
  public RevolutionSeries withCurve() {
    return withCurve(CURVE_COLOUR);
  }

  /** With the curve drawn in a colour. */
  public RevolutionSeries withCurve(Colour colour) {
    Profile shown = new Profile(profile.point, profile.range, profile.drawn, Optional.of(colour));
    return new RevolutionSeries(shown, turn, shape, weave, look);
  }

  private RevolutionSeries turning(Turn changed) {
    return new RevolutionSeries(profile, changed, sweep(profile, changed), weave, look);
  }

  @Override
  RevolutionSeries with(Weave changed, Look changedLook) {
    return new RevolutionSeries(profile, turn, shape, changed, changedLook);
  }

  @Override
  Shape shape() {
    return shape;
  }

  @Override
  Layer draw(View view) {
    Layer surface = super.draw(view);
    if (profile.shown.isEmpty()) {
      return surface;
    }
    Layer curve = profile.drawn.colour(profile.shown.get()).width(3).label(Label.NONE).sample(view);
    List<Mark> marks = new ArrayList<>(surface.marks());
    curve.marks().forEach(mark -> marks.add(mark.withRole(Role.GUIDE)));
    Layer both = surface.withMarks(marks);
    // The angles need not include 0, so the curve may lie off the surface.
    for (int axis = 0; axis < 3; axis++) {
      Channel channel = Shape.AXES.get(axis);
      if (curve.limits(channel).isEmpty()) {
        Values values = curve.marks().get(0).points().along(axis);
        both = both.including(channel, values.min()).including(channel, values.max());
      }
    }
    return both;
  }
}
