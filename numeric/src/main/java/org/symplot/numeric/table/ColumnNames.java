package org.symplot.numeric.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the columns are called, and their units. */
record ColumnNames(List<String> names, List<String> units) {
  /** A longer heading is not searched for a unit. */
  private static final int LONGEST_NAME = 500;

  private static final Pattern UNIT =
      Pattern.compile("(.*?)\\s*(?:\\(([^()]*)\\)|\\[([^\\[\\]]*)\\]|\\s/\\s*(\\S+))");
  private static final Pattern BARE_UNIT =
      Pattern.compile(
          "(?i)[(\\[].*[)\\]]|\\S{0,3}|\\S{1,3}/\\S{1,3}|volts?|seconds?|amperes?|degrees?|deg ?[CF]|ohms?");

  /** From the one or two rows of words above the data. */
  static ColumnNames of(List<String[]> above, int width, CellUnits cellUnits) {
    String[] last = above.isEmpty() ? new String[0] : above.get(above.size() - 1);
    boolean unitRow =
        above.size() == 2
            && above.get(0).length >= width
            && Stream.of(last).allMatch(BARE_UNIT.asMatchPredicate());
    String[] header = unitRow ? above.get(0) : last;
    List<String> names = new ArrayList<>();
    List<String> units = new ArrayList<>();
    for (int k = 0; k < width; k++) {
      String name =
          header.length >= width && !header[k].isEmpty()
              ? header[k].replace('（', '(').replace('）', ')')
              : "column " + (k + 1);
      Matcher split = UNIT.matcher(name);
      boolean within =
          name.length() <= LONGEST_NAME
              && split.matches()
              && !split.group(1).isEmpty()
              && !name.matches("u\\(.*\\)");
      names.add(within ? split.group(1) : name);
      String unit =
          within
              ? Stream.of(split.group(2), split.group(3), split.group(4))
                  .filter(Objects::nonNull)
                  .findFirst()
                  .orElseThrow()
              : unitRow && k < last.length ? last[k].replaceAll("^[(\\[]|[)\\]]$", "") : "";
      units.add(cellUnits.unit(k).isEmpty() ? unit : cellUnits.unit(k));
    }
    return new ColumnNames(List.copyOf(names), List.copyOf(units));
  }
}
