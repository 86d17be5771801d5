package org.symplot.numeric.table;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.symplot.numeric.InputException;

/** Dates and times as cells hold them. One without a zone counts as UTC. */
final class Stamps {
  private static final String DATE = "(\\d{4}|\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d{1,2})";
  private static final String TIME =
      "(\\d{1,2}):([0-5]\\d)(?::([0-5]\\d|60)(?:[.,](\\d{1,9}))?)? ?([AaPp][Mm])? ?(Z|UTC|[-+]\\d\\d(?::?\\d\\d)?)?";
  private static final Pattern STAMP =
      Pattern.compile("(?:" + DATE + ")?(?:(?:^|[T ] *)" + TIME + ")?");

  private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec ";
  private static final Pattern NAMED =
      Pattern.compile(
          "(?:(\\d\\d?)[- ](\\p{Alpha}{3,9})[- ]|(\\p{Alpha}{3,9}) (\\d\\d?),? )(\\d{4})(.*)");

  private Stamps() {}

  /** With a date such as 13 Jan 2024 or January 13, 2024 written as 2024-1-13. */
  private static String numbered(String cell) {
    Matcher parts = NAMED.matcher(cell);
    if (!parts.matches()) {
      return cell;
    }
    boolean dayFirst = parts.group(1) != null;
    int at =
        MONTHS.indexOf(
            parts.group(dayFirst ? 2 : 3).substring(0, 3).toLowerCase(Locale.ROOT) + " ");
    return at < 0
        ? cell
        : parts.group(5)
            + "-"
            + (at / 4 + 1)
            + "-"
            + parts.group(dayFirst ? 1 : 4)
            + parts.group(6);
  }

  static boolean isStamp(String cell) {
    return cell.length() > 3 && STAMP.matcher(numbered(cell)).matches();
  }

  static boolean hasDate(String cell) {
    return isStamp(cell) && !cell.matches("\\d+:.*");
  }

  /** Whether a date and a time stand in cells of their own. */
  static boolean isSplit(String[] cells) {
    return cells.length > 1
        && hasDate(cells[0])
        && !cells[0].contains(":")
        && isStamp(cells[1])
        && !hasDate(cells[1]);
  }

  /** Whether the day comes first, if any of these cells tells. Points always put it first. */
  static boolean dayFirst(List<String> cells) {
    boolean doubtful = false;
    for (String cell : cells) {
      Matcher parts = STAMP.matcher(numbered(cell));
      if (parts.matches() && parts.group(1) != null && parts.group(1).length() < 4) {
        if (parts.group(2).equals(".") || Integer.parseInt(parts.group(1)) > 12) {
          return true;
        }
        if (Integer.parseInt(parts.group(3)) > 12) {
          return false;
        }
        doubtful = true;
      }
    }
    if (doubtful) {
      throw new InputException(
          "The date "
              + cells.get(0)
              + " could have the day or the month first. Say which with --dates dmy or mdy, or dayFirst(...).");
    }
    return true;
  }

  /** A time without a date is on the first day of 1970. */
  static Optional<Instant> read(String cell, boolean dayFirst) {
    Matcher parts = STAMP.matcher(numbered(cell));
    if (cell.isEmpty() || !parts.matches()) {
      return Optional.empty();
    }
    IntUnaryOperator field =
        group -> parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    try {
      LocalDate date = LocalDate.EPOCH;
      if (parts.group(1) != null && parts.group(1).length() == 4) {
        date = LocalDate.of(field.applyAsInt(1), field.applyAsInt(3), field.applyAsInt(4));
      } else if (parts.group(1) != null) {
        int year =
            field.applyAsInt(4)
                + (parts.group(4).length() == 4 ? 0 : field.applyAsInt(4) < 70 ? 2000 : 1900);
        date =
            LocalDate.of(
                year, field.applyAsInt(dayFirst ? 3 : 1), field.applyAsInt(dayFirst ? 1 : 3));
      }
      String half = parts.group(9);
      int hour =
          half == null
              ? field.applyAsInt(5)
              : field.applyAsInt(5) % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
      String zone = parts.group(10);
      return Optional.of(
          date.atStartOfDay()
              .toInstant(zone == null || zone.equals("UTC") ? ZoneOffset.UTC : ZoneOffset.of(zone))
              .plusSeconds(3600L * hour + 60L * field.applyAsInt(6) + field.applyAsInt(7))
              .plusNanos(
                  parts.group(8) == null
                      ? 0
                      : Long.parseLong((parts.group(8) + "00000000").substring(0, 9))));
    } catch (DateTimeException impossible) {
      return Optional.empty();
    }
  }
}
