package org.symplot.numeric.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;

/**
 * Where the data of a file starts, and what its columns are.
 *
 * @param start the index of the first line of data
 * @param numeric for each cell of a row, whether its column holds values and not words
 * @param joined whether a date and a time in two cells make the first column
 */
record Heading(
    int start, ColumnNames columns, List<Boolean> numeric, boolean joined, CellUnits cellUnits) {
  static Heading of(List<String> lines, Dialect dialect) {
    Splitter splitter = new Splitter(dialect.separator());
    List<String[]> raw =
        lines.stream()
            .map(line -> Splitter.isComment(line) ? new String[0] : splitter.cells(line))
            .toList();
    boolean joined =
        raw.stream().filter(Stamps::isSplit).count() * 2
                > raw.stream().filter(row -> row.length > 0).count() - 3
            && raw.stream().anyMatch(Stamps::isSplit);
    List<String[]> whole =
        raw.stream()
            .map(row -> joined && Stamps.isSplit(row) ? Splitter.joined(row) : row)
            .toList();
    CellUnits cellUnits = CellUnits.of(whole);
    List<String[]> rows = whole.stream().map(cellUnits::bare).toList();
    List<Boolean> numeric = kinds(rows, dialect);
    int start = start(rows, numeric, dialect);
    List<String[]> above = new ArrayList<>();
    for (int line = start - 1; line >= 0 && above.size() < 2; line--) {
      String[] cells =
          Splitter.isComment(lines.get(line))
              ? commented(lines.get(line), dialect, numeric.size())
              : raw.get(line);
      cells = joined && cells.length > numeric.size() ? Splitter.joined(cells) : cells;
      if (cells.length > 0 && Stream.of(cells).noneMatch(dialect::isValue)) {
        above.add(0, cells);
      } else if (!above.isEmpty() || cells.length > 0) {
        break;
      }
    }
    return new Heading(
        start, ColumnNames.of(above, numeric.size(), cellUnits), numeric, joined, cellUnits);
  }

  /** A column holds values if most of its filled cells in the later rows are such. */
  private static List<Boolean> kinds(List<String[]> rows, Dialect dialect) {
    List<String[]> valued =
        rows.stream().filter(row -> Stream.of(row).anyMatch(dialect::isValue)).toList();
    List<String[]> later = valued.subList(valued.size() / 2, valued.size());
    int longest = later.stream().mapToInt(row -> row.length).max().orElse(0);
    // A lone row that is too long is a fault, and no further column.
    int width =
        IntStream.rangeClosed(1, longest)
            .filter(
                w -> later.size() < 3 || later.stream().filter(row -> row.length >= w).count() > 1)
            .max()
            .orElse(0);
    int named =
        rows.stream()
            .takeWhile(row -> Stream.of(row).noneMatch(dialect::isValue))
            .filter(row -> row.length > 0)
            .reduce((a, b) -> b)
            .map(
                row ->
                    Math.min(
                        row.length, valued.stream().mapToInt(data -> data.length).max().orElse(0)))
            .orElse(0);
    return IntStream.range(0, Math.max(width, dialect.separator() == ' ' ? 0 : named))
        .mapToObj(
            column ->
                later.stream()
                        .filter(row -> column < row.length && !Cells.isMissing(row[column]))
                        .mapToInt(
                            row ->
                                dialect.isValue(row[column])
                                        && (column == 0 || !Stamps.isStamp(row[column]))
                                    ? 1
                                    : -1)
                        .sum()
                    >= 0)
        .toList();
  }

  /** The first row that fits, unless a heading follows it closely. A garbled number fits too. */
  private static int start(List<String[]> rows, List<Boolean> numeric, Dialect dialect) {
    int start = -1;
    int found = 0;
    int lastValued = rows.size() - 1;
    while (lastValued >= 0 && Stream.of(rows.get(lastValued)).noneMatch(dialect::isValue)) {
      lastValued--;
    }
    for (int line = 0; line < rows.size() && found < 3; line++) {
      String[] row = rows.get(line);
      boolean valued = Stream.of(row).anyMatch(dialect::isValue);
      boolean fits =
          IntStream.range(0, Math.min(row.length, numeric.size()))
              .allMatch(
                  k ->
                      !numeric.get(k)
                          || Cells.isMissing(row[k])
                          || dialect.isValue(row[k])
                          || row[k].matches("[-+]?\\w?[.,]?\\d.*"));
      if (valued && fits) {
        start = start < 0 ? line : start;
        found++;
      } else if (!valued
          && row.length >= numeric.size()
          && line < lastValued
          && Stream.of(row).noneMatch(Cells::isMissing)
          && (start <= 0
              || rows.get(start - 1).length < numeric.size()
              || Stream.of(rows.get(start - 1)).anyMatch(dialect::isValue))) {
        start = -1;
        found = 0;
      }
    }
    if (start < 0) {
      throw new InputException(
          "No rows of numbers were found. Give the lines to pass over with --skip (skip in Java).");
    }
    return withBadRows(start, rows, numeric.size(), dialect);
  }

  /** Full rows between the names and the first good row are data too, so that faults are told. */
  private static int withBadRows(int start, List<String[]> rows, int width, Dialect dialect) {
    int first = start;
    int numbered = start;
    for (int line = start - 1; line >= 0; line--) {
      String[] row = rows.get(line);
      if (row.length == width && Stream.of(row).noneMatch(dialect::isValue)) {
        return first;
      } else if (row.length == width) {
        first = line;
        numbered = dialect.isValue(row[0]) ? line : numbered;
      } else if (row.length > 0) {
        break;
      }
    }
    return numbered;
  }

  private static String[] commented(String line, Dialect dialect, int width) {
    String text = line.replaceFirst("^\\s*[#%!/]+", "").strip();
    return Stream.of('|', dialect.separator(), '\t', ';', ',', ' ')
        .map(sign -> new Splitter(sign).cells(text))
        .filter(cells -> cells.length == width)
        .findFirst()
        .orElse(new String[0]);
  }
}
