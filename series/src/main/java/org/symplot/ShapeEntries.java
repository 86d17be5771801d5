package org.symplot;

import java.util.List;
import java.util.stream.Stream;
import org.matheclipse.core.interfaces.IExpr;
import org.symplot.figure.Channel;
import org.symplot.mark.Label;
import org.symplot.series.AnnotationSeries;
import org.symplot.series.Position;
import org.symplot.series.RuleSeries;
import org.symplot.series.ShapeSeries;
import org.symplot.symbolic.Expr;

/** The entry points of {@link Symplot} for points, annotations, rules and shapes. */
public abstract class ShapeEntries extends SurfaceEntries {
  ShapeEntries() {}

  /** A point with two or three coordinates. */
  public static Position at(double... coordinates) {
    return Position.of(coordinates);
  }

  /**
   * A point whose coordinates are formulas that may hold parameters, as in {@code at("2a", "1")}.
   */
  public static Position at(String... coordinates) {
    return at(Stream.of(coordinates).map(Expr::parse).toArray(Expr[]::new));
  }

  /** A point whose coordinates are formulas that may hold parameters. */
  public static Position at(Expr... coordinates) {
    return Position.of(coordinates);
  }

  /** A point whose coordinates are Symja's expressions. */
  public static Position at(IExpr... coordinates) {
    return at(Stream.of(coordinates).map(Expr::of).toArray(Expr[]::new));
  }

  /** Plain text at a point. */
  public static AnnotationSeries text(Position at, String text) {
    return AnnotationSeries.text(at, Label.of(text));
  }

  /** Plain text at a point, with an arrow from there to a target. */
  public static AnnotationSeries annotation(Position at, String text, Position target) {
    return AnnotationSeries.text(at, Label.of(text), target);
  }

  /** An arrow from one point to another. */
  public static AnnotationSeries arrow(Position from, Position to) {
    return AnnotationSeries.arrow(from, to);
  }

  /** A horizontal line across the panel. */
  public static RuleSeries hline(double y) {
    return RuleSeries.line(Channel.Y, Expr.number(y));
  }

  /** A horizontal line across the panel. Formulas may hold parameters. */
  public static RuleSeries hline(String y) {
    return RuleSeries.line(Channel.Y, expr(y));
  }

  /** A horizontal line across the panel. Formulas may hold parameters. */
  public static RuleSeries hline(Expr y) {
    return RuleSeries.line(Channel.Y, y);
  }

  /** As {@link #hline(Expr)}, from Symja. */
  public static RuleSeries hline(IExpr y) {
    return hline(expr(y));
  }

  /** A vertical line across the panel. */
  public static RuleSeries vline(double x) {
    return RuleSeries.line(Channel.X, Expr.number(x));
  }

  /** A vertical line across the panel. Formulas may hold parameters. */
  public static RuleSeries vline(String x) {
    return RuleSeries.line(Channel.X, expr(x));
  }

  /** A vertical line across the panel. Formulas may hold parameters. */
  public static RuleSeries vline(Expr x) {
    return RuleSeries.line(Channel.X, x);
  }

  /** As {@link #vline(Expr)}, from Symja. */
  public static RuleSeries vline(IExpr x) {
    return vline(expr(x));
  }

  /** A shaded horizontal strip across the panel, between two values of y. */
  public static RuleSeries hspan(double from, double to) {
    return RuleSeries.span(Channel.Y, Expr.number(from), Expr.number(to));
  }

  /**
   * A shaded horizontal strip across the panel, between two values of y. Formulas may hold
   * parameters.
   */
  public static RuleSeries hspan(String from, String to) {
    return RuleSeries.span(Channel.Y, expr(from), expr(to));
  }

  /**
   * A shaded horizontal strip across the panel, between two values of y. Formulas may hold
   * parameters.
   */
  public static RuleSeries hspan(Expr from, Expr to) {
    return RuleSeries.span(Channel.Y, from, to);
  }

  /** As {@link #hspan(Expr, Expr)}, from Symja. */
  public static RuleSeries hspan(IExpr from, IExpr to) {
    return hspan(expr(from), expr(to));
  }

  /** A shaded vertical strip across the panel, between two values of x. */
  public static RuleSeries vspan(double from, double to) {
    return RuleSeries.span(Channel.X, Expr.number(from), Expr.number(to));
  }

