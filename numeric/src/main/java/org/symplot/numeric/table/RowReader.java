package org.symplot.numeric.table;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;

/**
 * Turns lines of data into numbers.
 *
 * @param origin the first instant, if the first column has dates or times
 */
record RowReader(Dialect dialect, Heading heading, Optional<Instant> origin, boolean dayFirst) {
  /**
   * What some lines hold.
   *
   * @param words the fault of the first line of words, which are a footer if no data follows them
   * @param fault why the reading ended early
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Slice(double[][] columns, int rows, Optional<String> words, Optional<String> fault) {}

  /** Reads lines, the first of which has this number. */
  Slice read(List<String> lines, long number) {
    Splitter splitter = new Splitter(dialect.separator());
    double[][] columns = new double[heading.numeric().size()][];
    Arrays.setAll(columns, k -> new double[heading.numeric().get(k) ? lines.size() : 0]);
    boolean plain =
        origin.isEmpty()
            && !heading.joined()
            && !heading.numeric().contains(false)
            && heading.cellUnits().isEmpty()
            && dialect.separator() != dialect.decimal();
    Optional<String> words = Optional.empty();
    int count = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (plain && words.isEmpty() && fillPlainly(line, columns, count)) {
        count++;
        continue;
      }
      String[] cells;
      try {
        cells = Splitter.isComment(line) ? new String[0] : splitter.cells(line);
      } catch (InputException tooWide) {
        return new Slice(columns, count, words, Optional.ofNullable(tooWide.getMessage()));
      }
      cells = heading.joined() ? Splitter.joined(cells) : cells;
      if (cells.length == 0) {
        continue;
      }
      Optional<String> fault = fill(cells, columns, count, number + i);
      if (fault.isPresent()
          && Stream.of(cells).noneMatch(dialect::isValue)
          && !cells[0].matches("[-+]?\\d.*")) {
        words = words.or(() -> fault);
      } else if (fault.isPresent() || words.isPresent()) {
        return new Slice(columns, count, words, words.or(() -> fault));
      } else {
        count++;
      }
    }
    return new Slice(columns, count, words, Optional.empty());
  }

  /** Most lines are bare numbers between single separators, and need not be cut into strings. */
  private boolean fillPlainly(String line, double[][] columns, int row) {
    int from = 0;
    for (int k = 0; k < columns.length; k++) {
      while (from < line.length() && line.charAt(from) == ' ') {
        from++;
      }
      int to = k == columns.length - 1 ? line.length() : line.indexOf(dialect.separator(), from);
      columns[k][row] = Cells.plain(line, from, to, dialect.decimal());
      if (Double.isNaN(columns[k][row])) {
        return false;
      }
      from = to + 1;
    }
    return true;
  }

  private Optional<String> fill(String[] cells, double[][] columns, int row, long line) {
    if (cells.length > columns.length
        || (dialect.separator() == ' '
            && cells.length < columns.length
            && !heading.numeric().contains(false))) {
      return Optional.of(
          "There are "
              + cells.length
              + " cells in line "
              + line
              + ", and "
              + columns.length
              + " in the others. Mend it, or start it with # to leave it out.");
    }
    for (int k = 0; k < columns.length; k++) {
      if (columns[k].length > 0) {
        String cell = k < cells.length ? cells[k] : "";
        columns[k][row] =
            k == 0 && origin.isPresent() ? seconds(cell, origin.get()) : number(cell, k);
        if (Double.isNaN(columns[k][row]) && !Cells.isMissing(cell)) {
          return Optional.of(badCell(cell, line, k));
        }
      }
    }
    return Optional.empty();
  }

  /** Among 1k and 2k, a bare 900 is not in the column's unit. Only 0 is the same in all. */
  private double number(String cell, int column) {
    String bare = heading.cellUnits().bare(cell, column);
    double value = Cells.number(bare, dialect.decimal());
    boolean unitless = !heading.cellUnits().unit(column).isEmpty() && bare.equals(cell);
    return unitless && value != 0 ? Double.NaN : value;
  }

  private String badCell(String cell, long line, int column) {
    String unit = heading.cellUnits().unit(column);
    String wanted =
        column == 0 && origin.isPresent()
            ? "date or time"
            : unit.isEmpty() ? "number" : "number in " + unit + " like the others";
    return ("The cell '" + Cells.quoted(cell) + "' in line " + line + ", column " + (column + 1))
        + (", is not a " + wanted + ". Mend it, or empty it for a gap.");
  }

  private double seconds(String cell, Instant from) {
    return Stamps.read(cell, dayFirst)
        .map(instant -> Duration.between(from, instant))
        .map(span -> span.getSeconds() + span.getNano() / 1e9)
        .orElse(Double.NaN);
  }
}
