package org.symplot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.symplot.numeric.InputException;

/** Holds docs/limits.md to the code. */
class LimitsTest {
  /** Reaching these takes many seconds, so the page is compared with the constants instead. */
  private static final String WORK =
      """
      symbolic.internal.symja.Symja DEADLINE
      symbolic.internal.symja.TimeLimit LIMIT
      symbolic.internal.calculus.Derivative MAX_WORK
      symbolic.algebra.internal.Multinomial MAX_TERMS
      numeric.polynomial.internal.PolynomialRoots MAX_EXTRA_DIGITS
      symbolic.analysis.internal.SmithMcMillan MAX_MINORS
      numeric.lti.internal.statespace.DelayPaths MAX_STEPS
      symbolic.analysis.internal.Walk MAX_STEPS
      symbolic.analysis.internal.ModalTrace MAX_STRETCHES
      symbolic.locus.internal.Tracer MAX_SLICES
      numeric.response.internal.Stepper MAX_STEPS
      numeric.response.internal.Fit MAX_PIECES
      numeric.response.internal.Convolution MAX_WORK
      numeric.response.internal.Recurrence MAX_WORK
      symbolic.response.internal.Shifts MAX_PARTS
      symbolic.laplace.internal.Delayed MAX_TERMS
      symbolic.laplace.internal.Echoes MAX_ECHOES
      symbolic.laplace.internal.Loop MAX_WRITTEN
      symbolic.laplace.internal.forward.Switches MAX_PARTS
      symbolic.laplace.internal.forward.Waves MAX_WAVES
      symbolic.laplace.internal.table.Product MAX_SUMMANDS
      symbolic.solve.Radau MOST_STEPS
      numeric.uncertainty.UncertainFilter LONGEST_MEMORY
      numeric.table.Rows MOST_CELLS""";

  private static final String REFUSAL = InputException.class.getName();
  private static final Pattern NEED =
      Pattern.compile("about (\\d+) MiB, and the limit is half of Java's heap of (\\d+) MiB");

  @TempDir static Path folder;
  private static LimitsPage page;
  private static Map<String, String> outcomes;

  @BeforeAll
  static void passEachLimitInASmallHeap() throws IOException, InterruptedException {
    page = LimitsPage.read(LimitsPage.FILE);
    Files.copy(LimitsPage.FILE, folder.resolve("page.md"));
    outcomes =
        Fork.output(Fork.command("-Xmx256m", Excesses.class, "page.md"), folder, 0)
            .lines()
            .map(line -> line.split(" \\| ", 2))
            .collect(Collectors.toMap(cells -> cells[0], cells -> cells[cells.length - 1]));
  }

  @Test
  void oneMoreThanEachSizeIsRefusedWithThatSizeInTheMessage() {
    Map<String, Long> sizes = page.under("Sizes");
    assertThat(sizes).containsOnlyKeys(Excesses.SIZES.keySet());
    SoftAssertions each = new SoftAssertions();
    sizes.forEach(
        (row, most) ->
            each.assertThat(outcomes.get(row))
                .as(row)
                .startsWith(REFUSAL)
                .containsPattern("\\b" + most + "\\b"));
    each.assertAll();
  }

  @Test
  void aJobThatNeedsJustOverHalfTheHeapIsRefusedWithThatNeedInTheMessage() {
    assertThat(page.under("Memory")).containsOnlyKeys(Excesses.MEMORY.keySet());
    assertThat(Excesses.MEMORY.keySet())
        .allSatisfy(
            row -> {
              assertThat(outcomes.get(row)).as(row).startsWith(REFUSAL).containsPattern(NEED);
              Matcher need = NEED.matcher(outcomes.get(row));
              assertThat(need.find()).isTrue();
              assertThat(2 * Double.parseDouble(need.group(1)) / Double.parseDouble(need.group(2)))
                  .as(row)
                  .isBetween(1.0, 1.05);
            });
  }

  /** A quarter of the ten million rows that must fit a heap of 1 GB. */
  @Test
  void aLongTableThatFitsIsDrawn(@TempDir Path own) throws IOException, InterruptedException {
    Iterable<String> rows =
        () -> IntStream.range(0, 2_500_000).mapToObj(k -> k + " " + k / 999 + " 1").iterator();
    Files.write(own.resolve("long.txt"), rows);
    Fork.output(Fork.command("-Xmx256m", Main.class, "data long.txt -o a.png"), own, 0);
    assertThat(own.resolve("a.png")).isNotEmptyFile();
  }

  @Test
  void noRefusalLeavesAFile() {
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("page.md", "b", "S.java");
  }

  @Test
  void theLimitsOnWorkAreThoseOfTheCode() throws ReflectiveOperationException {
    Map<String, Long> constants = new LinkedHashMap<>();
    for (String line : WORK.lines().toList()) {
      String[] names = line.split(" ");
      Field field = Class.forName("org.symplot." + names[0]).getDeclaredField(names[1]);
      field.setAccessible(true);
      constants.put(
          line,
          field.get(null) instanceof Duration time
              ? time.toSeconds()
              : ((Number) field.get(null)).longValue());
    }
    assertThat(page.under("Work").values()).containsExactlyElementsOf(constants.values());
  }
}
