package org.symplot.numeric.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers as the descriptions of values show them: with six digits, in any locale. */
public final class Numerals {
  private static final MathContext DIGITS = new MathContext(6);
  private static final int MOST_LISTED = 8;

  private Numerals() {}

  public static String of(double x) {
    if (!Double.isFinite(x)) {
      return Double.toString(x);
    }
    BigDecimal rounded = rounded(x);
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 6
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** A finite number to those six digits. */
  public static BigDecimal rounded(double x) {
    return new BigDecimal(x, DIGITS).stripTrailingZeros();
  }

  public static String of(OptionalDouble x, String unit) {
    return x.isPresent() ? of(x.getAsDouble()) + unit : "none";
  }

  public static String plusMinus(double value, double uncertainty) {
    return of(value) + " ± " + of(uncertainty);
  }

  /** As in {@code a = 1 ± 0.1, b = 2 ± 0.3}. */
  public static String plusMinus(Map<String, Double> values, Map<String, Double> uncertainties) {
    return values.entrySet().stream()
        .map(
            one ->
                one.getKey()
                    + " = "
                    + plusMinus(one.getValue(), uncertainties.getOrDefault(one.getKey(), 0.0)))
        .collect(Collectors.joining(", "));
  }

  public static String list(double[] values) {
    return list(values.length, k -> of(values[k]));
  }

  /** In brackets. Of a long list, the first few and the count. */
  public static String list(int size, IntFunction<String> item) {
    return IntStream.range(0, Math.min(size, MOST_LISTED))
        .mapToObj(item)
        .collect(
            Collectors.joining(", ", "[", size > MOST_LISTED ? ", ... " + size + " in all]" : "]"));
  }

  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
