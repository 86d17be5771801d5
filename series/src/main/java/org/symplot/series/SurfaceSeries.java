package org.symplot.series;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.surface.Facing;
import org.symplot.symbolic.Expr;

/**
 * A Cartesian, polar, parametric or spherical surface, coloured by height unless it is given a
 * colour. Java functions return NaN where they have no value. Immutable: each option returns a new
 * series.
 */
public final class SurfaceSeries extends MeshedSeries<SurfaceSeries> {
  private final Shape shape;

  private SurfaceSeries(Shape shape, Weave weave, Look look) {
    super(weave, look);
    this.shape = shape;
  }

  private static SurfaceSeries of(Shape shape) {
    return new SurfaceSeries(shape, Weave.DEFAULT, look(shape.functions().label()));
  }

  /** The graph of a formula over x and y. A range that is left out is -10..10. */
  public static SurfaceSeries of(Expr formula, Range... ranges) {
    List<Range> both = Range.complete(List.of(formula), List.of(ranges), "x", "y");
    return of(new Shape.Graph(define(both, formula), both.get(0), both.get(1)));
  }

  /** The graph of a Java function of x and y. */
  public static SurfaceSeries of(DoubleBinaryOperator function, Range x, Range y) {
    return of(new Shape.Graph(Definition.ofLambdas(x.variable(), y.variable(), function), x, y));
  }

  /** The points (x, y, z) over u and v. A range that is left out is -10..10. */
  public static SurfaceSeries parametric(Expr x, Expr y, Expr z, Range... ranges) {
    List<Range> both = Range.complete(List.of(x, y, z), List.of(ranges), "u", "v");
    return of(
        new Shape.Parametric(define(both, x, y, z), both.get(0), both.get(1), Facing.OUTWARDS));
  }

  /** The points whose coordinates are Java functions of u and v. */
  public static SurfaceSeries parametric(
      DoubleBinaryOperator x, DoubleBinaryOperator y, DoubleBinaryOperator z, Range u, Range v) {
    return of(
        new Shape.Parametric(
            Definition.ofLambdas(u.variable(), v.variable(), x, y, z), u, v, Facing.OUTWARDS));
  }

  /** A height over a radius and an angle, by default r from 0 to 10 and theta from 0 to 2π. */
  public static SurfaceSeries polar(Expr height, Range... ranges) {
    List<Range> both =
        Shape.replacing(List.of(Range.of("r", 0, 10), Range.of("theta", 0, 2 * Math.PI)), ranges);
    return polar(define(both, height), both.get(0), both.get(1));
  }

  /** A height that is a Java function of a radius and an angle. */
  public static SurfaceSeries polar(DoubleBinaryOperator height, Range radius, Range angle) {
    return polar(Definition.ofLambdas(radius.variable(), angle.variable(), height), radius, angle);
  }

  private static SurfaceSeries polar(Definition height, Range radius, Range angle) {
    return of(
        new Shape.Parametric(
            derive(height, "b*cos(c)", "b*sin(c)", "a"), radius, angle, Facing.AS_GIVEN));
  }

  /**
   * A radius over the angle from the +z axis and the azimuth, by default theta from 0 to π and phi
   * from 0 to 2π. A negative radius points the opposite way.
   */
  public static SurfaceSeries spherical(Expr radius, Range... ranges) {
    List<Range> both =
        Shape.replacing(
            List.of(Range.of("theta", 0, Math.PI), Range.of("phi", 0, 2 * Math.PI)), ranges);
    return spherical(define(both, radius), both.get(0), both.get(1));
  }

  /** A radius that is a Java function of the angle from the +z axis and the azimuth. */
  public static SurfaceSeries spherical(DoubleBinaryOperator radius, Range theta, Range phi) {
    return spherical(Definition.ofLambdas(theta.variable(), phi.variable(), radius), theta, phi);
  }

  private static SurfaceSeries spherical(Definition radius, Range theta, Range phi) {
    Definition point = derive(radius, "a*sin(b)*cos(c)", "a*sin(b)*sin(c)", "a*cos(b)");
    return of(new Shape.Parametric(point, theta, phi, Facing.FROM_ORIGIN));
  }

  private static Definition define(List<Range> ranges, Expr... formulas) {
    return Definition.of(List.of(formulas), ranges.get(0).variable(), ranges.get(1).variable());
  }

  /** Coordinates from templates in which a is the function, and b and c are its variables. */
  private static Definition derive(Definition function, String... templates) {
    Expr first = Expr.symbol(function.variables().get(0));
    Expr second = Expr.symbol(function.variables().get(1));
    return function.then(
        f ->
            Stream.of(templates)
                .map(each -> Definition.fill(each, f.get(0), first, second))
                .toList());
  }

  @Override
  SurfaceSeries with(Weave changed, Look changedLook) {
    return new SurfaceSeries(shape, changed, changedLook);
  }

  @Override
  Shape shape() {
    return shape;
  }
}
