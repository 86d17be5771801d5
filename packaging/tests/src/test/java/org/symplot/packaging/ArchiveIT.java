package org.symplot.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.symplot.packaging.Shell.Outcome;

/** Runs the archive's launcher from a read-only folder with spaces, outside the checkout. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  @TempDir static Path programs;
  private static Installation installation;
  private static List<Path> unpacked;

  private Path folder;
  private Shell shell;

  @BeforeAll
  static void install() throws IOException {
    installation = Installation.under(programs.resolve("my programs"));
    unpacked = installedFiles();
    unpacked.forEach(file -> file.toFile().setWritable(false, false));
  }

  /** Permissions do not stop root, so the folder is compared too. */
  @AfterAll
  static void nothingWasWrittenIntoTheInstallation() throws IOException {
    unpacked.forEach(file -> file.toFile().setWritable(true));
    assertThat(installedFiles()).isEqualTo(unpacked);
  }

  @BeforeEach
  void openAShell() throws IOException {
    folder = Files.createTempDirectory(programs, "work");
    shell = installation.shellIn(folder).with("INSTALLED", installation.home());
  }

  @Test
  void itDrawsThroughAChainOfLinksIntoAFileWithSpaces() throws Exception {
    Outcome outcome =
        shell.run(
            """
            mkdir 'a b'
            ln -s "$INSTALLED/bin/symplot" 'a b/first'
            ln -s 'a b/first' plot
            ./plot surface 'cos(x^2 + y^2)' x=-3..3 y=-3..3 --size 400x300 -o 'my ripple.png'
            """);
    assertThat(outcome).isEqualTo(Outcome.printing(""));
    assertThat(ImageIO.read(folder.resolve("my ripple.png").toFile()).getWidth()).isEqualTo(400);
  }

  @Test
  void openGlLoadsItsNativeCodeInSilence() throws Exception {
    assertThat(
            shell.run(
                shell.onADisplay()
                    + "symplot surface 'x y' --backend jogl --size 400x300 -o saddle.png"))
        .isEqualTo(Outcome.printing(""));
    assertThat(folder.resolve("saddle.png")).isNotEmptyFile();
  }

  @Test
  void symjaStartsInSilenceAndGreekSurvivesThePlainLocale() throws Exception {
    assertThat(shell.with("LC_ALL", "C").run("symplot eval 'binomial(4, 2) cos(π)'"))
        .isEqualTo(Outcome.printing("-6"));
  }

  @Test
  void aRefusalKeepsItsStatusAndItsMessage() throws Exception {
    Outcome outcome = shell.run("symplot eval 'sin('");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).startsWith("symplot: ").contains("column");
  }

  @Test
  void aScriptGetsItsArgumentsAndTheJvmItsOptions() throws Exception {
    Files.writeString(
        folder.resolve("my script.java"),
        "System.out.println(tf(args[0]).dcGain() + System.getProperty(\"unit\"));");
    assertThat(
            shell
                .with("JAVA_OPTS", "-Xmx300m -Dunit=V")
                .run("symplot run 'my script.java' '6 / (s + 4)'"))
        .isEqualTo(Outcome.printing("1.5V"));
  }

  @Test
  void theShellHasTheApiImported() throws Exception {
    Outcome outcome =
        shell.run("printf '%s\\n' 'tf(\"6/(s + 4)\").dcGain()' /exit | symplot shell");
    assertThat(outcome.out()).contains("==> 1.5");
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.status()).isZero();
  }

  @Test
  void itRunsWhereNoCacheCanBeWritten() throws Exception {
    Path file = Files.createFile(folder.resolve("not a folder"));
    assertThat(shell.with("XDG_CACHE_HOME", file).run("symplot --version"))
        .isEqualTo(Outcome.printing("symplot " + Build.VERSION));
  }

  @Test
  void itStartsFromClassesThatItKeepsInTheUsersCache() throws Exception {
    Outcome outcome =
        shell.with("JAVA_OPTS", "-Xlog:class+load:file=classes.txt").run("symplot --version");
    assertThat(outcome.err()).isEmpty();
    // The top layer is the launcher's. Under a path with spaces, Java 17 puts only its own there.
    assertThat(Files.readAllLines(folder.resolve("classes.txt")))
        .anyMatch(line -> line.endsWith("shared objects file (top)"));
    assertThat(installation.cache().resolve("symplot")).isDirectoryContaining("glob:**.jsa");
  }

  @Test
  void anOldJavaIsExplained() throws Exception {
    Outcome outcome =
        shell
            .with("JAVA_HOME", "old")
            .run(
                """
            mkdir -p old/bin
            printf '%s\\n' '#!/bin/sh' "echo 'openjdk version \\"11.0.2\\"' >&2" > old/bin/java
            chmod +x old/bin/java
            symplot --version
            """);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("is too old", "17");
  }

  @Test
  void aMissingJavaIsExplained() throws Exception {
    Outcome outcome = shell.with("JAVA_HOME", folder).run("symplot --version");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("Java was not found", "JAVA_HOME");
  }

  @Test
  void itHoldsTheJarsThatTheCommandNeedsAndNoOthers() throws IOException {
    assertThat(installation.home().resolve("lib").toFile().list())
        .containsExactlyInAnyOrderElementsOf(
            Build.jars().stream()
                .filter(jar -> !jar.artifact().matches("symplot|symplot-backend-conformance"))
                .map(Build.Jar::fileName)
                .toList());
  }

  @Test
  void theWindowsLauncherHasWindowsLineEnds() throws IOException {
    assertThat(Files.readString(installation.home().resolve("bin/symplot.cmd")))
        .startsWith("@echo off\r\n")
        .doesNotContainPattern("[^\r]\n");
  }

  private static List<Path> installedFiles() throws IOException {
    try (Stream<Path> files = Files.walk(installation.home())) {
      return files.sorted().toList();
    }
  }
}
