package org.symplot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
  @TempDir Path folder;

  private Run batch(byte[] content) throws IOException {
    return Run.of("batch", Files.write(folder.resolve("commands.txt"), content).toString());
  }

  @Test
  void wordsAreQuotedAsInAShell() {
    assertThat(
            new BatchFile("a 'b c' \"d \\\" \\e\" f\\ g 'it'\"'\"'s' '' h#i $x * # rest'").next())
        .containsExactly("a", "b c", "d \" \\e", "f g", "it's", "", "h#i", "$x", "*");
  }

  @Test
  void aFailingLineIsNumberedAndTheRestStillRun() throws IOException {
    String text =
        "# sums\n\neval 1+1\neval 'sin(\neval \\\n  2+2\neval x\nbatch other\n./symplot eval 3+3";
    Run run = batch(text.getBytes(StandardCharsets.UTF_8));
    assertThat(run.out().lines()).containsExactly("2", "4", "6");
    assertThat(run.err().lines().map(line -> line.substring(0, 15)))
        .containsExactly("symplot: line 4", "symplot: line 7", "symplot: line 8");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void aBackslashAtTheEndOfACommentDoesNotSwallowTheNextLine() throws IOException {
    String text = "eval 1 # as in C:\\plots\\\neval 2";
    assertThat(batch(text.getBytes(StandardCharsets.UTF_8)).out().lines())
        .containsExactly("1", "2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileFromWindowsIsRead(String encoding) throws IOException {
    byte[] content = "\uFEFFeval √4\r\neval ω --set ω=3\r\n".getBytes(Charset.forName(encoding));
    assertThat(batch(content).out().lines()).containsExactly("2", "3");
  }

  @Test
  void aLineInAnotherEncodingFailsAlone() throws IOException {
    Run run = batch("eval 2×3\neval 5 # 90°".getBytes(StandardCharsets.ISO_8859_1));
    assertThat(run.out()).isEqualTo("5");
    assertThat(run.err()).contains("line 1", "UTF-8");
  }

  @Test
  void whatIsNotABatchFileIsRefused() throws IOException {
    assertThat(batch(new byte[] {1, 0, 2}).err()).contains("not text");
    assertThat(batch(new byte[BatchFile.MAX_BYTES + 1]).err()).contains("16 MiB");
    assertThat(Run.of("batch", folder.resolve("none").toString()).err()).contains("no file");
    assertThat(Run.of("batch", folder.toString()).status()).isEqualTo(2);
  }
}
