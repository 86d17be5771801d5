package org.symplot.symbolic.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.matrix.internal.Matrices;
import org.symplot.numeric.uncertainty.Covariance;
import org.symplot.numeric.uncertainty.Estimate;
import org.symplot.numeric.uncertainty.Tolerances;
import org.symplot.symbolic.Expr;

/**
 * The parameters with which a model comes nearest to data by least squares, with their covariance.
 */
public final class Fit {
  private final Expr model;
  private final String variable;
  private final List<String> names;
  private final Estimate estimate;
  private final double squares;
  private final int freedom;

  private Fit(
      Expr model,
      double[] x,
      double[] y,
      Optional<double[]> deviations,
      Map<String, Double> start) {
    this.model = model;
    this.names = Solution.names(start);
    List<String> rest =
        model.variables().stream().filter(name -> !start.containsKey(name)).toList();
    if (rest.size() > 1) {
      throw new InputException(
          "The model has "
              + rest
              + " left over. Give a start for all but the variable of the data.");
    }
    variable = rest.isEmpty() ? String.join("", names) + "x" : rest.get(0);
    double[] u = deviations.orElseGet(() -> Arrays.stream(y).map(value -> 1).toArray());
    if (x.length != y.length
        || u.length != y.length
        || Arrays.stream(u).anyMatch(one -> one <= 0)) {
      throw new InputException(
          "The columns differ in length, or an uncertainty is not positive. Give one of each for every point.");
    }
    int[] rows =
        IntStream.range(0, x.length).filter(i -> Double.isFinite(x[i] + y[i] + u[i])).toArray();
    freedom = rows.length - names.size();
    if (freedom < (deviations.isPresent() ? 0 : 1)) {
      throw new InputException(
          rows.length + " points cannot settle " + names.size() + " parameters. Give more points.");
    }
    Equations f =
        new Equations(
            List.of(model),
            Stream.concat(names.stream(), Stream.of(variable)).toList(),
            names.size());
    double[] places = Arrays.stream(rows).mapToDouble(i -> x[i]).toArray();
    Function<double[], double[][]> columns =
        p ->
            Stream.concat(Equations.single(p).values().stream(), Stream.of(places))
                .toArray(double[][]::new);
    UnaryOperator<double[]> residuals =
        p -> {
          Progress.checkCancelled();
          double[] off = f.kernel().apply(columns.apply(p));
          Arrays.setAll(off, i -> (off[i] - y[rows[i]]) / u[rows[i]]);
          return off;
        };
    Function<double[], SimpleMatrix> jacobian =
        p -> {
          double[][] slopes = f.slopes(columns.apply(p));
          return SimpleMatrix.wrap(
              Matrices.of(rows.length, p.length, (i, k) -> slopes[k][i] / u[rows[i]]));
        };
    LeastSquares found = new LeastSquares(residuals, jacobian, Solution.numbers(start));
    squares = Math.pow(LeastSquares.norm(residuals.apply(found.point)), 2);
    SimpleMatrix covariance =
        covariance(jacobian.apply(found.point))
            .scale(deviations.isPresent() ? 1 : squares / freedom);
    estimate = Estimate.of(found.point, Covariance.of(covariance.toArray2()));
  }

  /** With uncertainties from the scatter about the fit. Points with a gap are left out. */
  public static Fit of(Expr model, double[] x, double[] y, Map<String, Double> start) {
    return new Fit(model, x, y, Optional.empty(), start);
  }

  /**
   * Weighted by the standard uncertainty of each value, from which those of the parameters follow.
   */
  public static Fit of(
      Expr model, double[] x, double[] y, double[] uncertainties, Map<String, Double> start) {
    return new Fit(model, x, y, Optional.of(uncertainties), start);
  }

  private static SimpleMatrix covariance(SimpleMatrix slopes) {
    SimpleMatrix scales = LeastSquares.scales(slopes);
    SimpleMatrix scaled = slopes.mult(scales);
    double[] sizes = scaled.hasUncountable() ? new double[1] : scaled.svd(true).getSingularValues();
    if (!(Arrays.stream(sizes).min().orElseThrow() > 1e-11)) {
      throw new InputException(
          "The fit did not converge to one answer: the data cannot tell the parameters apart there. Fix one of them, or start elsewhere.");
    }
    SimpleMatrix inverse = scales.mult(scaled.pseudoInverse());
    return inverse.mult(inverse.transpose());
  }

  /** The parameters, in alphabetical order. */
  public Map<String, Double> values() {
    return Solution.named(names, estimate.values());
  }

  /** Their standard uncertainties. */
  public Map<String, Double> uncertainties() {
    return Solution.named(names, estimate.uncertainties());
  }

  /** The parameters with their correlations, for a band round the model. */
  public Tolerances tolerances() {
    return Tolerances.of(names, estimate);
  }

  /** The variable of the data. */
  public String variable() {
    return variable;
  }

  /** The model with the parameters put in. */
  public Expr curve() {
    return model.substitute(
        values().entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, p -> Expr.number(p.getValue()))));
  }

  /** The sum of the squared residuals, each divided by its uncertainty if those were given. */
  public double sumOfSquares() {
    return squares;
  }

  /** The number of points less that of the parameters. */
  public int degreesOfFreedom() {
    return freedom;
  }

  /** Each parameter with its standard uncertainty. */
  @Override
  public String toString() {
    return Numerals.plusMinus(values(), uncertainties());
  }
}
