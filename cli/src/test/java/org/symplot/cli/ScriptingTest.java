package org.symplot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptingTest {
  @TempDir Path folder;

  private Run script(String text, String... args) throws IOException {
    Path file = Files.writeString(folder.resolve("my script.java"), text);
    return Run.of(
        Stream.concat(Stream.of("run", file.toString()), Stream.of(args)).toArray(String[]::new));
  }

  @Test
  void bareStatementsAndClassesBothRun() throws IOException {
    String work =
        "Files.writeString(Path.of(args[0]), tf(\"1/(s+1)\").feedback() + \" \" + Duration.ZERO);";
    for (String text :
        List.of(
            work,
            "public class A { public static void main(String[] args) throws Exception {"
                + work
                + "} }")) {
      Path result = folder.resolve(text.length() + ".txt");
      assertThat(script("\uFEFFimport java.time.Duration;\r\n" + text, result.toString()).status())
          .isZero();
      assertThat(result).hasContent("1/(s + 2) PT0S");
    }
  }

  @Test
  void mistakesAreReportedWithTheirLine() throws IOException {
    assertThat(script("import java.time.*;\n\nint x = nothing;").err())
        .contains("line 3: cannot find symbol");
    Run refused = script("\ntf(\"1/(\");");
    assertThat(refused.err()).contains("line 2: ");
    assertThat(refused.status()).isEqualTo(2);
  }

  @Test
  void theShellPrintsSystemsReadably() throws Exception {
    Process shell =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "shell")
            .redirectErrorStream(true)
            .start();
    try (OutputStream in = shell.getOutputStream()) {
      in.write(
          "Stream.of(\"1/(s+1)\").map(org.symplot.Symplot::tf).map(TransferFunction::feedback).toList().get(0)\n/exit\n"
              .getBytes(StandardCharsets.UTF_8));
    }
    assertThat(new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("==> 1/(s + 2)");
    assertThat(shell.waitFor()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "line sin(a*x)",
        "step 1/(s+a)",
        "bode 1/(s+a) --margins",
        "rlocus 1/(s(s+a)) --gain a",
        "surface a*x*y -n 9"
      })
  void aSliderBecomesAFilm(String command) throws IOException {
    Path page = folder.resolve("film.html");
    Run run = Run.of((command + " --slider a=1:1..2 --frames 3 -o " + page).split(" "));
    assertThat(run.err()).isEmpty();
    assertThat(Files.readString(page)).contains("[\"a = 1\",\"a = 1.5\",\"a = 2\"]");
  }
}
