package org.symplot.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.symplot.mark.Limits;
import org.symplot.scene.Tick;

/**
 * Chooses ticks at multiples of 1, 2 or 5 times a power of ten. The arithmetic is decimal, so a
 * label is exactly its tick's value at any magnitude and offset.
 */
final class Ticks {
  private static final double STACKED_SPACING = 38;
  private static final double SIDE_BY_SIDE_SPACING = 58;
  private static final double DIGIT_WIDTH = 0.62;
  private static final int[] MULTIPLES = {1, 2, 5};
  private static final int[] DEGREES = {5, 10, 15, 45, 90, 180, 360, 720, 1080, 1800, 3600};

  private Ticks() {}

  /**
   * The room for ticks: an axis' length, the least distance between ticks, and the width of a digit
   * along the axis, in points.
   */
  record Run(double length, double spacing, double digitWidth) {
    /** For labels that stand above one another. */
    static Run stacked(double length) {
      return new Run(length, Math.min(STACKED_SPACING, Math.max(28, length / 8)), 0);
    }

    /** For labels that stand in a row. */
    static Run sideBySide(double length, double typeSize) {
      return new Run(length, SIDE_BY_SIDE_SPACING, DIGIT_WIDTH * typeSize);
    }

    Run times(double factor) {
      return new Run(factor * length, spacing, digitWidth);
    }

    /** Whether these ticks have room at a distance, given as a share of the axis. */
    boolean fits(List<Tick> ticks, double share) {
      int digits = ticks.stream().mapToInt(tick -> tick.label().text().length()).max().orElse(0);
      return ticks.size() <= 16 && share * length >= Math.max(spacing, (digits + 3) * digitWidth);
    }
  }

  /**
   * Ticks at the usual fractions and multiples of a turn. Very small and very large spans get
   * decimal ones.
   */
  static List<Tick> ofDegrees(Limits limits, Run run) {
    double span = limits.high() - limits.low();
    for (int step : DEGREES) {
      if (span >= 30 && span / step < 16) {
        List<Tick> ticks = ticks(limits, BigDecimal.valueOf(step).stripTrailingZeros());
        if (ticks.size() > 1 && run.fits(ticks, 1.2 * step / span)) {
          return ticks;
        }
      }
    }
    return of(limits, run);
  }

  /** Moves ends that fall just short of a round number onto it, so that it gets a tick. */
  static Limits roundedIfClose(Limits limits) {
    BigDecimal span = span(limits);
    BigDecimal step =
        step(3 * exponent(span) - (span.movePointLeft(exponent(span)).doubleValue() < 3 ? 3 : 1));
    double low = multiple(limits.low(), step, RoundingMode.FLOOR).doubleValue();
    double high = multiple(limits.high(), step, RoundingMode.CEILING).doubleValue();
    return new Limits(
        limits.fraction(low) > -0.01 ? Math.min(low, limits.low()) : limits.low(),
        limits.fraction(high) < 1.01 ? Math.max(high, limits.high()) : limits.high());
  }

  /** The finest step that leaves room, or else the coarsest that still gives two ticks. */
  static List<Tick> of(Limits limits, Run run) {
    BigDecimal span = span(limits);
    List<Tick> chosen = List.of();
    for (int rank = 3 * (exponent(span) - 1); ; rank++) {
      BigDecimal step = step(rank);
      double share = step.divide(span, MathContext.DECIMAL64).doubleValue();
      List<Tick> ticks = ticks(limits, step);
      if (ticks.size() < 2) {
        return chosen;
      }
      chosen = ticks;
      if (run.fits(ticks, share)) {
        return chosen;
      }
    }
  }

  private static List<Tick> ticks(Limits limits, BigDecimal step) {
    BigDecimal first = multiple(limits.low(), step, RoundingMode.FLOOR);
    BigDecimal last = multiple(limits.high(), step, RoundingMode.CEILING);
    List<BigDecimal> values = new ArrayList<>();
    for (BigDecimal value = first; value.compareTo(last) <= 0; value = value.add(step)) {
      if (limits.contains(value.doubleValue())) {
        values.add(value);
      }
    }
    return TickLabels.aligned(values, step);
  }

  private static BigDecimal step(int rank) {
    return BigDecimal.valueOf(MULTIPLES[Math.floorMod(rank, 3)], -Math.floorDiv(rank, 3));
  }

  private static BigDecimal multiple(double value, BigDecimal step, RoundingMode direction) {
    return BigDecimal.valueOf(value).divide(step, 0, direction).multiply(step);
  }

  private static BigDecimal span(Limits limits) {
    return BigDecimal.valueOf(limits.high()).subtract(BigDecimal.valueOf(limits.low()));
  }

  static int exponent(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }
}
