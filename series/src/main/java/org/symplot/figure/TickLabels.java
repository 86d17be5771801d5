package org.symplot.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.mark.Label;
import org.symplot.scene.Tick;

/** Writes the values of ticks. A label is always the whole value. */
final class TickLabels {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private TickLabels() {}

  /**
   * For multiples of a step. They share their decimals and exponent, so that they can be compared
   * at a glance.
   */
  static List<Tick> aligned(List<BigDecimal> values, BigDecimal step) {
    int magnitude =
        values.stream()
            .filter(value -> value.signum() != 0)
            .mapToInt(Ticks::exponent)
            .max()
            .orElse(0);
    boolean plain = magnitude >= -4 && (magnitude < 6 || Ticks.exponent(step) < 3);
    int shift = plain ? 0 : magnitude;
    int decimals = Math.max(0, shift - Ticks.exponent(step));
    return values.stream()
        .map(
            value ->
                new Tick(
                    value.doubleValue(),
                    plain || value.signum() != 0
                        ? label(
                            value
                                .scaleByPowerOfTen(-shift)
                                .setScale(decimals, RoundingMode.UNNECESSARY),
                            shift)
                        : Label.of("0")))
        .toList();
  }

  /**
   * For any increasing values. Those that are not short decimals get enough digits to tell
   * neighbours well apart.
   */
  static List<Tick> of(List<Double> values) {
    List<BigDecimal> rounded =
        IntStream.range(0, values.size()).mapToObj(i -> rounded(values, i)).toList();
    List<BigDecimal> nonZero = rounded.stream().filter(value -> value.signum() != 0).toList();
    int finest = nonZero.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    int coarsest = nonZero.stream().mapToInt(BigDecimal::scale).min().orElse(0);
    List<Tick> ticks =
        finest - coarsest <= 2
            ? aligned(rounded, BigDecimal.ONE.scaleByPowerOfTen(-finest))
            : rounded.stream().map(value -> alone(value, -4, 5)).toList();
    return IntStream.range(0, values.size())
        .mapToObj(i -> new Tick(values.get(i), ticks.get(i).label()))
        .toList();
  }

  private static BigDecimal rounded(List<Double> values, int index) {
    double value = values.get(index);
    double gap =
        Math.min(
            index > 0 ? value - values.get(index - 1) : Double.POSITIVE_INFINITY,
            index + 1 < values.size() ? values.get(index + 1) - value : Double.POSITIVE_INFINITY);
    BigDecimal exact = BigDecimal.valueOf(value).round(new MathContext(15)).stripTrailingZeros();
    if (Double.isFinite(gap) && Math.abs(value) < 1e-12 * gap && exact.precision() > 6) {
      return BigDecimal.ZERO;
    }
    int digits = 3 + (int) Math.max(0, Math.min(14, Math.log10(Math.abs(value) / gap)));
    return exact.precision() <= 6
        ? exact
        : BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
  }

  /** A value with just the digits that it needs, written out if its exponent is within bounds. */
  static Tick alone(BigDecimal value, int leastPlain, int greatestPlain) {
    int exponent = value.signum() == 0 ? 0 : Ticks.exponent(value);
    int shift = exponent >= leastPlain && exponent <= greatestPlain ? 0 : exponent;
    return new Tick(
        value.doubleValue(), label(value.scaleByPowerOfTen(-shift).stripTrailingZeros(), shift));
  }

  static Label power(int exponent) {
    StringBuilder text = new StringBuilder("10");
    Integer.toString(exponent)
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
    return Label.of(text.toString(), "10^{" + exponent + "}");
  }

  private static Label label(BigDecimal mantissa, int exponent) {
    String digits = mantissa.toPlainString();
    String text = digits.replace('-', '−');
    Label power = power(exponent);
    return exponent == 0
        ? Label.of(text)
        : Label.of(text + "×" + power.text(), digits + "\\times" + power.latex().orElseThrow());
  }
}
