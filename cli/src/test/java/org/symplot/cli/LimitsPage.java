package org.symplot.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The numbers in docs/limits.md. */
record LimitsPage(String text) {
  static final Path FILE = Path.of("..", "docs", "limits.md").toAbsolutePath();

  private static final Pattern ROW = Pattern.compile("(?m)^\\| ([^|]+) \\| ([\\d,]+) \\|");

  static LimitsPage read(Path file) throws IOException {
    return new LimitsPage(Files.readString(file));
  }

  /** The number in each row under a heading, by the row's first cell. */
  Map<String, Long> under(String heading) {
    Map<String, Long> rows = new LinkedHashMap<>();
    ROW.matcher(text.split("\\R## " + heading + "\\R")[1].split("\\R## ")[0])
        .results()
        .forEach(row -> rows.put(row.group(1), Long.valueOf(row.group(2).replace(",", ""))));
    return rows;
  }
}
