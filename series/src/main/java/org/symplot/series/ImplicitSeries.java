package org.symplot.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Dash;
import org.symplot.mark.Label;
import org.symplot.mark.Mark;
import org.symplot.mark.Style;
import org.symplot.series.internal.plane.Drawing;
import org.symplot.series.internal.plane.Field;
import org.symplot.series.internal.plane.Path;
import org.symplot.series.internal.plane.Relation;
import org.symplot.series.internal.source.Definition;
import org.symplot.symbolic.Expr;

/**
 * The points of the plane where an equation, an inequality or a combination of them holds. Curves
 * are lines and regions are filled; a border that the region leaves out is dashed. Immutable: each
 * option returns a new series.
 */
public final class ImplicitSeries extends StrokedSeries<ImplicitSeries> {
  private static final double FILL_OPACITY = 0.3;

  private final Relation relation;
  private final PlaneDomain domain;

  private ImplicitSeries(Relation relation, PlaneDomain domain, Look look) {
    super(look);
    this.relation = relation;
    this.domain = domain;
  }

  /**
   * Comparisons in the ranges' variables, joined by and, or and not. Any other formula is set equal
   * to zero.
   */
  public static ImplicitSeries of(Expr relation, Range x, Range y) {
    return new ImplicitSeries(
        Relation.of(relation, x.variable(), y.variable()),
        PlaneDomain.of(x, y),
        Look.of(Label.of(relation.toString(), relation.toLatex())));
  }

  /** The zeros of a Java function. It returns NaN where it has no value. */
  public static ImplicitSeries of(DoubleBinaryOperator function, Range x, Range y) {
    Definition definition = Definition.ofLambdas(x.variable(), y.variable(), function);
    return new ImplicitSeries(
        Relation.zerosOf(definition), PlaneDomain.of(x, y), Look.of(Label.NONE));
  }

  /** The region where a Java predicate holds, with a solid border. */
  public static ImplicitSeries region(PlanePredicate predicate, Range x, Range y) {
    Definition indicator =
        Definition.ofLambdas(x.variable(), y.variable(), (a, b) -> predicate.test(a, b) ? 1 : -1);
    return new ImplicitSeries(
        Relation.truthOf(indicator), PlaneDomain.of(x, y), Look.of(Label.NONE));
  }

  /** Traced on an even grid of this many points along each range, which is not refined. */
  public ImplicitSeries samples(int count) {
    return samples(count, count);
  }

  /** Traced on an even grid of at most 10,000,000 points, which is not refined. */
  public ImplicitSeries samples(int alongX, int alongY) {
    return new ImplicitSeries(relation, domain.withSamples(alongX, alongY), look);
  }

  /** With the first range as the radius and the second as the angle in radians, on polar axes. */
  public ImplicitSeries polar() {
    return new ImplicitSeries(relation, domain.asPolar(), look);
  }

  @Override
  public Set<String> parameters() {
    Set<String> names = new LinkedHashSet<>();
    relation
        .functions()
        .forEach(f -> names.addAll(parameters(f.definition(), domain.first(), domain.second())));
    return Collections.unmodifiableSet(names);
  }

  @Override
  ImplicitSeries with(Look changed) {
    return new ImplicitSeries(relation, domain, changed);
  }

  @Override
  Layer draw(View view) {
    List<Field> fields = relation.functions().stream().map(f -> domain.field(f, view)).toList();
    Drawing drawing = relation.solve(fields, domain.effort(view));
    UnaryOperator<Path> place = domain.placement(view);
    Style style = look.style();
    List<Mark> marks = new ArrayList<>();
    List<String> warnings = new ArrayList<>(relation.warnings(fields));
    if (relation.isEquation() ? drawing.hasArea() : !drawing.rings().isEmpty()) {
      marks.add(
          look.dress(place.apply(Path.joined(drawing.rings())).polygon())
              .withStyle(style.withOpacity(FILL_OPACITY * style.opacity())));
      if (relation.isEquation()) {
        warnings.add(
            "The equation holds on a whole area, which is filled. If that is not meant, its sides "
                + "may differ by less than rounding there: rescale it or take logarithms.");
      }
    }
    if (!drawing.dashed().isEmpty()) {
      marks.add(
          look.dress(place.apply(Path.joined(drawing.dashed())).line())
              .withStyle(style.withDash(Dash.DASHED)));
    }
    if (!drawing.lines().isEmpty() || marks.isEmpty()) {
      marks.add(look.dress(place.apply(Path.joined(drawing.lines())).line()));
    }
    Style dot = style.withMarkerSize(Math.min(100, 3 + style.width()));
    drawing.dots().ifPresent(dots -> marks.add(place.apply(dots).points().withStyle(dot)));
    if (!drawing.resolved()) {
      warnings.add(Drawing.UNRESOLVED);
    } else if (drawing.isEmpty() && warnings.isEmpty()) {
      warnings.add(
          ("No solution " + (look.label().isEmpty() ? "" : "of " + look.label().text() + " "))
              + ("was found for " + domain + ". Check the formula, or widen the ranges."));
    }
    return domain.framed(Layer.of(marks), view).withWarnings(warnings);
  }
}
