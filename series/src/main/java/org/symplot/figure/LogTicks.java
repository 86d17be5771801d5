package org.symplot.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.symplot.mark.Limits;
import org.symplot.scene.Scale;
import org.symplot.scene.Tick;

/**
 * Chooses the ticks of a logarithmic axis: decades, thinned when they are many and filled in when
 * they are few.
 */
final class LogTicks {
  private static final int[] STRIDES = {1, 2, 3, 5, 10, 20, 50, 100, 200};
  private static final int[] DIGITS = {1, 2, 3, 4, 5, 6, 7, 8, 9};
  private static final int[][] FILLINGS = {DIGITS, {1, 2, 3, 5, 7}, {1, 2, 5}, {1, 3}};

  /**
   * The least length in points of a decade that shows its digits, and of one that gets a minor
   * tick.
   */
  private static final double DIVIDED_DECADE = 34;

  private static final double MARKED_DECADE = 6;

  private LogTicks() {}

  static MappedAxis addTo(MappedAxis axis, Ticks.Run run) {
    Limits limits = axis.limits();
    double decades = MappedAxis.logOfRatio(limits.high(), limits.low()) / Math.log(10);
    List<Tick> major = List.of();
    if (multiples(axis, 1).size() < 3) {
      major = decades < 0.5 ? List.of() : filled(axis, run);
      if (major.size() < 3 && decades < 1) {
        // Even steps are closest at the high end, which therefore decides their size.
        double squeeze = (1 - limits.low() / limits.high()) / (decades * Math.log(10));
        return axis.withTicks(Ticks.of(limits, run.times(squeeze)), List.of());
      }
    }
    if (major.size() < 2) {
      major = powers(axis, run, decades);
    }
    Set<Double> taken = major.stream().map(Tick::value).collect(Collectors.toSet());
    double decade = run.length() / decades;
    List<BigDecimal> minor =
        decade >= DIVIDED_DECADE
            ? multiples(axis, DIGITS)
            : decade >= MARKED_DECADE ? multiples(axis, 1) : List.of();
    return axis.withTicks(
        major,
        minor.stream()
            .map(BigDecimal::doubleValue)
            .filter(value -> !taken.contains(value))
            .toList());
  }

  /** Moves ends that fall just short of a power of ten onto it, so that it gets a tick. */
  static Limits roundedIfClose(Limits limits) {
    MappedAxis axis = MappedAxis.of(Scale.LOG, limits);
    double low = Math.pow(10, Math.floor(Math.log10(limits.low())));
    double high = Math.pow(10, Math.ceil(Math.log10(limits.high())));
    return new Limits(
        axis.fraction(low) > -0.01 ? Math.min(low, limits.low()) : limits.low(),
        axis.fraction(high) < 1.01 ? Math.max(high, limits.high()) : limits.high());
  }

  /** The densest filling of the decades that has room, or else the sparsest. */
  private static List<Tick> filled(MappedAxis axis, Ticks.Run run) {
    List<Tick> ticks = List.of();
    for (int[] digits : FILLINGS) {
      List<BigDecimal> values = multiples(axis, digits);
      boolean plain = values.stream().allMatch(value -> isPlain(Ticks.exponent(value)));
      ticks =
          values.stream()
              .map(value -> TickLabels.alone(value, plain ? -9 : 0, plain ? 9 : 0))
              .toList();
      double closest = 1;
      for (int i = 1; i < ticks.size(); i++) {
        closest =
            Math.min(
                closest,
                axis.fraction(ticks.get(i).value()) - axis.fraction(ticks.get(i - 1).value()));
      }
      if (run.fits(ticks, 1.3 * closest)) {
        break;
      }
    }
    return ticks;
  }

  private static List<Tick> powers(MappedAxis axis, Ticks.Run run, double decades) {
    List<BigDecimal> all = multiples(axis, 1);
    boolean plain = all.stream().allMatch(value -> isPlain(Ticks.exponent(value)));
    List<Tick> chosen = List.of();
    for (int stride : STRIDES) {
      List<Tick> ticks =
          all.stream()
              .filter(value -> Ticks.exponent(value) % stride == 0)
              .map(
                  value ->
                      plain
                          ? TickLabels.alone(value, -9, 9)
                          : new Tick(value.doubleValue(), TickLabels.power(Ticks.exponent(value))))
              .toList();
      if (ticks.size() < 2 && stride > 1) {
        break;
      }
      chosen = ticks;
      if (run.fits(ticks, 1.2 * stride / decades)) {
        break;
      }
    }
    return chosen;
  }

  private static boolean isPlain(int exponent) {
    return exponent >= -3 && exponent <= 4;
  }

  /** These digits times every power of ten, within the limits. */
  private static List<BigDecimal> multiples(MappedAxis axis, int... digits) {
    List<BigDecimal> values = new ArrayList<>();
    int last = (int) Math.ceil(Math.log10(axis.limits().high()));
    for (int exponent = (int) Math.floor(Math.log10(axis.limits().low()));
        exponent <= last;
        exponent++) {
      for (int digit : digits) {
        BigDecimal value = BigDecimal.valueOf(digit, -exponent);
        if (axis.isSeen(value.doubleValue())) {
          values.add(value);
        }
      }
    }
    return values;
  }
}
