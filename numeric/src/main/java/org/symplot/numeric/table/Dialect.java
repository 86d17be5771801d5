package org.symplot.numeric.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;

/** How a file separates its cells and writes its decimals. */
record Dialect(char separator, char decimal) {
  /** In the order in which they win a tie. */
  private static final String SEPARATORS = "\t;|, ";

  private record Reading(Dialect dialect, double share, int width) {}

  /** The one under which the greatest share of the last lines' cells are numbers. */
  static Dialect of(
      List<String> lines, Optional<Character> separator, Optional<Character> decimal) {
    List<String> content =
        lines.stream().filter(line -> !line.isBlank() && !Splitter.isComment(line)).toList();
    List<Reading> readings = new ArrayList<>();
    for (char sign : separator.map(String::valueOf).orElse(SEPARATORS).toCharArray()) {
      Splitter splitter = new Splitter(sign);
      List<String[]> cells = content.stream().map(splitter::cells).toList();
      List<String[]> rows = cells.stream().map(CellUnits.of(cells)::bare).toList();
      for (char point : decimal.map(String::valueOf).orElse(".,").toCharArray()) {
        readings.add(read(new Dialect(sign, point), rows));
      }
    }
    double best = readings.stream().mapToDouble(Reading::share).max().orElseThrow();
    if (best == 0) {
      throw new InputException(
          "No rows of numbers were found. Give a text file with a row for each sample.");
    }
    List<Reading> tied = readings.stream().filter(reading -> reading.share == best).toList();
    int widest = tied.stream().mapToInt(Reading::width).max().orElseThrow();
    Dialect chosen =
        tied.stream().filter(reading -> reading.width == widest).findFirst().orElseThrow().dialect;
    return chosen.settled(tied, widest, content);
  }

  /** Rows without any number are headings in every dialect, and do not count. */
  private static Reading read(Dialect dialect, List<String[]> rows) {
    long numbers = 0;
    long cells = 0;
    int width = 0;
    for (String[] row : rows.subList(rows.size() / 4, rows.size())) {
      if (Stream.of(row).anyMatch(cell -> cell.chars().anyMatch(Character::isDigit))) {
        cells += Stream.of(row).filter(cell -> !Cells.isMissing(cell)).count();
        numbers += Stream.of(row).filter(dialect::isValue).count();
        width = Math.max(width, Stamps.isSplit(row) ? row.length - 1 : row.length);
      }
    }
    return new Reading(dialect, numbers == 0 ? 0 : (double) numbers / cells, width);
  }

  boolean isValue(String cell) {
    return !Double.isNaN(Cells.number(cell, decimal)) || Stamps.isStamp(cell);
  }

  /** A comma may separate cells, decimals or thousands. What the file leaves open is refused. */
  private Dialect settled(List<Reading> tied, int width, List<String> lines) {
    Predicate<Dialect> possible =
        other -> tied.stream().anyMatch(reading -> reading.dialect.equals(other));
    Dialect oneColumn = new Dialect(';', ',');
    if (separator == ',' && width == 2 && possible.test(oneColumn)) {
      Optional<String> heading =
          lines.stream().takeWhile(line -> !line.matches("\\s*[-+]?\\d.*")).reduce((a, b) -> b);
      return heading
          .map(names -> names.contains(",") ? this : oneColumn)
          .orElseThrow(
              () ->
                  new InputException(
                      "A line such as "
                          + Cells.quoted(lines.get(0).strip())
                          + " could be two columns, or one with a decimal comma. Say which with --separator , or --decimal , (separator or decimal in Java)."));
    }
    Dialect commas = new Dialect(separator, ',');
    if (decimal == '.' && possible.test(commas)) {
      Splitter splitter = new Splitter(separator);
      Optional<String> grouped =
          lines.stream()
              .skip(lines.size() / 4)
              .flatMap(line -> Stream.of(splitter.cells(line)))
              .filter(cell -> cell.matches("[-+−]?\\d{1,3},\\d{3}(\\D.*)?"))
              .findFirst();
      if (grouped.isPresent() && separator != ';') {
        throw new InputException(
            "The comma in "
                + Cells.quoted(grouped.get())
                + " could mark decimals or thousands. Give the decimal sign with --decimal (decimal in Java).");
      }
      return grouped.isPresent() ? commas : this;
    }
    return this;
  }
}
