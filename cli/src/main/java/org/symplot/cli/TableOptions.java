package org.symplot.cli;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.table.Table;
import org.symplot.numeric.table.TableReader;
import picocli.CommandLine.Option;

/** The options of every command that reads a data file. */
final class TableOptions {
  enum Dates {
    DMY,
    MDY
  }

  @Option(
      names = "--columns",
      paramLabel = "X,Y,...",
      split = ",",
      description = "The columns to use, by name or number.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--separator",
      paramLabel = "SIGN",
      description = "The sign between cells, tab or space.")
  @Nullable String separator;

  @Option(names = "--decimal", paramLabel = "SIGN", description = "The decimal sign.")
  @Nullable Character decimal;

  @Option(names = "--encoding", paramLabel = "NAME", description = "The file's encoding.")
  @Nullable Charset encoding;

  @Option(names = "--dates", paramLabel = "dmy|mdy", description = "The order of day and month.")
  @Nullable Dates dates;

  @Option(names = "--skip", paramLabel = "N", description = "Lines to pass over at the start.")
  int skip;

  private final List<String> warnings = new ArrayList<>();

  static boolean isFile(String word) {
    try {
      return Files.isRegularFile(Path.of(word)) || word.matches("(?i).*\\w\\.(csv|tsv|txt|dat)");
    } catch (InvalidPathException formula) {
      return false;
    }
  }

  Table read(String file) {
    TableReader reader = TableReader.AUTOMATIC.skip(skip);
    if (separator != null) {
      String sign =
          Map.of("tab", "\t", "\\t", "\t", "space", " ").getOrDefault(separator, separator);
      if (sign.length() != 1) {
        throw new InputException(
            "'" + separator + "' is not a separator. Give one sign, tab or space.");
      }
      reader = reader.separator(sign.charAt(0));
    }
    reader = decimal == null ? reader : reader.decimal(decimal);
    reader = encoding == null ? reader : reader.encoding(encoding);
    reader = dates == null ? reader : reader.dayFirst(dates == Dates.DMY);
    Table table = reader.read(Path.of(file));
    warnings.addAll(table.warnings());
    return table;
  }

  /** The columns that were asked for, or all. There are at least two. */
  List<Table.Column> columns(String file) {
    Table table = read(file);
    List<Table.Column> chosen =
        columns.isEmpty() ? table.columns() : columns.stream().map(table::column).toList();
    if (chosen.size() < 2) {
      throw new InputException(
          file
              + " gives one column of numbers. Give a file with times or places before the values.");
    }
    return chosen;
  }

  List<String> warnings() {
    return warnings;
  }
}
