package org.symplot.symbolic.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.symplot.symbolic.lti.SystemAssertions.assertClose;
import static org.symplot.symbolic.lti.SystemAssertions.assertFormula;
import static org.symplot.symbolic.lti.TransferFunction.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterconnectionTest {
  private static final Block PLANT = new Block("plant", parse("exp(-s)/s"), "u", "y");
  private static final Block CONTROLLER = new Block("controller", parse("K"), "e", "u");
  private static final Block ERROR = Block.junction("e = r - y");

  private static Interconnection fromRToY(Block... blocks) {
    return Interconnection.of(List.of(blocks), List.of("r"), List.of("y"));
  }

  @Test
  void aLoopWithADelayAndADisturbanceHasItsFourSensitivities() {
    Interconnection loop =
        Interconnection.of(
            List.of(PLANT, CONTROLLER, Block.junction("e = r - (y + d/2)")),
            List.of("r", "d"),
            List.of("y", "e"));
    assertFormula(
        loop.system().times(parse("s + K exp(-s)")), "[[K exp(-s), -K exp(-s)/2], [s, -s/2]]");
    assertThat(loop.warnings()).isEmpty();
  }

  @Test
  void randomDiagramsEqualTheAlgebra() {
    Random random = new Random(11);
    for (int round = 0; round < 5; round++) {
      TransferFunction g = SystemAssertions.square(random);
      TransferFunction h = parse(SystemAssertions.path(random));
      List<Block> blocks =
          new ArrayList<>(
              List.of(
                  new Block("G", g, List.of("e1", "e2"), List.of("y1", "y2")),
                  new Block("H1", h, "y1", "m1"),
                  new Block("H2", h, "y2", "m2"),
                  Block.junction("e1 = r1 - m1"),
                  Block.junction("e2 = r2 + 2 m2")));
      Collections.shuffle(blocks, random);
      assertClose(
          Interconnection.of(blocks, List.of("r1", "r2"), List.of("y1", "y2")).system(),
          g.feedback(h.append(h.times(-2))),
          1e-14);
    }
  }

  @Test
  void aSmithPredictorTakesTheDelayOutOfTheLoop() {
    Block model = new Block("model", parse("(1 - exp(-s))/s"), "u", "p");
    assertThat(fromRToY(PLANT, CONTROLLER, model, Block.junction("e = r - y - p")).system())
        .hasToString("K*exp(-s)/(s + K)");
  }

  @Test
  void stateSpaceBlocksKeepTheirStatesAndTimeBase() {
    Block plant = new Block("plant", parse("ss(1, 1, 1, 0); dt = 0.5"), "u", "y");
    assertThat(fromRToY(plant, CONTROLLER, ERROR).system().realization().orElseThrow())
        .hasToString("ss(-K + 1, K, 1, 0); dt = 0.5");
  }

  @Test
  void theTableShowsSourcesDestinationsAndSigns() {
    Interconnection loop = fromRToY(PLANT, CONTROLLER, ERROR);
    assertThat(loop.connectionTable())
        .isEqualTo(
            """
            signal | source     | destination
            -------+------------+----------------------
            r      | input      | e = r - y
            y      | plant      | (-) e = r - y, output
            u      | controller | plant
            e      | e = r - y  | controller""");
    assertThat(loop.connectionTable(Interconnection.Labels.INDICES, 15).lines())
        .contains("y      | system 0 | (-) system 2...");
  }

  @Test
  void faultySignalsAreNamed() {
    assertThatThrownBy(() -> fromRToY(PLANT, ERROR))
        .hasMessageContaining("Nothing drives the signal u");
    assertThatThrownBy(() -> fromRToY(PLANT, CONTROLLER, ERROR, Block.junction("u = r")))
        .hasMessageContaining("u is driven twice, by the block controller and by the block u = r");
    assertThat(fromRToY(PLANT, CONTROLLER, ERROR, Block.junction("spare = u")).warnings())
        .singleElement()
        .asString()
        .contains("spare");
    assertThatThrownBy(() -> new Block("G", parse("[[1, 2]]"), "u", "y"))
        .hasMessageContaining("G is 1 by 2");
  }

  @Test
  void anAlgebraicLoopIsNamedWithoutTheSignalsAroundIt() {
    assertThatThrownBy(() -> fromRToY(PLANT, Block.junction("u = r + v"), Block.junction("v = u")))
        .hasMessageContaining("loop through the signals u, v has no solution");
    Interconnection improper = fromRToY(new Block("G", parse("-s/(s + 1)"), "e", "y"), ERROR);
    assertThat(improper.system()).hasToString("-s");
    assertThat(improper.warnings()).singleElement().asString().contains("signals y, e");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"r - y", "e = r y", "e = r + 1", "e = sin(r)", "e = 1/r", "2e = r", "e = r^2"})
  void aJunctionMustBeASumOfSignals(String equation) {
    assertThatThrownBy(() -> Block.junction(equation)).hasMessageContaining("not a sum of signals");
  }
}
