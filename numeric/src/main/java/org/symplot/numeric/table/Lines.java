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
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;

/** Decodes a stream, and hands out its lines in batches. */
final class Lines {
  private static final int SAMPLE_BYTES = 1 << 16;
  private static final int BATCH_CHARACTERS = 1 << 22;
  private static final int LONGEST_LINE = 1 << 21;

  /** A quote that stays open for more lines is taken for a stray one. */
  private static final int TALLEST_CELL = 50;

  private static final String SEPARATORS = ",;\t|";

  private final BufferedReader text;

  Lines(InputStream stream, Optional<Charset> encoding) throws IOException {
    InputStream in = new BufferedInputStream(stream, SAMPLE_BYTES);
    in.mark(SAMPLE_BYTES);
    byte[] head = in.readNBytes(SAMPLE_BYTES);
    in.reset();
    text =
        new BufferedReader(
            new Bounded(new InputStreamReader(in, encoding.orElseGet(() -> charset(head)))),
            SAMPLE_BYTES);
  }

  void skip(int count) throws IOException {
    for (int line = 0; line < count && text.readLine() != null; line++) {
      Progress.checkCancelled();
    }
  }

  /**
   * About so many lines, or none at the end. A quoted cell that runs over several lines joins them,
   * and empty lines keep the count.
   */
  List<String> next(int most) throws IOException {
    List<String> lines = new ArrayList<>();
    int characters = 0;
    int open = -1;
    while ((lines.size() < most && characters < BATCH_CHARACTERS) || open >= 0) {
      String read = text.readLine();
      if (read == null) {
        break;
      }
      String line = read.indexOf('\uFEFF') < 0 ? read : read.replace("\uFEFF", "");
      lines.add(line);
      characters += line.length();
      if (open >= 0 && closesQuote(line)) {
        List<String> parts = lines.subList(open, lines.size());
        line = String.join(" ", parts);
        Collections.fill(parts, "");
        parts.set(0, line);
        open = opensQuote(line) ? open : -1;
      } else if (open < 0 && opensQuote(line)) {
        open = lines.size() - 1;
      }
      if (lines.size() - open > TALLEST_CELL || characters > 2 * BATCH_CHARACTERS) {
        open = -1;
      }
    }
    return lines;
  }

  private static boolean opensQuote(String line) {
    if (line.indexOf('"') < 0 || line.chars().filter(sign -> sign == '"').count() % 2 == 0) {
      return false;
    }
    String single = line.replace("\"\"", "");
    int at = single.lastIndexOf('"');
    return (at == 0 || SEPARATORS.indexOf(single.charAt(at - 1)) >= 0) && !Splitter.isComment(line);
  }

  private static boolean closesQuote(String line) {
    String single = line.replace("\"\"", "");
    int after = single.indexOf('"') + 1;
    return after > 0 && (after == single.length() || SEPARATORS.indexOf(single.charAt(after)) >= 0);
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
