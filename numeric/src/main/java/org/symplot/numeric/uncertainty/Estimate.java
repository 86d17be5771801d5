package org.symplot.numeric.uncertainty;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;
import org.symplot.numeric.internal.Sequences;
import org.symplot.numeric.signal.Convolution;
import org.symplot.numeric.signal.Interpolant;

/** Values with their covariance. Immutable. Different estimates count as independent. */
public final class Estimate {
  /** How many points on each side of a place a cubic spline feels, to within rounding. */
  private static final int SPLINE_REACH = 48;

  private final double[] values;
  private final Covariance covariance;

  private Estimate(double[] values, Covariance covariance) {
    this.values = values;
    this.covariance = covariance;
  }

  /** With a covariance that has a row for each value. */
  public static Estimate of(double[] values, Covariance covariance) {
    if (values.length != covariance.size() || values.length == 0) {
      throw new InputException(
          "There are "
              + values.length
              + " values, and the covariance has "
              + covariance.size()
              + " rows. Give a row for each value.");
    }
    return new Estimate(values.clone(), covariance);
  }

  /** Without uncertainty. */
  public static Estimate exact(double... values) {
    return of(values, Covariance.white(values.length, 0));
  }

  /** The number of values. */
  public int size() {
    return values.length;
  }

  /** A copy of the values. */
  public double[] values() {
    return values.clone();
  }

  /** The standard uncertainty of each. */
  public double[] uncertainties() {
    return Arrays.stream(covariance.variances()).map(Math::sqrt).toArray();
  }

  /** The covariance of the values, with a row for each. */
  public Covariance covariance() {
    return covariance;
  }

  /** One Gaussian draw. */
  public double[] draw(RandomGenerator random) {
    return Sum.of(values, covariance.draw(random));
  }

  Estimate through(Sparse matrix) {
    return new Estimate(matrix.apply(values), covariance.through(matrix));
  }

  /** The values at these indices, in this order. */
  public Estimate select(int... indices) {
    if (indices.length == 0 || Arrays.stream(indices).anyMatch(i -> i < 0 || i >= size())) {
      throw new InputException(
          "An index is not among the " + size() + " values. Give at least one, counted from 0.");
    }
    return through(Sparse.selecting(indices.length, size(), i -> indices[i]));
  }

  /** Moved so many places later, with the last values coming round to the start. */
  public Estimate rotated(int places) {
    return select(
        IntStream.range(0, size()).map(i -> Math.floorMod((long) i - places, size())).toArray());
  }

  /** The convolution with another, with the product of both covariances. */
  public Estimate convolve(Estimate other, Convolution.Mode mode) {
    boolean longer = size() >= other.size();
    double[] kept = Convolution.convolve(values, other.values, mode);
    // Every mode keeps the middle of the full result.
    int offset = (size() + other.size() - 1 - kept.length) / 2;
    return new Estimate(
        kept, new Convolved(longer ? this : other, longer ? other : this, offset, kept.length));
  }

  /** A function of the values, to first order, with derivatives from differences. */
  public Estimate propagate(UnaryOperator<double[]> function) {
    double[] u = uncertainties();
    double[] result = function.apply(values());
    double[][] columns = new double[size()][];
    Arrays.setAll(
        columns,
        k ->
            u[k] == 0
                ? new double[result.length]
                : slope(
                    x -> {
                      double[] moved = values();
                      moved[k] = x;
                      return function.apply(moved);
                    },
                    values[k],
                    u[k]));
    return withSlopes(result, columns);
  }

  /** By a central difference of fourth order, over a small part of the uncertainty. */
  static double[] slope(DoubleFunction<double[]> function, double at, double uncertainty) {
    double step =
        Math.max(
            1e-7 * Math.abs(at),
            1e-2 * (at == 0 ? uncertainty : Math.min(uncertainty, Math.abs(at))));
    double[][] near =
        DoubleStream.of(-2, -1, 1, 2)
            .mapToObj(k -> function.apply(at + k * step))
            .toArray(double[][]::new);
    return LinearMap.table(
        near[0].length,
        i -> (8 * (near[2][i] - near[1][i]) - (near[3][i] - near[0][i])) / (12 * step));
  }

  /** Results whose derivatives by each of these values are known. */
  Estimate withSlopes(double[] results, double[][] columns) {
    Supplier<double[]> variances =
        () ->
            LinearMap.table(
                results.length,
                i -> {
                  double[] row = LinearMap.table(size(), k -> columns[k][i]);
                  return LinearMap.dot(row, covariance.times(row));
                });
    return new Estimate(results, covariance.through(LinearMap.ofColumns(columns), variances));
  }

  /** At other places within those of the values. Correlations that this causes are kept. */
  public Estimate interpolate(Interpolant.Kind kind, double[] places, double[] at) {
    for (double x : at) {
      if (places.length > 0 && !(x >= places[0] && x <= places[places.length - 1])) {
        throw new InputException(x + " lies outside the data. Stay within it, or use extrapolate.");
      }
    }
    return extrapolate(kind, places, at);
  }

  /**
   * As {@link #interpolate}, where the first and the last value, with their uncertainties, hold
   * beyond the ends.
   */
  public Estimate extrapolate(Interpolant.Kind kind, double[] places, double[] at) {
    // Refuses places that do not suit the values.
    Interpolant.of(kind, places, values);
    int reach = kind == Interpolant.Kind.CUBIC ? SPLINE_REACH : 0;
    return through(
        Sparse.of(
            at.length,
            size(),
            i -> {
              double x = Math.max(places[0], Math.min(places[size() - 1], at[i]));
              int from = Math.max(0, Sequences.piece(places, x) - reach);
              double[] near =
                  Arrays.copyOfRange(
                      places, from, Math.min(size(), Sequences.piece(places, x) + 2 + reach));
              return new Sparse.Row(
                  IntStream.range(from, from + near.length).toArray(),
                  LinearMap.table(
                      near.length,
                      k ->
                          Interpolant.of(
                                  kind, near, LinearMap.table(near.length, j -> j == k ? 1 : 0))
                              .applyAsDouble(x)));
            }));
  }

  /**
   * As {@link #interpolate}, with a given value and standard uncertainty at every place beyond the
   * ends.
   */
  public Estimate extrapolate(
      Interpolant.Kind kind, double[] places, double[] at, double fill, double uncertainty) {
    IntPredicate inside = i -> at[i] >= places[0] && at[i] <= places[places.length - 1];
    Estimate within =
        extrapolate(kind, places, at)
            .through(Sparse.selecting(at.length, at.length, i -> inside.test(i) ? i : -1));
    return new Estimate(
        LinearMap.table(at.length, i -> inside.test(i) ? within.values[i] : fill),
        within.covariance.plus(
            Covariance.independent(
                LinearMap.table(at.length, i -> inside.test(i) ? 0 : uncertainty))));
  }

  /** The last so many of these values, followed by another estimate that carries on their noise. */
  Estimate followedBy(int kept, Estimate later) {
    return new Estimate(
        LinearMap.joined(Arrays.copyOfRange(values, size() - kept, size()), later.values),
        Covariance.joined(covariance, kept, later.covariance));
  }

  @Override
  public String toString() {
    double[] u = uncertainties();
    return Numerals.list(size(), k -> Numerals.plusMinus(values[k], u[k]));
  }
}
