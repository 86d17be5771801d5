package org.symplot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.symplot.numeric.InputException;

/** Words that a shell would read are read alike, and any bytes give words or a refusal. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class BatchFuzzTest {
  /** What is meant, and one way of writing it. */
  record Written<T>(T meant, String text) {}

  /** The commands that were not refused. */
  static List<List<String>> commandsOrRefusals(byte[] bytes) {
    List<List<String>> commands = new ArrayList<>();
    try {
      BatchFile file = BatchFile.of(bytes);
      while (file.hasNext()) {
        int before = file.number();
        try {
          commands.add(file.next());
        } catch (InputException refusal) {
          assertThat(refusal.getMessage()).containsAnyOf("UTF-8", "not closed");
        }
        assertThat(file.number()).isGreaterThan(before);
      }
    } catch (InputException refusal) {
      assertThat(refusal.getMessage()).contains("not text");
    }
    commands.removeIf(List::isEmpty);
    return commands;
  }

  @Property(seed = "1")
  void quotedWordsAreReadAsTheyWereMeant(
      @ForAll("files") Written<List<List<String>>> file, @ForAll("encodings") String encoding) {
    assertThat(commandsOrRefusals(("\uFEFF" + file.text).getBytes(Charset.forName(encoding))))
        .isEqualTo(file.meant);
  }

  @Property(seed = "2")
  void anyBytesGiveWordsOrARefusal(@ForAll("noise") byte[] bytes) {
    commandsOrRefusals(bytes);
  }

  @Property(seed = "3")
  void anyWordsAfterACommandGiveAResultOrARefusal(@ForAll("commands") List<String> words) {
    Run run = Run.of(words.toArray(String[]::new));
    assertThat(run.status()).as(run.err()).isIn(Action.DONE, Action.REFUSED);
    assertThat(run.status() == Action.DONE ? run.out() : run.err()).isNotBlank();
  }

  @Provide
  Arbitrary<String> encodings() {
    return Arbitraries.of("UTF-8", "UTF-16LE", "UTF-16BE");
  }

  @Provide
  Arbitrary<Written<List<List<String>>>> files() {
    Arbitrary<Written<String>> word =
        Combinators.combine(
                Arbitraries.strings().withChars("ab ω\t'\"\\$`#*-=").ofMaxLength(6),
                Arbitraries.integers().between(0, 2),
                Arbitraries.of(" ", "\t ", " \\\n", "\\\r\n "))
            .as((meant, way, gap) -> new Written<>(meant, quoted(meant, way) + gap));
    Arbitrary<Written<List<String>>> command =
        Combinators.combine(
                word.list().ofMinSize(1).ofMaxSize(4),
                Arbitraries.of("\n", "\r\n", "\n\n", "# it's\n", "# C:\\\n", "\n  # \"\\\n"))
            .as((words, end) -> joined(words, end));
    return command.list().ofMaxSize(4).map(commands -> joined(commands, ""));
  }

  private static String quoted(String word, int way) {
    return switch (word.isEmpty() ? way % 2 : way) {
      case 0 -> "'" + word.replace("'", "'\\''") + "'";
      case 1 -> '"' + word.replaceAll("[\"\\\\$`]", "\\\\$0") + '"';
      default -> word.replaceAll("[^abω]", "\\\\$0");
    };
  }

  private static <T> Written<List<T>> joined(List<Written<T>> parts, String end) {
    return new Written<>(
        parts.stream().map(Written::meant).toList(),
        parts.stream().map(Written::text).collect(Collectors.joining()) + end);
  }

  @Provide
  Arbitrary<byte[]> noise() {
    return Arbitraries.oneOf(
        Arbitraries.bytes().array(byte[].class),
        Arbitraries.strings()
            .withChars("a '\"\\#\n\rÿþÃ")
            .map(text -> text.getBytes(StandardCharsets.ISO_8859_1)));
  }

  /** Commands that print, and so write no file whatever follows them. */
  @Provide
  Arbitrary<List<String>> commands() {
    Arbitrary<String> word =
        Arbitraries.of(
            "",
            " ",
            "-",
            "--",
            "-x",
            "=",
            "x=",
            "x=..",
            "x=0..1",
            "x=1..0",
            "x=0..0",
            "x=0..i",
            "=1..2",
            "x",
            "x^2-2",
            "1/(s+1)",
            "1/0",
            "0",
            "[]",
            "[[s,1]]",
            "[1,2]",
            "x<1",
            "nan",
            "--set",
            "--set=",
            "a=1",
            "x=1+-",
            "x=1±5%",
            "x=1+--1",
            "--start",
            "x=1",
            "--dt",
            "--latex",
            "--runs",
            "--seed",
            "1e999",
            "-1",
            "@file",
            "ss()",
            "feedback(s)");
    return Combinators.combine(
            Arbitraries.of("eval", "info", "ilaplace", "apart", "solve", "integrate", "minimize"),
            word.list().ofMaxSize(4))
        .as(
            (command, words) -> {
              List<String> all = new ArrayList<>(words);
              all.add(0, command);
              return all;
            });
  }
}
