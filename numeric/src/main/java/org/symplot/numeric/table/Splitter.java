package org.symplot.numeric.table;

import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.util.Arrays;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.symplot.numeric.InputException;

/** Cuts lines into cells, for one thread. A space stands for any run of blanks. */
final class Splitter {
  static final int MOST_COLUMNS = 20_000;

  private static final Pattern WORD =
      Pattern.compile("\"([^\"]*)\"|(\\S+(?:\\s+[(\\[][^)\\]]{0,100}[)\\]])?)");

  private final char separator;
  private final CsvParser parser;

  Splitter(char separator) {
    this.separator = separator;
    CsvParserSettings settings = new CsvParserSettings();
    settings.getFormat().setDelimiter(separator);
    settings.getFormat().setLineSeparator("\n");
    settings.setCommentProcessingEnabled(false);
    settings.setMaxColumns(MOST_COLUMNS + 1);
    settings.setMaxCharsPerColumn(-1);
    settings.setNullValue("");
    settings.setEmptyValue("");
    settings.trimQuotedValues(true);
    settings.setReadInputOnSeparateThread(false);
    settings.setInputBufferSize(1 << 12);
    parser = new CsvParser(settings);
  }

  static boolean isComment(String line) {
    String text = line.stripLeading();
    return !text.isEmpty()
        && ("#%!".indexOf(text.charAt(0)) >= 0 || text.startsWith("//"))
        && !text.matches("#(N/A\\b|NV\\b|[A-Z][A-Z/0]+[!?]).*");
  }

  /** Without the empty cells at the end. */
  String[] cells(String line) {
    if (line.length() > MOST_COLUMNS
        && line.chars().filter(sign -> sign == separator).count() >= MOST_COLUMNS
        && (separator != ' ' || new StringTokenizer(line).countTokens() > MOST_COLUMNS)) {
      throw new InputException(
          "A line has more than " + MOST_COLUMNS + " cells. Put the samples in rows.");
    }
    String[] cells = separator == ' ' ? words(line) : parser.parseLine(line);
    int count = cells == null ? 0 : cells.length;
    while (count > 0 && cells[count - 1].isEmpty()) {
      count--;
    }
    return cells == null
        ? new String[0]
        : count == cells.length ? cells : Arrays.copyOf(cells, count);
  }

  /** A unit in brackets stays with its name. */
  private static String[] words(String line) {
    if (line.indexOf('"') < 0 && line.indexOf('(') < 0 && line.indexOf('[') < 0) {
      StringTokenizer words = new StringTokenizer(line);
      String[] cells = new String[words.countTokens()];
      Arrays.setAll(cells, k -> words.nextToken());
      return cells;
    }
    return WORD.matcher(line)
        .results()
        .map(word -> word.group(word.group(1) == null ? 2 : 1))
        .toArray(String[]::new);
  }

  /** With a date and a time that stand side by side joined into one cell. */
  static String[] joined(String[] cells) {
    if (cells.length < 2) {
      return cells;
    }
    int used = cells.length > 2 && cells[2].matches("[AaPp][Mm]") ? 3 : 2;
    String[] fewer = Arrays.copyOfRange(cells, used - 1, cells.length);
    fewer[0] = String.join(" ", Arrays.copyOf(cells, used));
    return fewer;
  }
}
