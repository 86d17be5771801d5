package org.symplot.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.symplot.numeric.InputException;

/**
 * Reads a batch file into lines, and a line into words as a POSIX shell does, expanding nothing.
 */
final class BatchFile {
  static final int MAX_BYTES = 16 << 20;

  private static final char UNDECODED = '\uFFFD';

  /** A command, with the number of the line that it starts on. */
  record Line(int number, String text) {
    List<String> words() {
      List<String> words = new ArrayList<>();
      StringBuilder word = new StringBuilder();
      boolean started = false;
      char quote = 0;
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c == UNDECODED) {
          throw new InputException("The line is not valid UTF-8. Save the file in that encoding.");
        } else if (c == '\\' && i + 1 < text.length() && escapes(quote, text.charAt(i + 1))) {
          word.append(text.charAt(++i));
          started = true;
        } else if (quote == 0 ? c == '\'' || c == '"' : c == quote) {
          quote = quote == 0 ? c : 0;
          started = true;
        } else if (quote == 0 && c == '#' && !started) {
          break;
        } else if (quote != 0 || (c != ' ' && c != '\t')) {
          word.append(c);
          started = true;
        } else if (started) {
          words.add(word.toString());
          word.setLength(0);
          started = false;
        }
      }
      if (quote != 0) {
        throw new InputException(
            "A quote (" + quote + ") is not closed. Close it on the same line.");
      }
      if (started) {
        words.add(word.toString());
      }
      return words;
    }

    private static boolean escapes(char quote, char next) {
      return quote == 0 || (quote == '"' && "\"\\$`".indexOf(next) >= 0);
    }
  }

  private BatchFile() {}

  /** The lines of a file, or of standard input for "-". A final backslash joins two lines. */
  static List<Line> read(String file) {
    List<Line> lines = new ArrayList<>();
    StringBuilder joined = new StringBuilder();
    int number = 0;
    int first = 1;
    for (String text : decode(bytes(file)).lines().toList()) {
      number++;
      boolean continued = continues(text);
      joined.append(text, 0, text.length() - (continued ? 1 : 0));
      if (!continued) {
        lines.add(new Line(first, joined.toString()));
        joined.setLength(0);
        first = number + 1;
      }
    }
    lines.add(new Line(first, joined.toString()));
    return lines;
  }

  private static boolean continues(String text) {
    int backslashes = 0;
    while (backslashes < text.length() && text.charAt(text.length() - 1 - backslashes) == '\\') {
      backslashes++;
    }
    return backslashes % 2 == 1 && !text.strip().startsWith("#");
  }

  /** UTF-8, or UTF-16 with a byte-order mark, as Windows shells write it. */
  private static String decode(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    String text =
        new String(
            bytes,
            mark == 0xfffe || mark == 0xfeff ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    if (text.indexOf(0) >= 0) {
      throw new InputException("The batch file is not text in UTF-8. Save it in that encoding.");
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static byte[] bytes(String file) {
    try (InputStream in = file.equals("-") ? System.in : Files.newInputStream(Path.of(file))) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InputException(
            "The batch file is larger than the limit of " + (MAX_BYTES >> 20) + " MiB. Split it.");
      }
      return bytes;
    } catch (NoSuchFileException | InvalidPathException missing) {
      throw new InputException("There is no file " + file + ". Check its name.", missing);
    } catch (IOException unreadable) {
      throw new InputException(
          file
              + " cannot be read ("
              + unreadable.getMessage()
              + "). Give a text file that you may read.",
          unreadable);
    }
  }
}
