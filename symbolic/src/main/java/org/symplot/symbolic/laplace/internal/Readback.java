package org.symplot.symbolic.laplace.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.numeric.kernel.Points;
import org.symplot.symbolic.internal.compile.Lowering;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;

/** Whether a formula keeps its digits when it is evaluated in doubles, as a plot of it would be. */
final class Readback {
  private static final double TOLERANCE = 1e-6;

  private Readback() {}

  /** A warning if the formula misses the values by more than a millionth of the largest. */
  static List<String> warnings(Term formula, Sym variable, double[] points, double[] values) {
    double[] found =
        Lowering.compile(List.of(Impulses.without(formula)), List.of(variable.name()))
            .complex(Points.columns(points))
            .get(0)
            .re();
    double peak = Arrays.stream(values).map(Math::abs).filter(Double::isFinite).max().orElse(0);
    boolean faithful =
        peak == 0
            || IntStream.range(0, points.length)
                .filter(i -> Double.isFinite(values[i]))
                .allMatch(i -> Math.abs(found[i] - values[i]) <= TOLERANCE * peak);
    return faithful
        ? List.of()
        : List.of(
            "The terms of the formula cancel or overflow in double precision. Evaluate it with more"
                + " digits, or take the values of the response instead of plotting the formula.");
  }
}
