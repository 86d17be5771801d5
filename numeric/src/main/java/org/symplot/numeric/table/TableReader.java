package org.symplot.numeric.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.symplot.numeric.InputException;

/** Reads tables. What is not set is worked out from the first 2000 lines. Immutable. */
public final class TableReader {
  /** With nothing set. */
  public static final TableReader AUTOMATIC =
      new TableReader(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), 0);

  private static final int SAMPLE_LINES = 2000;
  private static final int BATCH_LINES = 1 << 16;

  private final Optional<Character> separator;
  private final Optional<Character> decimal;
  private final Optional<Charset> encoding;
  private final Optional<Boolean> dayFirst;
  private final int skipped;

  private TableReader(
      Optional<Character> separator,
      Optional<Character> decimal,
      Optional<Charset> encoding,
      Optional<Boolean> dayFirst,
      int skipped) {
    this.separator = separator;
    this.decimal = decimal;
    this.encoding = encoding;
    this.dayFirst = dayFirst;
    this.skipped = skipped;
  }

  /** With this sign between cells. A space stands for any run of blanks. */
  public TableReader separator(char sign) {
    if (Character.isLetterOrDigit(sign) || "\"+-.\r\n\0".indexOf(sign) >= 0) {
      throw new InputException(
          "'"
              + Cells.quoted(String.valueOf(sign))
              + "' cannot separate cells. Give a sign such as a comma, a semicolon or a tab.");
    }
    return new TableReader(Optional.of(sign), decimal, encoding, dayFirst, skipped);
  }

  /** With a decimal point or a decimal comma. */
  public TableReader decimal(char sign) {
    if (sign != '.' && sign != ',') {
      throw new InputException("'" + sign + "' is no decimal sign. Give a point or a comma.");
    }
    return new TableReader(separator, Optional.of(sign), encoding, dayFirst, skipped);
  }

  /** In this encoding. */
  public TableReader encoding(Charset charset) {
    return new TableReader(separator, decimal, Optional.of(charset), dayFirst, skipped);
  }

  /** With dates such as 01/02/2026 read as the first of February, or else as January the second. */
  public TableReader dayFirst(boolean first) {
    return new TableReader(separator, decimal, encoding, Optional.of(first), skipped);
  }

  /** With so many lines at the start passed over. */
  public TableReader skip(int lines) {
    return new TableReader(separator, decimal, encoding, dayFirst, Math.max(0, lines));
  }

  /**
   * Reads a file.
   *
   * @throws InputException that names the line of a bad cell, or the option that settles a doubt
   */
  public Table read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    } catch (IOException e) {
      throw new InputException(file + " cannot be read. Check its name, and that it is a file.", e);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  /** Reads a stream to its end, and leaves it open. */
  public Table read(InputStream stream) throws IOException {
    Lines text = new Lines(stream, encoding);
    text.skip(skipped);
    List<String> sample = text.next(SAMPLE_LINES);
    Dialect dialect = Dialect.of(sample, separator, decimal);
    Heading heading = Heading.of(sample, dialect);
    List<String> data = sample.subList(heading.start(), sample.size());
    Splitter splitter = new Splitter(dialect.separator());
    List<String> firsts =
        data.stream()
            .filter(line -> !Splitter.isComment(line))
            .map(splitter::cells)
            .filter(cells -> cells.length > 0 && !Cells.isMissing(cells[0]))
            .map(cells -> (heading.joined() ? Splitter.joined(cells) : cells)[0])
            .toList();
    boolean stamped =
        !firsts.isEmpty() && heading.numeric().get(0) && Stamps.isStamp(firsts.get(0));
    boolean order = !stamped || dayFirst.orElseGet(() -> Stamps.dayFirst(firsts));
    Optional<Instant> origin = stamped ? Stamps.read(firsts.get(0), order) : Optional.empty();
    Rows rows = new Rows(new RowReader(dialect, heading, origin, order));
    long number = 1L + skipped + heading.start();
    for (List<String> batch = data; !batch.isEmpty(); batch = text.next(BATCH_LINES)) {
      rows.add(batch, number);
      number += batch.size();
    }
    List<Table.Column> columns = new ArrayList<>();
    List<String> wordy = new ArrayList<>();
    for (int k = 0; k < heading.numeric().size(); k++) {
      boolean time = k == 0 && stamped;
      if (heading.numeric().get(k)) {
        columns.add(
            new Table.Column(
                k + 1,
                heading.columns().names().get(k),
                time ? "s since " + firsts.get(0) : heading.columns().units().get(k),
                rows.take(k, time && !Stamps.hasDate(firsts.get(0)))));
      } else {
        wordy.add((k + 1) + " (" + Cells.quoted(heading.columns().names().get(k)) + ")");
      }
    }
    List<String> warnings = new ArrayList<>(rows.warnings());
    if (!wordy.isEmpty()) {
      warnings.add(
          "Columns that hold words, or dates beyond the first, are left out: "
              + String.join(", ", wordy.subList(0, Math.min(wordy.size(), 10)))
              + ". To use one, give it numbers alone, or all in one unit.");
    }
    return new Table(
        columns, origin.filter(instant -> Stamps.hasDate(firsts.get(0))), List.copyOf(warnings));
  }
}
