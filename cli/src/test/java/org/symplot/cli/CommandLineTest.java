package org.symplot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CommandLineTest {
  @TempDir Path folder;

  /** Runs a command as it would be typed, with its output files in the test's folder. */
  private Run run(String command) {
    List<String> words = new ArrayList<>(new BatchFile(command).next());
    for (int i = 1; i < words.size(); i++) {
      if (words.get(i - 1).equals("-o")) {
        words.set(i, folder.resolve(words.get(i)).toString());
      } else if (words.get(i).startsWith("examples/data/")) {
        words.set(i, "../" + words.get(i));
      }
    }
    return Run.of(words.toArray(String[]::new));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          eval '-x^2 + 2^-x' --set x=3; -8.875
          eval -n*omega --set n=2 --set omega=-3; 6
          eval -omega --set omega=2pi/pi; -2
          eval 'N*D + C*R + E*I' --set N=1 --set D=2 --set C=3 --set R=4 --set E=5 --set I=6; 44
          eval a --set a=2b --set b=c+1 --set c=2; 6
          eval 'sqrt(x)' --set x=-4; 2*I
          eval 'x == 2' --set x=2; 1
          """)
  void evalPrintsTheValueAndNothingElse(String command, String value) {
    assertThat(run(command)).isEqualTo(new Run(0, value, ""));
  }

  @Test
  void evalSavesBothPartsAndNullForNone() throws IOException {
    run("eval '1.5 - 2j' -o a.json");
    assertThat(Files.readString(folder.resolve("a.json"))).startsWith("{\"re\":1.5,\"im\":-2.0");
    assertThat(run("eval 1/0 -o a.json").err()).contains("warning", "no finite value");
    assertThat(Files.readString(folder.resolve("a.json"))).startsWith("{\"re\":null,\"im\":null");
  }

  @Test
  void bothMethodsPrintTheClosedFormAndTheirDifference() {
    Run run = run("step 1/(s^2+3s+2) --method both -o step.png");
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines()).hasSize(2);
    assertThat(run.out())
        .contains("y(t) = 1/2", "- exp(-t)", "+ exp(-2*t)/2")
        .containsPattern("difference.*e-1[5-7]");
  }

  @Test
  void oneCommandSavesThePictureAndItsNumbers() throws IOException {
    Run run =
        run(
            "line 'a x^2' x=0..b --set a=3 --set b=2 -n 3 --size 640x400 --label f -o f.png -o f.csv");
    assertThat(run).isEqualTo(new Run(0, "", ""));
    BufferedImage picture = ImageIO.read(folder.resolve("f.png").toFile());
    assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(640, 400);
    assertThat(Files.readAllLines(folder.resolve("f.csv")))
        .hasSize(4)
        .last()
        .asString()
        .endsWith("2.0,12.0");
  }

  @Test
  void warningsAndHintsGoToStandardError() {
    assertThat(run("line 'log(x)' x=-1..1 -o a.json").err())
        .startsWith("symplot: warning: log(x) is not real");
    assertThat(run("eval 'zeta(2)' --set zeta=0.5").err()).contains("--set zeta has no effect");
    assertThat(run("line x x=0..1").err()).contains("-o figure.png");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          eval 10/s(s+1) --set s=2; ambiguous
          eval x x=2; --set x=value
          surface x y --set a=1.5+-0.1; uncertainty
          eval x --set x=1 --set x=2; twice
          eval x --set x=y --set y=x; itself
          eval x --set x; a=1.5
          eval 1 + 2; in quotes
          line gain*x x=0..1; 'gain'
          line a*b; which of a, b
          line x x=1..0; lower one first
          line x x=0...1; low..high
          line x x=0..1 --set x=2; twice
          line x x=0..1 -n 1; at least 2
          line x x=0..1 -n many; is not an int
          line x x=0..1 --titel a; --titel
          line x x=0..1 --size big; 1600x1000
          line x x=0..1 -o missing/a.png; does not exist
          line x x=0..1 -o a.xyz; .png
          surface x*y x=0..1 y=0..1 z=0..1; 2 ranges
          surface x y; --separate
          parametric t t=0..1; x and y
          line x --aspect round; equal
          line x --colour reddish; hexadecimal
          surface x*y --camera 30; 2 numbers
          surface x*y y=0..x; cannot depend
          implicit x=y --levels 1,2; contour
          implicit x=y*z -n 100000; limit
          contour x*y --colour-by x; own values
          complex z --part path; real range
          surface x*y x=0..1 y=0..1 -n 50000; limit
          surface x*y x=0..1 y=0..1 --colormap jet; viridis
          step s^2/(s+1); improper
          step K/(s+1); K
          step 1/(s+1) x=0..1; t=0..10
          step 1/(s+1) --method exact; --method
          plot x; not a command
          """)
  void badInputIsRefusedWithItsCauseAndNoFile(String command, String cause) {
    Run run = run(command + " -o out.json");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause).doesNotContain("Exception", "\tat ");
    assertThat(folder).isEmptyDirectory();
  }

  /** The program itself, and each command that its help lists and that needs no file. */
  static Stream<String> commands() {
    String help = Run.of("--help").out();
    return Stream.concat(
        Stream.of(""),
        help.substring(help.indexOf("Commands:"), help.indexOf("Examples:"))
            .lines()
            .filter(line -> line.matches(" {2}\\w.*"))
            .map(line -> line.strip().split(" ")[0])
            .filter(name -> !Set.of("batch", "shell", "run").contains(name)));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyExampleInTheHelpWorks(String command) {
    List<String> examples =
        run(command + " --help")
            .out()
            .lines()
            .filter(line -> line.startsWith("  symplot "))
            .toList();
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      Run run = run(example.substring("  symplot ".length()));
      assertThat(run.err()).as(example).isEmpty();
      assertThat(run.status()).isZero();
    }
  }

  @Test
  void theVersionIsTheBuilds() {
    assertThat(run("--version").out()).matches("symplot \\d+\\.\\d+\\.\\d+.*");
  }
}
