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
  private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?(inf|infinity|∞)");
  private static final double[] POWERS =
      IntStream.rangeClosed(0, 22).mapToDouble(k -> Double.parseDouble("1e" + k)).toArray();

  /** No number needs more characters, even the least double written out in full. */
  private static final int LONGEST_NUMBER = 1100;

  private static final int LONGEST_QUOTE = 40;

  private Cells() {}

  /** The start of a text, fit for a message. */
  static String quoted(String text) {
    return (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text)
        .replaceAll("[\\p{Cc}&&[^\\t]]", "?");
  }

  static boolean isMissing(String cell) {
    return cell.length() < 5 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** NaN if the cell holds no number. Thousands may be grouped by the other sign, or by spaces. */
  static double number(String cell, char decimal) {
    double plain = plain(cell, 0, cell.length(), decimal);
    if (!Double.isNaN(plain) || cell.length() > LONGEST_NUMBER) {
      return plain;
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
    return INFINITE.matcher(text).matches()
        ? (text.startsWith("-") ? -1 : 1) * Double.POSITIVE_INFINITY
        : Double.NaN;
  }

  /**
   * A part of a line as digits with an optional sign, point and exponent; otherwise NaN. With up to
   * 15 digits and a small exponent, one operation on exact doubles rounds correctly.
   */
  static double plain(String line, int from, int to, char decimal) {
    int at = afterSign(line, from, to);
    long digits = 0;
    int count = 0;
    int point = -1;
    for (; at < to; at++) {
      char sign = line.charAt(at);
      if (sign >= '0' && sign <= '9') {
        digits = 10 * digits + sign - '0';
        count++;
      } else if (sign == decimal && point < 0) {
        point = count;
      } else {
        break;
      }
    }
    int exponent = 0;
    if (at < to) {
      int first = afterSign(line, at + 1, to);
      if ((line.charAt(at) | 0x20) != 'e' || first >= to || to - first > 3) {
        return Double.NaN;
      }
      for (int k = first; k < to; k++) {
        if (line.charAt(k) < '0' || line.charAt(k) > '9') {
          return Double.NaN;
        }
        exponent = 10 * exponent + line.charAt(k) - '0';
      }
      exponent = line.charAt(at + 1) == '-' ? -exponent : exponent;
    }
    if (count == 0) {
      return Double.NaN;
    }
    exponent += point < 0 ? 0 : point - count;
    if (count > 15 || Math.abs(exponent) >= POWERS.length) {
      return Double.parseDouble(line.substring(from, to).replace(decimal, '.'));
    }
    double size = exponent < 0 ? digits / POWERS[-exponent] : digits * POWERS[exponent];
    return line.charAt(from) == '-' ? -size : size;
  }

  private static int afterSign(String line, int at, int to) {
    return at < to && (line.charAt(at) == '-' || line.charAt(at) == '+') ? at + 1 : at;
  }
}
