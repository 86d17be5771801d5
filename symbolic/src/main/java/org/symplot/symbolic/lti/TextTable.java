package org.symplot.symbolic.lti;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;

/** Lays out rows of text in columns, under a heading and a rule. */
final class TextTable {
  private static final String CUT = "...";

  private TextTable() {}

  static String of(List<String> heading, List<List<String>> rows, int widest) {
    if (widest <= CUT.length()) {
      throw new InputException("The column width is " + widest + ". Give at least 4.");
    }
    List<List<String>> all = Stream.concat(Stream.of(heading), rows.stream()).toList();
    int[] widths =
        IntStream.range(0, heading.size())
            .map(
                k ->
                    Math.min(
                        widest, all.stream().mapToInt(row -> length(row.get(k))).max().orElse(0)))
            .toArray();
    List<String> lines = new ArrayList<>();
    for (List<String> row : all) {
      lines.add(
          IntStream.range(0, widths.length)
              .mapToObj(k -> fitted(row.get(k), widths[k]))
              .collect(Collectors.joining(" | "))
              .stripTrailing());
    }
    lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).collect(Collectors.joining("-+-")));
    return String.join("\n", lines);
  }

  private static String fitted(String cell, int width) {
    String line = cell.replaceAll("\\p{Cntrl}", " ");
    return length(line) > width
        ? line.substring(0, line.offsetByCodePoints(0, width - CUT.length())) + CUT
        : line + " ".repeat(width - length(line));
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }
}
