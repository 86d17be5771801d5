package org.symplot.numeric.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Numbers as cells hold them. */
final class Cells {
  private static final Set<String> MISSING =
      Set.of("", "nan", "-nan", "na", "n/a", "#n/a", "#nv", "null", "none", "-", "--", "---");
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([,' \\u00a0\\u202f]\\d{3})+(\\.\\d*)?");
  private static final double[] POWERS =
      IntStream.rangeClosed(0, 22).mapToDouble(k -> Double.parseDouble("1e" + k)).toArray();

  private Cells() {}

  static boolean isMissing(String cell) {
    return cell.length() < 5 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** NaN if the cell holds no number. Thousands may be grouped by the other sign, or by spaces. */
  static double number(String cell, char decimal) {
    double quick = quick(cell, decimal);
    if (!Double.isNaN(quick)) {
      return quick;
    }
    String text =
        decimal == '.' ? cell : cell.replace('.', '\0').replace(',', '.').replace('\0', ',');
    text = text.replace('−', '-').replace('D', 'E').replace('d', 'e');
    if (PLAIN.matcher(text).matches()) {
      return Double.parseDouble(text);
    }
    if (GROUPED.matcher(text).matches()) {
      return Double.parseDouble(text.replaceAll("[^-\\d.]", ""));
    }
    return text.matches("(?i)[-+]?(inf|infinity|∞)")
        ? (text.startsWith("-") ? -1 : 1) * Double.POSITIVE_INFINITY
        : Double.NaN;
  }

  /** With up to 15 digits and a small exponent, one operation on exact doubles rounds correctly. */
  private static double quick(String cell, char decimal) {
    int length = cell.length();
    int at = length > 0 && (cell.charAt(0) == '-' || cell.charAt(0) == '+') ? 1 : 0;
    long digits = 0;
    int count = 0;
    int point = -1;
    for (; at < length; at++) {
      char sign = cell.charAt(at);
      if (sign >= '0' && sign <= '9') {
        digits = 10 * digits + sign - '0';
        count++;
      } else if (sign == decimal && point < 0) {
        point = count;
      } else {
        break;
      }
    }
    int exponent = point < 0 ? 0 : point - count;
    if (at < length) {
      int first =
          at
              + (at + 1 < length && (cell.charAt(at + 1) == '-' || cell.charAt(at + 1) == '+')
                  ? 2
                  : 1);
      if ((cell.charAt(at) | 0x20) != 'e' || first >= length || length - first > 3) {
        return Double.NaN;
      }
      for (int k = first; k < length; k++) {
        if (cell.charAt(k) < '0' || cell.charAt(k) > '9') {
          return Double.NaN;
        }
      }
      exponent += Integer.parseInt(cell, at + 1, length, 10);
    }
    if (count == 0) {
      return Double.NaN;
    }
    if (count > 15 || Math.abs(exponent) >= POWERS.length) {
      return Double.parseDouble(cell.replace(decimal, '.'));
    }
    double size = exponent < 0 ? digits / POWERS[-exponent] : digits * POWERS[exponent];
    return cell.charAt(0) == '-' ? -size : size;
  }
}
