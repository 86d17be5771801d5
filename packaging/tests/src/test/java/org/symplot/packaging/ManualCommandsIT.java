package org.symplot.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.symplot.packaging.Page.Example;
import org.symplot.packaging.Shell.Outcome;

/** Gives each {@code sh} block of the manual to Bash, with the archive's launcher. */
@DisabledOnOs(OS.WINDOWS)
class ManualCommandsIT {
  /** They start the build that runs this test, or a part of it, so it cannot run them. */
  private static final List<String> BUILDS =
      List.of("mvn verify", "mvn package -DskipTests", "mvn install -DskipTests");

  private static final Pattern SAVED = Pattern.compile(" (?:-o|--plot) (\\S+)");
  private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:\\S+(?=\\s)");

  @TempDir static Path programs;
  private static Installation installation;

  private Path folder;

  @BeforeAll
  static void install() throws IOException {
    installation = Installation.under(programs);
    Path built = Files.createDirectory(programs.resolve("built"));
    Files.copy(Build.archive(), built.resolve(Build.archive().getFileName()));
  }

  static Stream<Arguments> blocks() throws IOException {
    return Page.all().stream()
        .flatMap(page -> page.examples("sh").stream().map(block -> Arguments.of(page, block)));
  }

  @ParameterizedTest(name = "{0}, {index}")
  @MethodSource("blocks")
  void aBlockRunsAndDoesWhatItsPageSays(Page page, Example block) throws Exception {
    List<String> lines = new ArrayList<>();
    for (String line : block.code().lines().toList()) {
      if (!isCheckedInstead(line.replaceFirst(" +#.*", ""))) {
        lines.add(line);
      }
    }
    String script = String.join("\n", lines);
    layOutACheckout();
    Shell shell = installation.shellIn(folder);
    if (script.contains("--serve")) {
      Outcome outcome = shell.runUntil(script, ManualCommandsIT::namesAServedPage);
      assertThat(outcome.err()).as("%s: %s", page, script).isEmpty();
      assertThat(outcome.status()).isEqualTo(Shell.STOPPED);
      return;
    }
    Outcome outcome = shell.run(block.output().isPresent() ? "exec 2>&1\n" + script : script);
    assertThat(outcome.err()).as("%s: %s", page, script).isEmpty();
    assertThat(outcome.status()).as("%s: %s%n%s", page, script, outcome.out()).isZero();
    if (block.output().isPresent()) {
      assertThat(Printed.comparable(outcome.out()))
          .as("%s: %s", page, script)
          .isEqualTo(Printed.comparable(block.output().get()));
    }
    SAVED
        .matcher(script)
        .results()
        .forEach(saved -> assertThat(folder.resolve(saved.group(1))).isNotEmptyFile());
  }

  /** Whether the line is one that cannot run in a build. What can be checked of those, is. */
  private static boolean isCheckedInstead(String line) throws IOException, InterruptedException {
    if (line.startsWith("mvn ")) {
      assertThat(line).isIn(BUILDS);
    } else if (line.startsWith("sudo apt-get install ")) {
      String needs =
          Files.readString(Build.ROOT.resolve("benchmarks/run"))
              + Files.readString(Build.ROOT.resolve(".ci/run"));
      assertThat(needs.split("[\\s\"()]+"))
          .contains(
              line.substring("sudo apt-get install ".length()).replace("python3-", "").split(" "));
    } else if (line.startsWith("benchmarks/run ")) {
      String usage =
          Shell.in(programs).with("ROOT", Build.ROOT).run("\"$ROOT\"/benchmarks/run").err();
      assertThat(usage.split("[\\s,]+")).contains(line.split(" ")[1]);
    } else {
      return false;
    }
    return true;
  }

  /** As far as the manual's commands see one. LauncherTest runs the real {@code ./symplot}. */
  private void layOutACheckout() throws IOException {
    folder = Files.createTempDirectory(programs, "clone");
    Files.createSymbolicLink(folder.resolve("symplot"), installation.home().resolve("bin/symplot"));
    Files.createSymbolicLink(folder.resolve("examples"), installation.home().resolve("examples"));
    Path packaging = Files.createDirectories(folder.resolve("packaging/archive"));
    Files.createSymbolicLink(packaging.resolve("target"), programs.resolve("built"));
  }

  private static boolean namesAServedPage(String out) {
    Matcher address = ADDRESS.matcher(out);
    if (!address.find()) {
      return false;
    }
    try (InputStream page = URI.create(address.group()).toURL().openStream()) {
      assertThat(new String(page.readAllBytes(), StandardCharsets.UTF_8))
          .startsWith("<!DOCTYPE html>");
      return true;
    } catch (IOException e) {
      throw new AssertionError(address.group() + " does not answer.", e);
    }
  }
}
