package org.symplot.series.internal.plane;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;

/** Chooses round levels and writes them. The arithmetic is decimal, so 0.3 is not 0.1 + 0.2. */
public final class Levels {
  private static final int[] MULTIPLES = {10, 20, 25, 50};

  private Levels() {}

  /** Round levels strictly inside the limits, as near to a count as round steps allow. */
  public static double[] within(Limits limits, int count, boolean logarithmic) {
    return logarithmic && limits.low() > 0 && limits.high() / limits.low() > 20
        ? decades(limits, count)
        : multiples(limits, count);
  }

  /**
   * The edges of filled bands: the levels, and one more at each end. That one is a step farther, or
   * at the end of the values if they reach beyond that.
   */
  public static double[] edges(double[] levels, Optional<Limits> values, boolean logarithmic) {
    int count = levels.length;
    double[] edges = new double[count + 2];
    System.arraycopy(levels, 0, edges, 1, count);
    edges[0] = beyond(levels[0], count > 1 ? levels[1] : Double.NaN, -1, logarithmic);
    edges[count + 1] =
        beyond(levels[count - 1], count > 1 ? levels[count - 2] : Double.NaN, 1, logarithmic);
    if (values.isPresent()) {
      Limits reach = values.get();
      boolean alone = count == 1 && reach.low() < levels[0] && levels[0] < reach.high();
      edges[0] = alone ? reach.low() : Math.min(edges[0], reach.low());
      edges[count + 1] = alone ? reach.high() : Math.max(edges[count + 1], reach.high());
    }
    return edges;
  }

  private static double beyond(double end, double neighbour, int direction, boolean logarithmic) {
    if (logarithmic && end > 0) {
      return end * (neighbour > 0 ? end / neighbour : Math.pow(10, direction));
    }
    return Double.isNaN(neighbour)
        ? end + direction * (end == 0 ? 1 : Math.abs(end))
        : BigDecimal.valueOf(end)
            .multiply(BigDecimal.valueOf(2))
            .subtract(BigDecimal.valueOf(neighbour))
            .doubleValue();
  }

  private static double[] multiples(Limits limits, int count) {
    int exponent = (int) Math.floor(Math.log10((limits.high() / 2 - limits.low() / 2) / count));
    List<double[]> options = new ArrayList<>();
    for (int power = exponent - 1; power <= exponent; power++) {
      for (int multiple : MULTIPLES) {
        BigDecimal step = BigDecimal.valueOf(multiple, -power);
        BigDecimal first =
            BigDecimal.valueOf(limits.low()).divide(step, 0, RoundingMode.CEILING).multiply(step);
        options.add(
            Stream.iterate(first, level -> level.doubleValue() < limits.high(), step::add)
                .mapToDouble(BigDecimal::doubleValue)
                .filter(level -> Math.abs(limits.fraction(level) - 0.5) < 0.5 - 1e-9)
                .distinct()
                .toArray());
      }
    }
    return nearest(options, count);
  }

  private static double[] decades(Limits limits, int count) {
    int first = (int) Math.floor(Math.log10(limits.low()));
    int last = (int) Math.ceil(Math.log10(limits.high()));
    List<double[]> options = new ArrayList<>();
    for (int stride : new int[] {1, 2, 3, 5, 10, 20, 50, 100}) {
      options.add(
          powers(IntStream.rangeClosed(first, last).filter(k -> k % stride == 0), limits, 1));
    }
    options.add(powers(IntStream.rangeClosed(first, last), limits, 1, 3));
    options.add(powers(IntStream.rangeClosed(first, last), limits, 1, 2, 5));
    return nearest(options, count);
  }

  private static double[] powers(IntStream exponents, Limits limits, long... multiples) {
    return exponents
        .boxed()
        .flatMap(power -> Arrays.stream(multiples).mapToObj(m -> BigDecimal.valueOf(m, -power)))
        .mapToDouble(BigDecimal::doubleValue)
        .filter(level -> level > limits.low() && level < limits.high())
        .toArray();
  }

  private static double[] nearest(List<double[]> options, int count) {
    return Collections.min(
        options,
        Comparator.comparingDouble(levels -> Math.abs(Math.log(levels.length / (double) count))));
  }

  /** A level with as many digits as tell it from its neighbours, and at least four. */
  public static Label label(double level, double[] all) {
    double gap = Double.POSITIVE_INFINITY;
    for (double other : all) {
      gap = other == level ? gap : Math.min(gap, Math.abs(other - level));
    }
    int digits = (int) Math.max(4, Math.min(17, Math.log10(Math.abs(level) / gap) + 3));
    BigDecimal value =
        BigDecimal.valueOf(level).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = value.precision() - value.scale() - 1;
    if (exponent >= -4 && (exponent < 6 || value.scale() > -3)) {
      return Label.of(value.toPlainString().replace('-', '−'));
    }
    String mantissa = value.scaleByPowerOfTen(-exponent).toPlainString();
    return Label.of((mantissa + "e" + exponent).replace('-', '−'));
  }
}
