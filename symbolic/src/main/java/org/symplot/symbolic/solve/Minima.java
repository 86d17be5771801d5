package org.symplot.symbolic.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.SimplePointChecker;
import org.hipparchus.optim.SimpleValueChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.hipparchus.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;
import org.symplot.symbolic.Expr;

/**
 * Local minima, through Hipparchus. Conjugate gradients go down the slope, a simplex gets past
 * kinks and saddles, and Newton's steps on the exact gradient give the last digits.
 */
public final class Minima {
  private static final int MOST_EVALUATIONS = 100_000;
  private static final int SCAN = 20_000;
  private static final int RESTARTS = 5;

  private final Expr formula;
  private final List<String> names;
  private final Equations function;
  private double[] best;
  private double lowest = Double.POSITIVE_INFINITY;

  private Minima(Expr formula, List<String> names, double[] start) {
    this.formula = formula;
    this.names = names;
    this.function = new Equations(List.of(formula), names, names.size());
    this.best = start;
    if (!Double.isFinite(at(start))) {
      throw new InputException(
          "The formula has no finite real value at the start. Start elsewhere.");
    }
  }

  /** The minimum that a descent from a start reaches. */
  public static Solution near(Expr formula, Map<String, Double> start) {
    return new Minima(formula, Solution.names(start), Solution.numbers(start)).descend();
  }

  /** The minimum in a box, from the lowest of 20,000 points. It may lie on the border. */
  public static Solution within(Expr formula, Map<String, Double> lows, Map<String, Double> highs) {
    List<String> names = Solution.names(lows);
    double[] low = Solution.numbers(lows);
    double[] high = Solution.numbers(highs);
    if (!names.equals(Solution.names(highs))
        || IntStream.range(0, low.length).anyMatch(k -> low[k] >= high[k])) {
      throw new InputException("The box is empty. Give each unknown a lower and a higher end.");
    }
    // Each unknown becomes the sine of an angle, which cannot leave the box.
    Map<String, Expr> sines = new HashMap<>();
    double[][] angles = new double[low.length][];
    Random random = new Random(1);
    for (int k = 0; k < low.length; k++) {
      Expr sine = Expr.parse("sin(u)").substitute("u", Expr.symbol(names.get(k)));
      sines.put(names.get(k), sine.plus(1).times(high[k] / 2 - low[k] / 2).plus(low[k]));
      angles[k] = random.doubles(SCAN, -1, 1).map(Math::asin).toArray();
    }
    Expr free = formula.substitute(sines);
    double[] heights = new Equations(List.of(free), names, 0).kernel().apply(angles);
    int start =
        IntStream.range(0, SCAN)
            .reduce((a, b) -> heights[b] < heights[a] || Double.isNaN(heights[a]) ? b : a)
            .orElseThrow();
    Solution found =
        new Minima(free, names, Stream.of(angles).mapToDouble(column -> column[start]).toArray())
            .descend();
    double[] values = Solution.numbers(found.values());
    double[] errors = Solution.numbers(found.errors());
    Arrays.setAll(values, k -> low[k] + (high[k] / 2 - low[k] / 2) * (1 + Math.sin(values[k])));
    Arrays.setAll(errors, k -> (high[k] / 2 - low[k] / 2) * errors[k]);
    return new Solution(
        Solution.named(names, values), Solution.named(names, errors), found.residual());
  }

  private double at(double[] point) {
    double value = function.at(point)[0];
    if (value < lowest) {
      lowest = value;
      best = point.clone();
    }
    if (value < -1e200 || LeastSquares.norm(best) > 1e100) {
      throw unbounded();
    }
    return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
  }

  private InputException unbounded() {
    return new InputException(
        "The search did not converge: the formula is still falling at "
            + Solution.named(names, best)
            + ". Give ranges, or start nearer to a minimum.");
  }

  private Solution descend() {
    boolean settled =
        attempt(
            () ->
                new NonLinearConjugateGradientOptimizer(
                        NonLinearConjugateGradientOptimizer.Formula.POLAK_RIBIERE,
                        new SimpleValueChecker(1e-14, 1e-300))
                    .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new MaxIter(2000),
                        GoalType.MINIMIZE,
                        new InitialGuess(best),
                        new ObjectiveFunction(this::at),
                        new ObjectiveFunctionGradient(
                            point -> function.jacobian(point).getDDRM().data)));
    double[] moved = best;
    for (int round = 0; round < RESTARTS; round++) {
      double[] from = best;
      double before = lowest;
      settled =
          attempt(
              () ->
                  new SimplexOptimizer(new SimplePointChecker<>(1e-13, 1e-20))
                      .optimize(
                          new MaxEval(MOST_EVALUATIONS / RESTARTS),
                          GoalType.MINIMIZE,
                          new InitialGuess(from),
                          new ObjectiveFunction(this::at),
                          new NelderMeadSimplex(
                              Arrays.stream(from)
                                  .map(x -> x == 0 ? 1e-3 : 1e-3 * Math.abs(x))
                                  .toArray())));
      moved = new SimpleMatrix(best).minus(new SimpleMatrix(from)).getDDRM().data;
      settled |= lowest == before;
      if (lowest >= before - 1e-14 * Math.abs(before)) {
        break;
      }
    }
    Optional<Solution> smooth = polished();
    if (smooth.isEmpty() && (!settled || isFlatOutwards())) {
      throw unbounded();
    }
    double[] errors = moved;
    Arrays.setAll(errors, k -> Math.abs(errors[k]) + 1e-8 * Math.abs(best[k]));
    return smooth.orElse(
        new Solution(Solution.named(names, best), Solution.named(names, errors), lowest));
  }

  /** As where a formula has only underflowed, such as exp(−x) far to the right. */
  private boolean isFlatOutwards() {
    return IntStream.range(0, best.length)
        .anyMatch(
            k -> {
              double[] further = best.clone();
              further[k] *= 2;
              return Math.abs(best[k]) > 10 && function.at(further)[0] <= lowest;
            });
  }

  /** A search that runs out of steps has still lowered the best point. */
  private static boolean attempt(Runnable search) {
    try {
      search.run();
      return true;
    } catch (MathRuntimeException unfinished) {
      return false;
    }
  }

  /** The zero of the gradient, if there is one here and the formula curves upwards from it. */
  private Optional<Solution> polished() {
    try {
      List<Expr> gradient = names.stream().map(formula::derivative).toList();
      Solution flat = Roots.near(gradient, Solution.named(names, best));
      double[] point = Solution.numbers(flat.values());
      double value = function.at(point)[0];
      boolean convex =
          new Equations(gradient, names, names.size())
              .jacobian(point).eig().getEigenvalues().stream().allMatch(e -> e.real > 0);
      return convex && value <= lowest + 1e-12 * Math.abs(lowest) + 1e-25
          ? Optional.of(new Solution(flat.values(), flat.errors(), value))
          : Optional.empty();
    } catch (RuntimeException kinked) {
      Progress.checkCancelled();
      return Optional.empty();
    }
  }
}
