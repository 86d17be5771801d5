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
import org.junit.jupiter.params.provider.CsvSource;

/** Each run has a JVM of its own, so that the threads also race to load and set things up. */
class SameResultsTest {
  @TempDir static Path reference;
  @TempDir Path folder;

  private static void work(Path in, int threads, String language, String country)
      throws IOException, InterruptedException {
    String locale = "-Duser.language=" + language + " -Duser.country=" + country;
    assertThat(Fork.output(Fork.command(locale, Workload.class, "" + threads), in, 0)).isEmpty();
  }

  @BeforeAll
  static void workOnOneThreadInEnglish() throws IOException, InterruptedException {
    work(reference, 1, "en", "US");
    int count = Workload.COMMANDS.size();
    for (int k = 0; k < count; k++) {
      assertThat(Files.readString(reference.resolve(k + ".txt")))
          .as(Workload.COMMANDS.get(k))
          .contains("status=" + (k < count - Workload.REFUSED ? Action.DONE : Action.REFUSED));
    }
  }

  private void assertSameFiles() {
    List<String> names = List.of(reference.toFile().list());
    assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(names);
    assertThat(names)
        .allSatisfy(
            name ->
                assertThat(folder.resolve(name)).hasSameBinaryContentAs(reference.resolve(name)));
  }

  @Test
  void eightThreadsWriteTheSameBytesAsOne() throws IOException, InterruptedException {
    work(folder, 8, "en", "US");
    assertSameFiles();
  }

  @ParameterizedTest
  @CsvSource({"de, DE", "tr, TR"})
  void anotherLocaleGivesTheSameFilesTextsAndMessages(String language, String country)
      throws IOException, InterruptedException {
    work(folder, 2, language, country);
    assertSameFiles();
  }
}
