package org.symplot.numeric.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The units that stand in the cells themselves, as in "0.5 s".
 *
 * @param units for each column, the unit that most of its cells end in; empty if there is none
 */
record CellUnits(List<String> units) {
  private static final Pattern QUANTITY =
      Pattern.compile(
          "([-+−]?[\\d.,]++(?:[eE][-+]?\\d++)?+)\\h?([\\p{L}%‰°℃][\\p{L}°/²³·^\\d]{0,11})");

  /** The first rows, which may be titles, do not count. */
  static CellUnits of(List<String[]> rows) {
    List<String[]> later = rows.subList(rows.size() / 4, rows.size());
    int width = later.stream().mapToInt(row -> row.length).max().orElse(0);
    return new CellUnits(IntStream.range(0, width).mapToObj(k -> commonest(later, k)).toList());
  }

  private static String commonest(List<String[]> rows, int column) {
    Map<String, Integer> counts = new HashMap<>();
    int cells = 0;
    for (String[] row : rows) {
      if (column < row.length && row[column].chars().anyMatch(Character::isDigit)) {
        counts.merge(unitOf(row[column]), 1, Integer::sum);
        cells++;
      }
    }
    for (Map.Entry<String, Integer> count : counts.entrySet()) {
      // One cell alone may as well be a slip of the keyboard.
      if (count.getValue() > Math.max(1, cells / 2)) {
        return count.getKey();
      }
    }
    return "";
  }

  private static String unitOf(String cell) {
    Matcher parts = QUANTITY.matcher(cell);
    return parts.matches() && Double.isNaN(Cells.number(cell, '.')) ? parts.group(2) : "";
  }

  String unit(int column) {
    return column < units.size() ? units.get(column) : "";
  }

  boolean isEmpty() {
    return units.stream().allMatch(String::isEmpty);
  }

  /** The cell without the unit of its column, if it has that one. */
  String bare(String cell, int column) {
    String unit = unit(column);
    if (unit.isEmpty() || !cell.endsWith(unit)) {
      return cell;
    }
    Matcher parts = QUANTITY.matcher(cell);
    return parts.matches() && parts.group(2).equals(unit) ? parts.group(1) : cell;
  }

  String[] bare(String[] cells) {
    return IntStream.range(0, cells.length).mapToObj(k -> bare(cells[k], k)).toArray(String[]::new);
  }
}
