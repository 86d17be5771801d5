package org.symplot.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Label;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.surface.Resolution;
import org.symplot.series.internal.surface.Wiring;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;

/**
 * The part of a plane inside the box of three ranges, in a colour from the palette. A range that is
 * left out is -10..10. Coordinates and coefficients may hold parameters. Immutable: each option
 * returns a new series.
 */
public final class PlaneSeries extends MeshedSeries<PlaneSeries> {
  private static final Weave SPARSE =
      new Weave(new Resolution.Adaptive(0.002), Wiring.NONE, Optional.empty());

  private final Shape shape;

  private PlaneSeries(Shape shape, Weave weave, Look look) {
    super(weave, look);
    this.shape = shape;
  }

  /** From a linear equation in the ranges' variables, or an expression that is to be zero. */
  public static PlaneSeries of(Expr equation, Range... ranges) {
    Expr zero = equation;
    if (Trees.term(equation) instanceof Call call && call.is(Fn.EQUAL)) {
      zero = Trees.expr(call.arg(0)).minus(Trees.expr(call.arg(1)));
    }
    return of(zero, box(ranges), Label.of(equation.toString(), equation.toLatex()));
  }

  /** Through a point, at right angles to a normal. Each has three components. */
  public static PlaneSeries of(Position point, Position normal, Range... ranges) {
    return of(point.inSpace(), normal.inSpace(), ranges);
  }

  private static PlaneSeries of(List<Expr> point, List<Expr> normal, Range... ranges) {
    List<Range> box = box(ranges);
    Expr zero = Expr.number(0);
    for (int axis = 0; axis < 3; axis++) {
      zero =
          zero.plus(
              normal.get(axis).times(Expr.symbol(box.get(axis).variable()).minus(point.get(axis))));
    }
    return of(zero, box, Label.NONE);
  }

  /** Through three points that are not in line. */
  public static PlaneSeries through(
      Position first, Position second, Position third, Range... ranges) {
    List<Expr> a = first.inSpace();
    List<Expr> b = second.inSpace();
    List<Expr> c = third.inSpace();
    List<Expr> p = IntStream.range(0, 3).mapToObj(k -> b.get(k).minus(a.get(k))).toList();
    List<Expr> q = IntStream.range(0, 3).mapToObj(k -> c.get(k).minus(a.get(k))).toList();
    List<Expr> normal =
        IntStream.of(1, 2, 0)
            .mapToObj(
                k -> p.get(k).times(q.get((k + 1) % 3)).minus(p.get((k + 1) % 3).times(q.get(k))))
            .toList();
    return of(a, normal, ranges);
  }

  private static PlaneSeries of(Expr zero, List<Range> box, Label label) {
    String[] variables = box.stream().map(Range::variable).toArray(String[]::new);
    List<Expr> functions = new ArrayList<>(List.of(zero));
    Stream.of(variables).forEach(variable -> functions.add(zero.derivative(variable)));
    return new PlaneSeries(
        new PlaneShape(Definition.of(functions, variables), box), SPARSE, look(label));
  }

  private static List<Range> box(Range... ranges) {
    return Range.complete(List.of(), List.of(ranges), "x", "y", "z");
  }

  @Override
  PlaneSeries with(Weave changed, Look changedLook) {
    return new PlaneSeries(shape, changed, changedLook);
  }

  @Override
  Shape shape() {
    return shape;
  }

  @Override
  Layer draw(View view) {
    return draw(view, look, false);
  }
}
