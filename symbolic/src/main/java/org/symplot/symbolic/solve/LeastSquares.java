package org.symplot.symbolic.solve;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;
import org.symplot.numeric.InputException;

/**
 * Levenberg-Marquardt from Hipparchus. It stops on the sum of squares, which knows only half the
 * digits of the unknowns, so Gauss-Newton steps follow for as long as they shrink.
 */
final class LeastSquares {
  private static final int MOST_EVALUATIONS = 20_000;

  final double[] point;

  /** The size of the next step in each unknown. */
  final double[] errors;

  private final UnaryOperator<double[]> residuals;
  private final Function<double[], SimpleMatrix> jacobian;

  LeastSquares(
      UnaryOperator<double[]> residuals,
      Function<double[], SimpleMatrix> jacobian,
      double[] start) {
    this.residuals = residuals;
    this.jacobian = jacobian;
    double[] first = residuals.apply(start);
    if (!Arrays.stream(first).allMatch(Double::isFinite)
        || jacobian.apply(start).hasUncountable()) {
      throw new InputException(
          "The formula has no finite real value or slope at the start. Start elsewhere.");
    }
    double[] best = search(start, first.length);
    double[] step = step(best);
    for (int round = 0; round < 200; round++) {
      double[] next = new SimpleMatrix(best).minus(new SimpleMatrix(step)).getDDRM().data;
      double[] after = step(next);
      if (!(norm(after) < norm(step)
          && norm(residuals.apply(next)) <= (1 + 1e-9) * norm(residuals.apply(best)))) {
        break;
      }
      best = next;
      step = after;
    }
    point = best;
    errors = Arrays.stream(step).map(Math::abs).toArray();
  }

  static double norm(double[] values) {
    return new SimpleMatrix(values).normF();
  }

  private double[] search(double[] start, int count) {
    try {
      return new LevenbergMarquardtOptimizer()
          .withCostRelativeTolerance(1e-13)
          .withParameterRelativeTolerance(1e-13)
          .optimize(
              new LeastSquaresBuilder()
                  .start(start)
                  .target(new double[count])
                  .model(
                      at -> {
                        // A huge residual turns the search back from where there is no value.
                        double[] values =
                            Arrays.stream(residuals.apply(at.toArray()))
                                .map(r -> Math.abs(r) < 1e140 ? r : 1e140)
                                .toArray();
                        return new Pair<>(
                            new ArrayRealVector(values, false),
                            new Array2DRowRealMatrix(
                                jacobian.apply(at.toArray()).toArray2(), false));
                      })
                  .maxEvaluations(MOST_EVALUATIONS)
                  .maxIterations(MOST_EVALUATIONS)
                  .build())
          .getPoint()
          .toArray();
    } catch (MathRuntimeException failure) {
      throw new InputException("The search did not converge. Start nearer to the answer.", failure);
    }
  }

  private double[] step(double[] at) {
    SimpleMatrix slopes = jacobian.apply(at);
    SimpleMatrix values = new SimpleMatrix(residuals.apply(at));
    return slopes.hasUncountable() || values.hasUncountable()
        ? Arrays.stream(at).map(x -> Double.NaN).toArray()
        : scales(slopes)
            .mult(slopes.mult(scales(slopes)).pseudoInverse().mult(values))
            .getDDRM()
            .data;
  }

  /**
   * The diagonal matrix that makes each column of length 1, so that units do not decide the rank.
   */
  static SimpleMatrix scales(SimpleMatrix slopes) {
    return SimpleMatrix.diag(
        IntStream.range(0, slopes.getNumCols())
            .mapToDouble(k -> slopes.getColumn(k).normF())
            .map(length -> length > 1e-300 ? 1 / length : 0)
            .toArray());
  }
}
