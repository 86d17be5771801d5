package org.symplot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each run has a JVM of its own, so that the threads also race to load and set things up. */
class SameResultsTest {
  @TempDir static Path runs;
  private static Path reference;

  private static Process start(String name, int threads, String language, String country)
      throws IOException {
    String locale = "-Duser.language=" + language + " -Duser.country=" + country;
    return Fork.start(
        Fork.command(locale, Workload.class, "" + threads),
        Files.createDirectory(runs.resolve(name)));
  }

  @BeforeAll
  static void runTheWorkloadInEachWay() throws IOException, InterruptedException {
    for (Process run :
        List.of(
            start("one", 1, "en", "US"),
            start("eight", 8, "en", "US"),
            start("German", 1, "de", "DE"),
            start("Turkish", 1, "tr", "TR"))) {
      assertThat(Fork.output(run, 0)).isEmpty();
    }
    reference = runs.resolve("one");
    int count = Workload.COMMANDS.size();
    for (int k = 0; k < count; k++) {
      assertThat(Files.readString(reference.resolve(k + ".txt")))
          .as(Workload.COMMANDS.get(k))
          .contains("status=" + (k < count - Workload.REFUSED ? Action.DONE : Action.REFUSED));
    }
  }

  private static void assertSameFiles(String run) {
    Path folder = runs.resolve(run);
    List<String> names = List.of(reference.toFile().list());
    assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(names);
    assertThat(names)
        .allSatisfy(
            name ->
                assertThat(folder.resolve(name)).hasSameBinaryContentAs(reference.resolve(name)));
  }

  @Test
  void eightThreadsWriteTheSameBytesAsOne() {
    assertSameFiles("eight");
  }

  @ParameterizedTest
  @ValueSource(strings = {"German", "Turkish"})
  void anotherLocaleGivesTheSameFilesTextsAndMessages(String locale) {
    assertSameFiles(locale);
  }
}
