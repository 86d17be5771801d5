package org.symplot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher for real, in a copy of the sources that has never been built. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;

  @Test
  void itBuildsOnFirstUseRunsThroughALinkAndRebuildsAfterAChange()
      throws IOException, InterruptedException {
    Path checkout = copySources(folder.resolve("a checkout"));
    Files.createSymbolicLink(
        folder.resolve("plot"), folder.relativize(checkout.resolve("symplot")));

    // This starts Symja, which must say nothing.
    assertThat(launch("eval", "binomial(4, 2)")).isEqualTo(new Run(0, "6", ""));
    assertThat(launch("surface", "cos(x^2+y^2)", "x=-3..3", "y=-3..3", "-o", "ripple.png"))
        .isEqualTo(new Run(0, "", ""));
    assertThat(folder.resolve("ripple.png")).isNotEmptyFile();
    assertThat(launch("eval", "sin(").status()).isEqualTo(2);

    Files.writeString(
        checkout.resolve("cli/src/main/resources/org/symplot/cli/version.txt"), "changed");
    assertThat(launch("--version")).isEqualTo(new Run(0, "symplot changed", ""));
  }

  private Run launch(String... args) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("./plot"));
    command.addAll(List.of(args));
    Path out = folder.resolve("out.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectOutput(out.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.waitFor(), Files.readString(out).strip(), err.strip());
  }

  private static Path copySources(Path target) throws IOException {
    Path root = Path.of("..").toRealPath();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).map(root::relativize).toList()) {
        if (!("/" + file).matches(".*/(target|\\.git)/.*")) {
          Files.createDirectories(target.resolve(file).getParent());
          Files.copy(root.resolve(file), target.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
      }
    }
    return target;
  }
}
