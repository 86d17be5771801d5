package org.symplot.symbolic.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;

/** Real solutions of equations. An expression that is no equation is set to zero. */
public final class Roots {
  private static final int SCAN = 100_001;

  private Roots() {}

  private static Expr zero(Expr equation) {
    return Trees.term(equation) instanceof Call call && call.is(Fn.EQUAL)
        ? Trees.expr(call.arg(0)).minus(Trees.expr(call.arg(1)))
        : equation;
  }

  /** The solution that a search from a start finds, for as many equations as unknowns, or more. */
  public static Solution near(List<Expr> equations, Map<String, Double> start) {
    List<String> names = Solution.names(start);
    if (equations.size() < names.size()) {
      throw new InputException("There are fewer equations than unknowns. Give the others values.");
    }
    Equations system =
        new Equations(equations.stream().map(Roots::zero).toList(), names, names.size());
    LeastSquares found = new LeastSquares(system::at, system::jacobian, Solution.numbers(start));
    double[] off = system.at(found.point);
    SimpleMatrix slopes = system.jacobian(found.point);
    double[] sizes = new double[names.size()];
    Arrays.setAll(
        sizes,
        k -> Math.max(Math.abs(found.point[k]), 1e-3 * Math.abs(Solution.numbers(start)[k])));
    for (int row = 0; row < off.length; row++) {
      // What a change in the ninth digit of the unknowns would explain.
      double explained = 0;
      for (int k = 0; k < sizes.length; k++) {
        explained += Math.abs(slopes.get(row, k)) * Math.max(1e-9 * sizes[k], 1e-30);
      }
      boolean touching =
          Math.abs(off[row]) <= 1e-15 * Math.abs(system.at(Solution.numbers(start))[row])
              && isSettled(found, sizes);
      if (!(Math.abs(off[row]) <= explained && explained > 0)
          && !touching
          && !(off[row] == 0 && Arrays.equals(found.point, Solution.numbers(start)))) {
        throw new InputException(
            ("The search did not converge: equation "
                    + (row + 1)
                    + " is off by "
                    + (float) off[row]
                    + " at ")
                + (Solution.named(names, found.point)
                    + ". Start elsewhere, or check that there is a real solution."));
      }
    }
    return new Solution(
        Solution.named(names, found.point),
        Solution.named(
            names,
            IntStream.range(0, sizes.length)
                .mapToDouble(k -> found.errors[k] + Math.ulp(found.point[k]))
                .toArray()),
        Arrays.stream(off).map(Math::abs).max().orElseThrow());
  }

  /** Whether the search has stopped, and has not run off to where a formula underflows. */
  private static boolean isSettled(LeastSquares found, double[] sizes) {
    return IntStream.range(0, sizes.length)
        .allMatch(
            k -> found.errors[k] <= 1e-5 * sizes[k] && (found.errors[k] > 0 || sizes[k] < 700));
  }

  /**
   * The solutions between two ends, in rising order: where the two sides cross or touch. Of those
   * within a hundred-thousandth of the range of each other, some can be missed.
   */
  public static List<Solution> within(Expr equation, String variable, double low, double high) {
    if (!(low < high && Double.isFinite(high - low))) {
      throw new InputException(
          "The range cannot be searched. Give two finite ends, the lower first.");
    }
    Equations f = new Equations(List.of(zero(equation)), List.of(variable), 1);
    DoubleUnaryOperator value = x -> f.kernel().at(x);
    DoubleUnaryOperator slope = x -> f.jacobian(new double[] {x}).get(0);
    double[] x =
        IntStream.range(0, SCAN)
            .mapToDouble(i -> (low * (SCAN - 1 - i) + high * i) / (SCAN - 1))
            .toArray();
    double[] y = f.kernel().apply(x);
    List<Solution> roots = new ArrayList<>();
    for (int i = 0; i < SCAN; i++) {
      double root = Double.NaN;
      double error = 0;
      if (y[i] == 0) {
        if (i > 0 && y[i - 1] == 0) {
          throw new InputException(
              "The equation holds all along a stretch from "
                  + (float) x[i - 1]
                  + ". Narrow the range.");
        }
        root = x[i];
      } else if (i > 0 && Math.signum(y[i]) * Math.signum(y[i - 1]) < 0) {
        root = brent(value, x[i - 1], x[i]);
        // A pole or a jump changes sign too, but the function does not fall towards it.
        root =
            Math.abs(value.applyAsDouble(root))
                    <= 1e-2 * Math.max(Math.abs(y[i]), Math.abs(y[i - 1]))
                ? root
                : Double.NaN;
      } else if (i > 0
          && i + 1 < SCAN
          && y[i - 1] / y[i] > 1
          && y[i + 1] / y[i] >= 1
          && slope.applyAsDouble(x[i - 1]) * slope.applyAsDouble(x[i + 1]) < 0) {
        root = brent(slope, x[i - 1], x[i + 1]);
        double bend = Math.max(Math.abs(y[i - 1]), Math.abs(y[i + 1]));
        error = (x[i] - x[i - 1]) * Math.sqrt(Math.abs(value.applyAsDouble(root)) / bend);
        root = Math.abs(value.applyAsDouble(root)) <= 1e-7 * bend ? root : Double.NaN;
      }
      if (!Double.isNaN(root)) {
        roots.add(
            new Solution(
                Map.of(variable, root),
                Map.of(variable, error + 4 * Math.ulp(root)),
                Math.abs(value.applyAsDouble(root))));
      }
    }
    return List.copyOf(roots);
  }

  private static double brent(DoubleUnaryOperator function, double low, double high) {
    return new BrentSolver(2e-16, 1e-18 * (high - low), 0)
        .solve(10_000, function::applyAsDouble, low, high);
  }
}
