package org.symplot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasurementCommandsTest {
  @TempDir Path folder;

  private JsonNode json(String command) throws IOException {
    Path file = folder.resolve("out.json");
    Run run = Run.of(new BatchFile(command + " -o '" + file + "'").next().toArray(String[]::new));
    assertThat(run.status()).as(run.err()).isZero();
    return new ObjectMapper().readTree(file.toFile());
  }

  private String file(String name, String text) throws IOException {
    return " '" + Files.writeString(folder.resolve(name), text) + "' ";
  }

  private static JsonNode mark(JsonNode figure, int panel, String kind) {
    for (JsonNode mark : figure.at("/panels/" + panel + "/marks")) {
      if (mark.get("kind").asText().equals(kind) && mark.get("role").asText().equals("data")) {
        return mark;
      }
    }
    throw new AssertionError("No " + kind + " in " + figure);
  }

  @Test
  void aFileIsIntegratedOverSecondsWhateverItsUnitOfTime() throws IOException {
    String file = file("pulse.csv", "time (ms),current (A)\n0,2\n250,2\n500,2\n");
    assertThat(json("integrate" + file).get("value").asDouble()).isCloseTo(1, within(1e-15));
  }

  /** At a quarter of the sampling rate, the bilinear transform puts the poles on the y axis. */
  @Test
  void aDesignShowsRoundingAsZero() {
    assertThat(Run.of("design butter --order 3 --cutoff 25 --fs 100".split(" ")).out())
        .contains("poles: 0 ± 0.57735j, 0\n".replace("\n", System.lineSeparator()));
  }

  @ParameterizedTest
  @CsvSource({
    "eval, --runs 10, true",
    "bode, --runs 10, true",
    "step, -n 10, true",
    "surface, --runs 10, false",
    "nyquist, --runs 10, true",
    "ilaplace, --seed 2, false",
    "pzmap, -n 10, false"
  })
  void theHelpOffersOnlyTheOptionsThatACommandTakes(String command, String option, boolean taken) {
    String name = option.split(" ")[0];
    assertThat(Run.of(command, "--help").out().matches("(?s).* " + name + "[=,].*"))
        .isEqualTo(taken);
    if (!taken) {
      assertThat(Run.of((command + " 1/s " + option).split(" ")).err())
          .contains(name + " does not go with this command");
    }
  }

  @Test
  void aScatterHasAPointForEachTrialAndFollowsTheSeed() throws IOException {
    String command = "pzmap '1/(s+a)' --set a=2±0.5:uniform --runs 37 --seed ";
    JsonNode poles = mark(json(command + 1), 0, "points").get("x");
    assertThat(poles).hasSize(37).allMatch(x -> Math.abs(x.asDouble() + 2) <= 0.5);
    assertThat(mark(json(command + 2), 0, "points").get("x")).isNotEqualTo(poles);
  }

  @Test
  void aSeedWithoutTrialsIsRefused() {
    assertThat(Run.of("eval", "a", "--set", "a=1±0.1", "--seed", "2").err())
        .contains("without --runs");
  }

  /** Each half-width is twice the derivative times the uncertainty, worked out by hand. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      line 'a x^2' x=0..2 --set a=1±0.1; 0; 0.8; 1e-12
      line 'a x^2' x=0..2 --set a=1+-0.1 --runs 20000; 0; 0.8; 0.02
      line 'a x' x=0..2 --set a=1±0.3:uniform; 0; 0.692820323; 1e-9
      step '1/(T s+1)' t=0..2 --set T=1±0.1; 0; 0.0541341133; 1e-9
      step 'exp(-T s)/(s+1)' t=0..3 --set T=1±0.1; 0; 0.0270670566; 1e-7
      step '1/(z-a)' --dt 1 t=0..3 --set a=0.5±0.1; 0; 0.4; 1e-9
      bode 'K/(s+1)' w=0.1..1 --set K=2±0.1; 0; 0.8685889638; 1e-9
      bode '1/(T s+1)' w=0.1..1 --set T=1±0.1; 1; 5.729577951; 1e-8
      """)
  void aBandEndsAtTwiceTheUncertainty(String command, int panel, double halfWidth, double error)
      throws IOException {
    JsonNode band = mark(json(command), panel, "band");
    int last = band.get("x").size() - 1;
    assertThat((band.get("high").get(last).asDouble() - band.get("low").get(last).asDouble()) / 2)
        .isCloseTo(halfWidth, within(error));
  }

  @Test
  void aRecordedInputInMillisecondsDrivesASystem() throws IOException {
    JsonNode y =
        mark(
                json("respond 1/s --input" + file("in.csv", "t (ms);u\n0;0\n500;1\n2000;1\n")),
                0,
                "line")
            .get("y");
    assertThat(y.get(y.size() - 1).asDouble()).isCloseTo(1.75, within(1e-12));
  }

  @Test
  void aFrequencyResponseFileStandsForASystem() throws IOException {
    JsonNode figure =
        json("bode --hz" + file("g.csv", "f (Hz),gain (dB),phase (deg)\n1,20,-10\n10,0,-90\n"));
    assertThat(mark(figure, 0, "line").at("/y/0").asDouble()).isCloseTo(20, within(1e-12));
    assertThat(mark(figure, 1, "line").at("/y/1").asDouble()).isCloseTo(-90, within(1e-12));
  }

  @Test
  void aFlatCalibrationDividesTheRecordAndItsNoise() throws IOException {
    JsonNode figure =
        json(
            "deconvolve"
                + file("y.csv", "t,y\n0,2\n1,4\n2,0\n3,6\n")
                + "--noise 0.2 --response"
                + file("h.csv", "0,2,0,0,0\n0.25,2,0,0,0\n0.5,2,0,0,0\n"));
    assertThat(mark(figure, 0, "line").at("/y/3").asDouble()).isCloseTo(3, within(1e-12));
    assertThat(mark(figure, 0, "band").at("/high/3").asDouble()).isCloseTo(3.2, within(1e-12));
  }

  @Test
  void aSpectrumReadsAmplitudes() throws IOException {
    assertThat(
            mark(json("spectrum" + file("x.csv", "t,x\n0,3\n1,1\n2,-1\n3,1\n")), 0, "line")
                .get("y"))
        .extracting(JsonNode::asDouble)
        .containsExactly(1.0, 2.0, 0.0);
  }

  @Test
  void solversSaveTheirAnswers() throws IOException {
    assertThat(json("integrate x*y x=0..1 y=0..x").get("value").asDouble())
        .isCloseTo(0.125, within(1e-12));
    JsonNode y = mark(json("ode \"y' = -k y\" t=0..1 --start y=1 --set k=2"), 0, "line").get("y");
    assertThat(y.get(y.size() - 1).asDouble()).isCloseTo(Math.exp(-2), within(1e-8));
  }
}
