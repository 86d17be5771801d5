package org.symplot.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import jdk.jshell.SourceCodeAnalysis.Completeness;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.symplot.packaging.Page.Example;
import org.symplot.packaging.Shell.Outcome;

/**
 * Gives the Java of each page, in order, to {@code symplot run}. Each span of code in a table's
 * column "In Symplot" is run after it as an expression.
 */
@DisabledOnOs(OS.WINDOWS)
class ManualJavaIT {
  private static final String END = "<end of example>";
  private static final Pattern CLASS = Pattern.compile("(?m)^public (?:final )?class (\\w+)");
  private static final Pattern SAVED =
      Pattern.compile("(?:save|Output\\.to)\\((?:Path.of\\()?\"(.*?)\"");

  @TempDir static Path folder;
  private static Installation installation;
  private static Outcome batch;

  /** Pages without windows share a JVM, which saves each the time that it takes to start. */
  @BeforeAll
  static void runThePagesWithoutWindows() throws IOException, InterruptedException {
    installation = Installation.under(folder);
    Files.createSymbolicLink(folder.resolve("examples"), installation.home().resolve("examples"));
    List<String> lines = new ArrayList<>();
    for (Page page : withoutWindows().toList()) {
      lines.add("run " + writeScript(page));
    }
    Files.write(folder.resolve("pages.txt"), lines);
    batch = shell().run("symplot batch pages.txt");
  }

  @Test
  void noExampleFailsOrWritesToStandardError() {
    assertThat(batch.err()).isEmpty();
    assertThat(batch.status()).isZero();
  }

  @ParameterizedTest
  @MethodSource("withoutWindows")
  void aPagePrintsWhatItShows(Page page) {
    assertPrinted(page, batch.out());
  }

  @ParameterizedTest
  @MethodSource("withWindows")
  void aPageWithWindowsOpensThemAndPrintsWhatItShows(Page page) throws Exception {
    Shell shell = shell();
    Outcome outcome =
        shell.runUntil(
            shell.onADisplay() + "symplot run " + writeScript(page),
            out -> out.contains("</" + page + ">"));
    assertThat(outcome.err()).isEmpty();
    assertPrinted(page, outcome.out());
  }

  /** ConsumerIT runs the README's class, and ThirdPartyTest the back end. */
  @Test
  void theWholeClassesAreThoseThatOtherTestsRun() throws IOException {
    assertThat(
            Page.all().stream()
                .flatMap(page -> page.examples("java").stream())
                .flatMap(example -> CLASS.matcher(example.code()).results())
                .map(found -> found.group(1)))
        .containsExactly("Example", "SketchBackend");
  }

  /**
   * JShell runs a line as soon as it could be whole, so no statement may go on after such a line.
   */
  @Test
  void everyExampleCanBePastedIntoTheShell() throws IOException {
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      for (Example example : Page.all().stream().flatMap(page -> scripts(page).stream()).toList()) {
        String pending = "";
        for (String line : example.code().lines().toList()) {
          pending += line + "\n";
          Completeness state = shell.sourceCodeAnalysis().analyzeCompletion(pending).completeness();
          assertThat(state).as(pending).isNotEqualTo(Completeness.COMPLETE_WITH_SEMI);
          pending = state.isComplete() ? "" : pending;
        }
      }
    }
  }

  /** Two starts would not repay the time that a cache takes to fill. */
  private static Shell shell() {
    return installation.shellIn(folder).with("SYMPLOT_CACHE", "/dev/null");
  }

  private static void assertPrinted(Page page, String out) {
    assertThat(out.contains("</" + page + ">")).as("%s ran to its end", page).isTrue();
    String[] printed =
        out.substring(out.indexOf("<" + page + ">") + page.toString().length() + 2).split(END);
    List<Example> examples = scripts(page);
    for (int i = 0; i < examples.size(); i++) {
      assertThat(Printed.comparable(printed[i]))
          .as("%s:%n%s", page, examples.get(i).code())
          .isEqualTo(Printed.comparable(examples.get(i).output().orElse("")));
    }
  }

  private static String writeScript(Page page) throws IOException {
    StringBuilder script = new StringBuilder(print("<" + page + ">"));
    for (Example example : scripts(page)) {
      script.append(example.code()).append(print(END));
      for (MatchResult saved : SAVED.matcher(example.code()).results().toList()) {
        script.append("Files.delete(Path.of(\"%s\"));\n".formatted(saved.group(1)));
      }
    }
    page.column("In Symplot").stream()
        .flatMap(cell -> Page.codeSpans(cell).stream())
        .map(
            "{ Object value = %s; if (value instanceof Series one) value = figure(one);"::formatted)
        .forEach(
            line ->
                script.append(line).append(" if (value instanceof Figure all) all.scene(); }\n"));
    String name = page.file().getFileName() + ".java";
    Files.writeString(folder.resolve(name), script.append(print("</" + page + ">")));
    return name;
  }

  private static String print(String text) {
    return "System.out.println(\"" + text + "\");\n";
  }

  private static List<Example> scripts(Page page) {
    return page.examples("java").stream().filter(one -> !CLASS.matcher(one.code()).find()).toList();
  }

  private static boolean opensWindows(Page page) {
    return scripts(page).stream().anyMatch(one -> one.code().matches("(?s).*\\.(show|serve)\\(.*"));
  }

  static Stream<Page> withWindows() throws IOException {
    return Page.all().stream().filter(ManualJavaIT::opensWindows);
  }

  static Stream<Page> withoutWindows() throws IOException {
    return Page.all().stream().filter(page -> !scripts(page).isEmpty() && !opensWindows(page));
  }
}
