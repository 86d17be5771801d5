package org.symplot.numeric.table;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;

/** Reads tables. What is not set is worked out from the first 2000 lines. Immutable. */
public final class TableReader {
  /** With nothing set. */
  public static final TableReader AUTOMATIC =
      new TableReader(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), 0);

  private static final int SAMPLE_BYTES = 1 << 16;
  private static final int SAMPLE_LINES = 2000;
  private static final int BATCH_LINES = 1 << 16;
  private static final int BATCH_CHARACTERS = 1 << 22;
  private static final int LONGEST_LINE = 1 << 21;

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
    InputStream in = new BufferedInputStream(stream, SAMPLE_BYTES);
    in.mark(SAMPLE_BYTES);
    byte[] head = in.readNBytes(SAMPLE_BYTES);
    in.reset();
    BufferedReader text =
        new BufferedReader(
            new Bounded(new InputStreamReader(in, encoding.orElseGet(() -> charset(head)))),
            SAMPLE_BYTES);
    for (int line = 0; line < skipped && text.readLine() != null; line++) {
      Progress.checkCancelled();
    }
    List<String> sample = lines(text, SAMPLE_LINES);
    sample.replaceAll(line -> line.replace("\uFEFF", ""));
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
    Rows rows = new Rows(dialect, heading, origin, order);
    long number = 1L + skipped + heading.start();
    for (List<String> batch = data; !batch.isEmpty(); batch = lines(text, BATCH_LINES)) {
      rows.add(batch, number);
      number += batch.size();
    }
    List<Table.Column> columns = new ArrayList<>();
    for (int k = 0; k < heading.numeric().size(); k++) {
      boolean time = k == 0 && stamped;
      if (heading.numeric().get(k)) {
        columns.add(
            new Table.Column(
                k + 1,
                heading.names().get(k),
                time ? "s since " + firsts.get(0) : heading.units().get(k),
                rows.take(k, time && !Stamps.hasDate(firsts.get(0)))));
      }
    }
    return new Table(
        columns, origin.filter(instant -> Stamps.hasDate(firsts.get(0))), rows.warnings());
  }

  private static List<String> lines(BufferedReader text, int most) throws IOException {
    List<String> lines = new ArrayList<>();
    int characters = 0;
    while (lines.size() < most && characters < BATCH_CHARACTERS) {
      String line = text.readLine();
      if (line == null) {
        break;
      }
      lines.add(line);
      characters += line.length();
    }
    return lines;
  }

  /** Text that is not valid UTF-8 is taken for Windows-1252. */
  private static Charset charset(byte[] head) {
    String start = new String(head, 0, Math.min(4, head.length), StandardCharsets.ISO_8859_1);
    if (start.startsWith("PK\3\4") || start.startsWith("ÐÏ\u0011")) {
      throw new InputException(
          "This is a workbook or an archive, and no text. Save the sheet as CSV.");
    }
    if (start.equals("ÿþ\0\0") || start.equals("\0\0þÿ")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("ÿþ") || start.startsWith("þÿ")) {
      return StandardCharsets.UTF_16;
    }
    IntToLongFunction zeros =
        side -> IntStream.range(0, head.length / 2).filter(i -> head[2 * i + side] == 0).count();
    if (Math.max(zeros.applyAsLong(0), zeros.applyAsLong(1)) > head.length / 4) {
      return zeros.applyAsLong(0) > zeros.applyAsLong(1)
          ? StandardCharsets.UTF_16BE
          : StandardCharsets.UTF_16LE;
    }
    boolean broken =
        StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
            .isError();
    return broken ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
  }

  /** Refuses a line that would fill the memory, before it has. */
  private static final class Bounded extends Reader {
    private final Reader text;
    private long length;

    Bounded(Reader text) {
      this.text = text;
    }

    @Override
    public int read(char[] into, int offset, int most) throws IOException {
      int count = text.read(into, offset, most);
      int last = offset + count - 1;
      while (last >= offset && into[last] != '\n' && into[last] != '\r') {
        last--;
      }
      length = last < offset ? length + count : offset + count - 1L - last;
      if (length > LONGEST_LINE) {
        throw new InputException(
            "A line has more than " + LONGEST_LINE + " characters. Give a row for each sample.");
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
