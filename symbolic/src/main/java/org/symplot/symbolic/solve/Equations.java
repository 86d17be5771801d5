package org.symplot.symbolic.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.Points;
import org.symplot.symbolic.Expr;

/** Formulas in some variables, compiled together with their derivatives where those exist. */
final class Equations {
  private final Kernel values;
  private final Optional<Kernel> slopes;
  private final int unknowns;

  /** Derivatives are taken by the first so many variables. */
  Equations(List<Expr> formulas, List<String> variables, int unknowns) {
    for (Expr formula : formulas) {
      for (String name : formula.variables()) {
        if (!variables.contains(name)) {
          throw new InputException(name + " has no value. Give it one, or a start or a range.");
        }
      }
    }
    String[] inputs = variables.toArray(String[]::new);
    this.unknowns = unknowns;
    this.values = Expr.lambdify(formulas, inputs);
    this.slopes =
        unknowns == 0
            ? Optional.empty()
            : derivatives(formulas, variables.subList(0, unknowns), inputs);
  }

  private static Optional<Kernel> derivatives(
      List<Expr> formulas, List<String> by, String[] inputs) {
    try {
      return Optional.of(
          Expr.lambdify(
              formulas.stream().flatMap(formula -> by.stream().map(formula::derivative)).toList(),
              inputs));
    } catch (InputException none) {
      return Optional.empty();
    }
  }

  static Points single(double[] point) {
    return Points.columns(
        Arrays.stream(point).mapToObj(x -> new double[] {x}).toArray(double[][]::new));
  }

  Kernel kernel() {
    return values;
  }

  double[] at(double[] point) {
    Progress.checkCancelled();
    return Stream.of(values.real(single(point))).mapToDouble(column -> column[0]).toArray();
  }

  /**
   * For each formula and unknown in turn, the derivative at each point. Where a formula for it is
   * missing or has no value, a central difference stands in.
   */
  double[][] slopes(double[][] columns) {
    Optional<double[][]> exact = slopes.map(kernel -> kernel.real(Points.columns(columns)));
    if (exact.isPresent()
        && Stream.of(exact.get()).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      return exact.get();
    }
    double[][] all = new double[values.outputCount() * unknowns][];
    for (int k = 0; k < unknowns; k++) {
      double x = columns[k][0];
      double step = 1e-6 * (x == 0 ? 1 : Math.abs(x));
      double[][] moved = columns.clone();
      moved[k] = new double[] {x + step};
      double[][] above = values.real(Points.columns(moved));
      moved[k] = new double[] {x - step};
      double[][] below = values.real(Points.columns(moved));
      for (int formula = 0; formula < above.length; formula++) {
        int index = formula * unknowns + k;
        all[index] = above[formula];
        for (int i = 0; i < all[index].length; i++) {
          double known = exact.isPresent() ? exact.get()[index][i] : Double.NaN;
          all[index][i] =
              Double.isFinite(known) ? known : (all[index][i] - below[formula][i]) / (2 * step);
        }
      }
    }
    return all;
  }

  SimpleMatrix jacobian(double[] point) {
    double[] entries =
        Stream.of(slopes(single(point).values().toArray(double[][]::new)))
            .mapToDouble(column -> column[0])
            .toArray();
    return new SimpleMatrix(values.outputCount(), unknowns, true, entries);
  }
}
