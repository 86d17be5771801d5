package org.symplot.symbolic.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.internal.Intervals;
import org.symplot.numeric.kernel.internal.interval.IntervalEvaluator;
import org.symplot.numeric.signal.Interpolant;
import org.symplot.symbolic.Expr;

/** A definite integral, with an estimate of its error. */
public final class Integral {

  private static final int MOST_VARIABLES = 4;

  /** A variable and its ends, which may be infinite or depend on the other variables. */
  public record Over(String variable, Expr low, Expr high) {
    /** With ends as text, such as {@code "0"} and {@code "inf"}. */
    public Over(String variable, String low, String high) {
      this(variable, Expr.parse(low), Expr.parse(high));
    }
  }

  private final double value;
  private final double error;

  private Integral(double value, double error) {
    this.value = value;
    this.error = error;
  }

  /** The estimate of the integral. */
  public double value() {
    return value;
  }

  /** An estimate of the absolute error of the value. */
  public double error() {
    return error;
  }

  /**
   * Of a formula over one to four variables, in any order. It aims at 12 digits, and at two fewer
   * for each further variable.
   *
   * @throws InputException if fewer than 6 digits are reached, as for an integral that diverges
   */
  public static Integral of(Expr formula, Over... ranges) {
    List<Over> nested = nested(List.of(ranges));
    List<String> names = nested.stream().map(Over::variable).toList();
    List<Equations> ends =
        nested.stream().map(over -> new Equations(List.of(over.low, over.high), names, 0)).toList();
    double[] result =
        over(new Equations(List.of(formula), names, 0).kernel(), ends, new double[names.size()], 0);
    if (Double.isNaN(result[0])) {
      throw new InputException(
          "The integral did not converge: the integrand is not a finite real number throughout. Narrow the range, or take its real part.");
    }
    if (!(result[1] <= 1e-6 * Math.max(Math.abs(result[0]), 1e-4 * result[2])
        && Double.isFinite(result[0]))) {
      throw new InputException(
          ("The integral did not converge: it stands at "
                  + (float) result[0]
                  + " ± "
                  + (float) result[1]
                  + ". ")
              + "It may diverge or oscillate without end. Split the range at any singularity inside it.");
    }
    return new Integral(result[0], result[1]);
  }

  /** The outermost first. */
  private static List<Over> nested(List<Over> ranges) {
    Set<String> open =
        ranges.stream().map(Over::variable).collect(Collectors.toCollection(HashSet::new));
    if (ranges.isEmpty() || ranges.size() > MOST_VARIABLES || open.size() < ranges.size()) {
      throw new InputException(
          "An integral takes 1 to " + MOST_VARIABLES + " variables. Give each one range.");
    }
    List<Over> nested = new ArrayList<>();
    while (!open.isEmpty()) {
      Over next =
          ranges.stream()
              .filter(over -> open.contains(over.variable))
              .filter(
                  over ->
                      Collections.disjoint(open, over.low.variables())
                          && Collections.disjoint(open, over.high.variables()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "The ranges depend on each other in a circle. Give one of them fixed ends."));
      nested.add(next);
      open.remove(next.variable);
    }
    return nested;
  }

  private static double[] over(Kernel kernel, List<Equations> ends, double[] point, int depth) {
    double[] range = ends.get(depth).at(point);
    if (Double.isNaN(range[0]) || Double.isNaN(range[1])) {
      throw new InputException("An end of the range is not a real number. Give real ends, or inf.");
    }
    if (range[0] == range[1]) {
      return new double[3];
    }
    Quadrature.Integrand integrand =
        x -> {
          Progress.checkCancelled();
          double[][] values = new double[2][x.length];
          for (int i = 0; i < x.length; i++) {
            point[depth] = x[i];
            double[] inner =
                depth + 1 < point.length
                    ? over(kernel, ends, point, depth + 1)
                    : new double[] {kernel.at(point), 0};
            // Far out, a factor that overflows meets one that has long been zero.
            values[0][i] =
                Double.isNaN(inner[0])
                        && Math.abs(x[i]) > 700
                        && Double.isInfinite(range[1] - range[0])
                    ? 0
                    : inner[0];
            values[1][i] = Double.isNaN(inner[0]) ? 0 : inner[1];
          }
          return values;
        };
    int further = point.length - 1;
    double[] result =
        new Quadrature(integrand, further == 0 ? bound(kernel) : (low, high) -> 0)
            .over(
                Math.min(range[0], range[1]),
                Math.max(range[0], range[1]),
                1e-12 * Math.pow(100, further) / Math.pow(10, depth),
                new int[] {20_000, 300, 25, 4}[further]);
    result[0] *= Math.signum(range[1] - range[0]);
    return result;
  }

  private static Quadrature.Bound bound(Kernel kernel) {
    IntervalEvaluator intervals = Intervals.of(kernel).evaluator();
    return (low, high) -> {
      intervals.boundWithSlopes(
          new double[] {Math.max(low, -1e15)}, new double[] {Math.min(high, 1e15)});
      return Math.max(-intervals.output(0).low(), intervals.output(0).high());
    };
  }

  /**
   * Of samples at rising places, by their cubic spline. The error compares it with every other
   * sample's.
   */
  public static Integral ofSamples(double[] x, double[] y) {
    double value = through(x, y);
    int[] half =
        IntStream.range(0, x.length).filter(i -> i % 2 == 0 || i == x.length - 1).toArray();
    double coarse =
        through(
            Arrays.stream(half).mapToDouble(i -> x[i]).toArray(),
            Arrays.stream(half).mapToDouble(i -> y[i]).toArray());
    return new Integral(value, x.length > 2 ? Math.abs(value - coarse) : Double.POSITIVE_INFINITY);
  }

  private static double through(double[] x, double[] y) {
    return Interpolant.of(x.length < 4 ? Interpolant.Kind.LINEAR : Interpolant.Kind.CUBIC, x, y)
        .integral();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Integral that
        && Double.compare(value, that.value) == 0
        && Double.compare(error, that.error) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(value, error);
  }

  @Override
  public String toString() {
    return value + " ± " + Numerals.of(error);
  }
}
