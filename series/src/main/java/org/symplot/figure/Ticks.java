package org.symplot.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.symplot.mark.Label;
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
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Ticks() {}

  /** Ticks for an axis of this length in points whose labels stand above one another. */
  static List<Tick> stacked(Limits limits, double length) {
    return choose(limits, length, STACKED_SPACING, 0);
  }

  /** Ticks for an axis of this length in points whose labels stand in a row. */
  static List<Tick> sideBySide(Limits limits, double length, double typeSize) {
    return choose(limits, length, SIDE_BY_SIDE_SPACING, DIGIT_WIDTH * typeSize);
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
  private static List<Tick> choose(
      Limits limits, double length, double spacing, double digitWidth) {
    BigDecimal span = span(limits);
    List<Tick> chosen = List.of();
    for (int rank = 3 * (exponent(span) - 1); ; rank++) {
      BigDecimal step = step(rank);
      double distance = length * step.divide(span, MathContext.DECIMAL64).doubleValue();
      List<Tick> ticks = ticks(limits, step);
      if (ticks.size() < 2) {
        return chosen;
      }
      chosen = ticks;
      int digits = ticks.stream().mapToInt(tick -> tick.label().text().length()).max().orElse(0);
      if (ticks.size() <= 16 && distance >= Math.max(spacing, (digits + 3) * digitWidth)) {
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
    int magnitude =
        values.stream()
            .filter(value -> value.signum() != 0)
            .mapToInt(Ticks::exponent)
            .max()
            .orElse(0);
    boolean plain = magnitude >= -4 && (magnitude < 6 || exponent(step) < 3);
    return values.stream()
        .map(
            value ->
                new Tick(
                    value.doubleValue(),
                    plain ? plain(value, step) : scientific(value, step, magnitude)))
        .toList();
  }

  private static Label plain(BigDecimal value, BigDecimal step) {
    return Label.of(digits(value, step).replace('-', '−'));
  }

  /** All labels of an axis share the exponent, so that they can be compared at a glance. */
  private static Label scientific(BigDecimal value, BigDecimal step, int exponent) {
    if (value.signum() == 0) {
      return Label.of("0");
    }
    String mantissa = digits(value.scaleByPowerOfTen(-exponent), step.scaleByPowerOfTen(-exponent));
    StringBuilder text = new StringBuilder(mantissa.replace('-', '−')).append("×10");
    Integer.toString(exponent)
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
    return Label.of(text.toString(), mantissa + "\\times10^{" + exponent + "}");
  }

  private static String digits(BigDecimal value, BigDecimal step) {
    return value.setScale(Math.max(0, -exponent(step)), RoundingMode.UNNECESSARY).toPlainString();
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

  private static int exponent(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }
}
