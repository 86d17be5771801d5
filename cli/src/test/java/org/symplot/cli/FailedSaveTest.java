package org.symplot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.surface;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.backend.Backend;
import org.symplot.backend.Backends;
import org.symplot.backend.Output;
import org.symplot.backend.internal.AtomicFile;
import org.symplot.backend.web.WebPages;
import org.symplot.figure.Animation;
import org.symplot.scene.Scene;

/** However a save fails, the old file stays and no other is left. */
class FailedSaveTest {
  static final List<String> FORMATS =
      List.of("png", "svg", "pdf", "html", "csv", "json", "stl", "obj", "ply");

  @TempDir Path folder;

  private static List<String> names() {
    return Stream.concat(FORMATS.stream(), Stream.of("gif")).map(end -> "a." + end).toList();
  }

  @BeforeEach
  void saveOldFiles() throws IOException {
    for (String name : names()) {
      Files.writeString(folder.resolve(name), "old");
    }
  }

  private void assertOnlyTheOldFiles() {
    assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(names());
    assertThat(names()).allSatisfy(name -> assertThat(folder.resolve(name)).hasContent("old"));
  }

  /** Runs something that is to be cancelled, and clears the interrupt. */
  private void assertCancelled(Runnable save) {
    try {
      assertThatThrownBy(save::run).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).as("the interrupt is kept").isTrue();
    }
    assertOnlyTheOldFiles();
  }

  /**
   * A limit on the size of a process's files makes its writes fail as on a full disk. Pictures
   * already fail at their fonts, which Java copies to temporary files.
   */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFullDiskFailsEveryKindOfSaveInWords(@TempDir Path elsewhere)
      throws IOException, InterruptedException {
    List<String> lines = new ArrayList<>();
    FORMATS.forEach(format -> lines.add("surface x*y -n 40 --size 400x300 -o a." + format));
    lines.add("line a*x --animate a=1..2 --frames 2 --size 400x300 -o a.gif");
    lines.add("line a*x --animate a=1..2 --frames 2 -o a.html");
    lines.add("design butter --order 60 --cutoff 1 --fs 9 -o a.json");
    Path batch = Files.write(elsewhere.resolve("batch"), lines);
    List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 1; exec \"$@\"", "sh"));
    command.addAll(Fork.command("", Main.class, "batch"));
    command.add(batch.toString());
    assertThat(Fork.output(command, folder, Action.FAILED).lines())
        .hasSameSizeAs(lines)
        .allMatch(
            said ->
                said.matches("symplot: line \\d+: Cannot (write .*a\\.\\w+:|load the font) .*"));
    assertOnlyTheOldFiles();
  }

  @ParameterizedTest
  @FieldSource("FORMATS")
  void noBackEndHidesADiskThatFillsUpHalfWay(String format) {
    Scene scene = figure(surface("x y").samples(5)).size(200, 150).scene();
    Backend backend = Backends.AUTOMATIC.writerOf(scene, format);
    int room = Backends.AUTOMATIC.bytes(scene, format).length / 2;
    assertThatThrownBy(
            () ->
                AtomicFile.at(folder.resolve("a." + format))
                    .write(out -> backend.write(scene, format, fullAfter(room, out))))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("No space left");
    assertOnlyTheOldFiles();
  }

  private static OutputStream fullAfter(int room, OutputStream out) {
    return new OutputStream() {
      private int written;

      @Override
      public void write(int octet) throws IOException {
        if (++written > room) {
          throw new IOException("No space left");
        }
        out.write(octet);
      }
    };
  }

  @ParameterizedTest
  @FieldSource("FORMATS")
  void anInterruptCancelsTheSaveOfAFigure(String format) {
    Scene scene = figure(surface("x y").samples(5)).size(200, 150).scene();
    Output output = Output.to(folder.resolve("a." + format));
    Thread.currentThread().interrupt();
    assertCancelled(() -> output.write(scene));
  }

  @Test
  void anInterruptAfterTheLastByteStillLeavesTheOldFile() {
    AtomicFile file = AtomicFile.at(folder.resolve("a.csv"));
    assertCancelled(
        () ->
            file.write(
                out -> {
                  out.write('n');
                  Thread.currentThread().interrupt();
                }));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.gif", "a.html"})
  void anInterruptAtTheLastFrameCancelsTheSaveOfAnAnimation(String name) {
    Animation animation =
        figure(line("a x"))
            .size(200, 150)
            .animate("a", 1, 2)
            .frames(4)
            .progress(
                share -> {
                  if (share > 0.75) {
                    Thread.currentThread().interrupt();
                  }
                });
    assertCancelled(() -> animation.save(folder.resolve(name)));
  }

  @Test
  void anInterruptCancelsTheSaveOfTheSharedScript() {
    Thread.currentThread().interrupt();
    assertCancelled(() -> WebPages.sharingIn(folder));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aProcessThatIsToldToEndRemovesItsDraft() throws IOException, InterruptedException {
    String endless = "surface x*y --orbit --frames 2000 -o a.gif";
    Process process = Fork.start(Fork.command("", Main.class, endless), folder);
    try {
      while (process.isAlive() && folder.toFile().list().length == names().size()) {
        Thread.sleep(10);
      }
    } finally {
      process.destroy();
    }
    assertThat(process.waitFor()).as("ended by the signal").isEqualTo(128 + 15);
    assertOnlyTheOldFiles();
  }
}
