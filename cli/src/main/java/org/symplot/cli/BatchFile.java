package org.symplot.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.symplot.numeric.InputException;

/** Hands out the commands of a batch file, in words as a POSIX shell does, expanding nothing. */
final class BatchFile {
  static final int MAX_BYTES = 16 << 20;

  private static final int MOST_WORDS = 10_000;
  private static final char UNDECODED = '\uFFFD';

  private final Iterator<String> lines;
  private int number = 1;

  BatchFile(String text) {
    lines = text.lines().iterator();
  }

  /** A file, or standard input for "-". */
  static BatchFile read(String file) {
    return of(bytes(file));
  }

  static BatchFile of(byte[] bytes) {
    return new BatchFile(decode(bytes));
  }

  boolean hasNext() {
    return lines.hasNext();
  }

  /** The line on which the next command starts. */
  int number() {
    return number;
  }

  /** The words of the next command. One that is refused is passed over all the same. */
  List<String> next() {
    Words words = new Words();
    do {
      number++;
    } while (words.add(lines.next()) && lines.hasNext());
    return words.all();
  }

  /** The words of one command, as far as its lines have come. */
  private static final class Words {
    private final List<String> words = new ArrayList<>();
    private final StringBuilder word = new StringBuilder();
    private boolean started;
    private char quote;

    /** Whether the line ends in a backslash, which continues the command. */
    boolean add(String text) {
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c == '\\' && i + 1 == text.length()) {
          return true;
        } else if (c == '\\' && escapes(text.charAt(i + 1))) {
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
        } else {
          endWord();
        }
      }
      return false;
    }

    private boolean escapes(char next) {
      return quote == 0 || (quote == '"' && "\"\\$`".indexOf(next) >= 0);
    }

    private void endWord() {
      if (started && words.size() <= MOST_WORDS) {
        words.add(word.toString());
      }
      word.setLength(0);
      started = false;
    }

    List<String> all() {
      endWord();
      if (words.stream().anyMatch(one -> one.indexOf(UNDECODED) >= 0)) {
        throw new InputException("The line is not valid UTF-8. Save the file in that encoding.");
      }
      if (quote != 0) {
        throw new InputException(
            "A quote (" + quote + ") is not closed. Close it on the same line.");
      }
      if (words.size() > MOST_WORDS) {
        throw new InputException(
            "The command has more words than the limit of " + MOST_WORDS + ". Give one a line.");
      }
      return words;
    }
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
