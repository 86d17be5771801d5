package org.symplot.packaging;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Printed text without what may differ from one processor or JDK to the next. */
final class Printed {
  private static final Pattern ROUNDING_ERROR =
      Pattern.compile("(?<![\\d.])\\d(\\.\\d+)?[eE]-1[3-9]( at t = [\\d.]+)?");
  private static final Pattern LONG_DECIMAL = Pattern.compile("\\d+\\.\\d{11,}");

  private Printed() {}

  static String comparable(String text) {
    String lines = text.strip().replaceAll(" +\n", "\n");
    return LONG_DECIMAL
        .matcher(ROUNDING_ERROR.matcher(lines).replaceAll("(below 1e-12)"))
        .replaceAll(number -> new BigDecimal(number.group(), new MathContext(10)).toPlainString());
  }
}
