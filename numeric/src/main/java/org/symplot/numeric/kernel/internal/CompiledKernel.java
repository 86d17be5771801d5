package org.symplot.numeric.kernel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.Points;

/** A formula with its programs, which are lowered when first needed. */
final class CompiledKernel implements Kernel {
  private final Formula formula;
  private final Route route;
  private final Memo<Lowering.Result> first;
  private final Memo<Lowering.Result> general;
  private final boolean optimistic;

  CompiledKernel(Formula formula, Route route) {
    this.formula = formula;
    this.route = route;
    // A second pass would repeat external calls, which outweigh all that optimism saves.
    optimistic = route != Route.GENERAL && !formula.hasExternalCall();
    general = new Memo<>(() -> Lowering.lower(formula, false));
    first = optimistic ? new Memo<>(() -> Lowering.lower(formula, true)) : general;
  }

  Formula formula() {
    return formula;
  }

  @Override
  public List<String> inputs() {
    return formula.inputs();
  }

  @Override
  public int outputCount() {
    return formula.outputs().size();
  }

  @Override
  public double at(double... point) {
    requireInputs(point.length);
    double value = PointEvaluator.first(first.get().real().whole(), point);
    return Double.isNaN(value) && needsSecondPass()
        ? PointEvaluator.first(general.get().real().whole(), point)
        : value;
  }

  @Override
  public double[] apply(double[]... columns) {
    return real(Points.columns(columns))[0];
  }

  @Override
  public double[][] real(Points points) {
    double[][] result = allocate(outputCount(), points);
    evaluate(points, false, result);
    return result;
  }

  @Override
  public void real(Points points, double[][] into) {
    requireInputs(points.values().size());
    if (into.length != outputCount()
        || Arrays.stream(into).anyMatch(row -> row.length != points.size())) {
      throw new InputException(
          "The array for the results has the wrong shape. Pass a new double["
              + outputCount()
              + "]["
              + points.size()
              + "], with a row for each output.");
    }
    Set<double[]> used = Collections.newSetFromMap(new IdentityHashMap<>());
    used.addAll(points.values());
    if (!Arrays.stream(into).allMatch(used::add)) {
      throw new InputException(
          "An array for the results is also an input or another result. Give each its own array.");
    }
    evaluate(points, false, into);
  }

  @Override
  public List<ComplexArray> complex(Points points) {
    double[][] parts = allocate(2 * outputCount(), points);
    evaluate(points, true, parts);
    List<ComplexArray> result = new ArrayList<>();
    for (int k = 0; k < parts.length; k += 2) {
      double[] re = parts[k];
      double[] im = parts[k + 1];
      for (int i = 0; i < re.length; i++) {
        if (Double.isNaN(re[i]) || Double.isNaN(im[i])) {
          re[i] = Double.NaN;
          im[i] = Double.NaN;
        }
      }
      result.add(new ComplexArray(re, im));
    }
    return List.copyOf(result);
  }

  private void evaluate(Points points, boolean complex, double[][] into) {
    if (points.size() == 0) {
      return;
    }
    Layout layout = Layout.of(points);
    Cancellation cancellation = new Cancellation();
    Sweep.Pass pass = pass(first.get().form(complex), layout, cancellation);
    Memo<Sweep.Pass> second =
        needsSecondPass()
            ? new Memo<>(() -> pass(general.get().form(complex), layout, cancellation))
            : null;
    new Sweep(pass, second, route, cancellation).run(points.size(), layout.rowLength(), into);
  }

  private Sweep.Pass pass(Program program, Layout layout, Cancellation cancellation) {
    Plan plan = program.plan(layout);
    return new Sweep.Pass(plan.main, plan.prepare(layout, route, cancellation));
  }

  private boolean needsSecondPass() {
    return optimistic && !first.get().conclusive();
  }

  private double[][] allocate(int rows, Points points) {
    requireInputs(points.values().size());
    return Tables.allocate(rows, points.size());
  }

  private void requireInputs(int count) {
    if (count != formula.inputs().size()) {
      throw new InputException(
          "The kernel's inputs are "
              + formula.inputs()
              + ", but values were given for "
              + count
              + ". Pass one for each input, in that order.");
    }
  }

  @Override
  public String toString() {
    return "Kernel" + formula.inputs();
  }
}