  /**
   * A shaded vertical strip across the panel, between two values of x. Formulas may hold
   * parameters.
   */
  public static RuleSeries vspan(String from, String to) {
    return RuleSeries.span(Channel.X, expr(from), expr(to));
  }

  /**
   * A shaded vertical strip across the panel, between two values of x. Formulas may hold
   * parameters.
   */
  public static RuleSeries vspan(Expr from, Expr to) {
    return RuleSeries.span(Channel.X, from, to);
  }

  /** As {@link #vspan(Expr, Expr)}, from Symja. */
  public static RuleSeries vspan(IExpr from, IExpr to) {
    return vspan(expr(from), expr(to));
  }

  /** A circle. */
  public static ShapeSeries circle(Position centre, double radius) {
    return ellipse(centre, radius, radius);
  }

  /** A circle. Formulas may hold parameters. */
  public static ShapeSeries circle(Position centre, String radius) {
    return ellipse(centre, radius, radius);
  }

  /** A circle. Formulas may hold parameters. */
  public static ShapeSeries circle(Position centre, Expr radius) {
    return ellipse(centre, radius, radius);
  }

  /** As {@link #circle(Position, Expr)}, from Symja. */
  public static ShapeSeries circle(Position centre, IExpr radius) {
    return circle(centre, expr(radius));
  }

  /** An ellipse with semi-axes along x and y. */
  public static ShapeSeries ellipse(Position centre, double a, double b) {
    return ShapeSeries.ellipse(centre, Expr.number(a), Expr.number(b));
  }

  /** An ellipse with semi-axes along x and y. Formulas may hold parameters. */
  public static ShapeSeries ellipse(Position centre, String a, String b) {
    return ShapeSeries.ellipse(centre, expr(a), expr(b));
  }

  /** An ellipse with semi-axes along x and y. Formulas may hold parameters. */
  public static ShapeSeries ellipse(Position centre, Expr a, Expr b) {
    return ShapeSeries.ellipse(centre, a, b);
  }

  /** As {@link #ellipse(Position, Expr, Expr)}, from Symja. */
  public static ShapeSeries ellipse(Position centre, IExpr a, IExpr b) {
    return ellipse(centre, expr(a), expr(b));
  }

  /** An arc of a circle between two angles in radians. */
  public static ShapeSeries arc(Position centre, double radius, double from, double to) {
    return ShapeSeries.arc(centre, Expr.number(radius), Expr.number(from), Expr.number(to));
  }

  /** An arc of a circle between two angles in radians. Formulas may hold parameters. */
  public static ShapeSeries arc(Position centre, String radius, String from, String to) {
    return ShapeSeries.arc(centre, expr(radius), expr(from), expr(to));
  }

  /** An arc of a circle between two angles in radians. Formulas may hold parameters. */
  public static ShapeSeries arc(Position centre, Expr radius, Expr from, Expr to) {
    return ShapeSeries.arc(centre, radius, from, to);
  }

  /** As {@link #arc(Position, Expr, Expr, Expr)}, from Symja. */
  public static ShapeSeries arc(Position centre, IExpr radius, IExpr from, IExpr to) {
    return arc(centre, expr(radius), expr(from), expr(to));
  }

  /** A regular polygon with its corners at a radius. */
  public static ShapeSeries regularPolygon(Position centre, double radius, int sides) {
    return ShapeSeries.regularPolygon(centre, Expr.number(radius), sides);
  }

  /** A regular polygon with its corners at a radius. Formulas may hold parameters. */
  public static ShapeSeries regularPolygon(Position centre, String radius, int sides) {
    return ShapeSeries.regularPolygon(centre, expr(radius), sides);
  }

  /** A regular polygon with its corners at a radius. Formulas may hold parameters. */
  public static ShapeSeries regularPolygon(Position centre, Expr radius, int sides) {
    return ShapeSeries.regularPolygon(centre, radius, sides);
  }

  /** As {@link #regularPolygon(Position, Expr, int)}, from Symja. */
  public static ShapeSeries regularPolygon(Position centre, IExpr radius, int sides) {
    return regularPolygon(centre, expr(radius), sides);
  }

  /** The polygon with these corners. */
  public static ShapeSeries polygon(Position... corners) {
    return ShapeSeries.polygon(List.of(corners));
  }
}
