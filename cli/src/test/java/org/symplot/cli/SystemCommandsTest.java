package org.symplot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.symplot.symbolic.Expr;

class SystemCommandsTest {
  @TempDir Path folder;

  private static Run run(String command) {
    return Run.of(new BatchFile(command).next().toArray(String[]::new));
  }

  private JsonNode json(String command) throws IOException {
    Path file = folder.resolve("out.json");
    Run run = run(command + " -o '" + file + "'");
    assertThat(run.status()).as(run.err()).isZero();
    return new ObjectMapper().readTree(file.toFile());
  }

  private List<JsonNode> curves(String command) throws IOException {
    List<JsonNode> curves = new ArrayList<>();
    json(command).at("/panels/0/marks").forEach(curves::add);
    curves.removeIf(mark -> !mark.get("role").asText().equals("data"));
    return curves;
  }

  /** The expected responses are worked out by hand. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          step 2exp(-1.3s)/(3s+1); 2(1 - exp(-(t - 1.3)/3))*(t > 1.3)
          step 'feedback(exp(-2s)/s, 1)'; (t - 2)*(t > 2)
          step 1/(sqrt(s)+1); 1 - exp(t)*erfc(sqrt(t))
          step '[[1/s, 2/s], [3/s, 4/s]]' --select 2,1; 3t
          step 0.5/(z-0.5) --dt 0.25; 1 - 0.5^(4t)
          impulse z/(z-0.5) --dt 0.25; 4*0.5^(4t)
          impulse z/(z-0.5) --dt 0.25 --pulse; 0.5^(4t)
          impulse 1/(s+1+I) --part im; -exp(-t)*sin(t)
          ramp 1/s --slope a --set a=3; 1.5t^2
          respond 1/(s+1) --input 'sin(2t)'; (sin(2t) - 2cos(2t) + 2exp(-t))/5
          respond 'ss(-1, 1, 1, 0)' --input 1 --x0 3; 1 + 2exp(-t)
          initial 'ss([[0,1],[-4,0]], [[0],[1]], [[1,0]], 0)' --x0 '[1, 2]'; cos(2t) + sin(2t)
          """)
  void bothMethodsDrawTheKnownResponse(String command, String expected) throws IOException {
    List<JsonNode> curves = curves(command + " t=0.5..4 --method both");
    assertThat(curves).hasSize(2);
    var truth = Expr.parse(expected).lambdify("t");
    for (JsonNode curve : curves) {
      assertThat(curve.get("x").size()).isGreaterThan(1);
      for (int i = 0; i < curve.get("x").size(); i++) {
        assertThat(curve.get("y").get(i).asDouble())
            .isCloseTo(truth.at(curve.get("x").get(i).asDouble()), within(1e-8));
      }
    }
  }

  @Test
  void eachPathAndEachStateHasANamedCurve() throws IOException {
    assertThat(
            curves("step '[[1/(s+1), 2], [3, 4]]'").stream()
                .map(curve -> curve.get("label").asText()))
        .containsExactly("y1 from u1", "y1 from u2", "y2 from u1", "y2 from u2");
    assertThat(
            curves("initial 'ss([[0,1],[-4,-1]], [0,1], [1,0], 0)' --x0 1,0 --states").stream()
                .map(curve -> curve.get("label").asText()))
        .containsExactly("x1", "x2");
  }

  @Test
  void aDiscreteResponseHasOnePointForEachSample() throws IOException {
    assertThat(curves("step 1/(z-0.5) --dt 0.2 t=0..8").get(0).get("x")).hasSize(41);
  }

  @Test
  void infoGivesTheTextbookMarginsAndNullForWhatThereIsNot() throws IOException {
    JsonNode info = json("info 2/(s(s+1)(s+2))");
    assertThat(info.get("poles").toString()).isEqualTo("[[-2.0,0.0],[-1.0,0.0],[0.0,0.0]]");
    assertThat(info.get("gainMargin").asDouble()).isCloseTo(3, within(1e-12));
    assertThat(info.get("phaseCrossover").asDouble()).isCloseTo(Math.sqrt(2), within(1e-12));
    assertThat(info.get("encirclements").toString()).isEqualTo("0");
    assertThat(info.get("stable").toString()).isEqualTo("false");
    assertThat(List.of("step", "dcGain", "h2Norm")).allMatch(field -> info.get(field).isNull());
    assertThat(info.get("warnings")).isEmpty();
  }

  @Test
  void aLoopAtItsUltimateGainHasNoMarginLeft() throws IOException {
    JsonNode info = json("info 8/(s+1)^3");
    assertThat(info.get("delayMargin").asDouble()).isZero();
    assertThat(info.get("closedLoopStable").toString()).isEqualTo("false");
  }

  @Test
  void aJumpOfTheInputThatFallsOnASampleIsExact() throws IOException {
    JsonNode wave =
        curves("respond 1 --dt 0.1 --input 'sign(sin(5pi t)) + 10floor(t/0.3)' t=0..10")
            .get(0)
            .get("y");
    for (int n = 0; n <= 100; n++) {
      assertThat(wave.get(n).asDouble())
          .as("sample %d", n)
          .isCloseTo(List.of(0, 1, 0, -1).get(n % 4) + 10 * (n / 3), within(1e-9));
    }
  }

  @Test
  void aPrintedFormulaIsWarnedOfOnlyIfItsTermsCancel() {
    assertThat(run("ilaplace s/(s+1)").err()).isEmpty();
    assertThat(run("ilaplace 1/((s+1)(s+1.000000001)(s+1.000000002))").err()).contains("cancel");
  }

  @Test
  void aCancelledUnstablePoleIsWarnedOf() {
    String plant = " 'P: u -> y: 1/(s-1)' 'e = r - y' --inputs r --outputs y";
    assertThat(run("connect 'C: e -> u: (s-1)/(s+2)'" + plant).err())
        .contains("unstable pole of P");
    assertThat(run("connect 'C: e -> u: 5(s+1)/(s+2)'" + plant).err()).isEmpty();
  }

  @Test
  void infoPrintsRootsInPairsAndTheStableRange() {
    assertThat(run("info 1/((s+1)^2(s^2+2s+5))").out()).contains("-1 (2 times)", "-1 ± 2j");
    assertThat(run("info 'feedback(K/(s(s+1)(s+2)), 1)'").out()).contains("(0, 6)", "K > 0");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          ilaplace K/(s(s+K)); t; 1 - exp(-2t)
          ilaplace 'feedback(exp(-2s)/s, 1)/s' t=0..3.5; t; t - 2
          iztransform z/(z^2-z-1); n; 2
          laplace 't exp(-K t)'; s; 1/(s + 2)^2
          ztransform K^n; z; z/(z - 2)
          apart 1/(x^2-1); x; 1/8
          connect 'C: e -> u: K' 'u -> y: 1/s' 'e = r - y' --inputs r --outputs y; s; 2/(s + 2)
          """)
  void aPrintedFormulaReadsBackWithTheRightValue(String command, String variable, String expected)
      throws IOException {
    JsonNode result = json(command);
    assertThat(Expr.parse(result.get("text").asText()).lambdify(variable, "K").at(3, 2))
        .isCloseTo(Expr.parse(expected).lambdify(variable).at(3), within(1e-13));
    assertThat(result.get("latex").asText()).isNotBlank();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          step exp(2s)/(s+1); causal
          step z^2/(z-0.5) --dt 1; causal
          step 1/(s+1) --set s=2; variable
          step 1/(s+1) --dt 0.1; z
          step 1/(s+1) --select 2,1; 1,1
          initial 1/(s+1) --x0 1; state
          ilaplace 1/(s+exp(-s)); horizon
          connect 'u -> y: 1/s' --inputs r --outputs y; u
          connect 1/s --inputs r --outputs y; is not a block
          """)
  void whatHasNoAnswerIsRefused(String command, String cause) {
    Run run = run(command);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
