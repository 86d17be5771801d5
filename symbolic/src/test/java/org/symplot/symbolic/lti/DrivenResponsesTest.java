package org.symplot.symbolic.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.Expr;

class DrivenResponsesTest {
  private static final TransferFunction LAG = TransferFunction.parse("1/(s+1)");
  private static final TransferFunction SPRING =
      TransferFunction.parse("ss([[0,1],[-4,0]], [[0],[1]], [[1,0],[0,2]], [[0],[0]])");

  private static void assertValue(TimeResponse response, double time, double expected) {
    assertThat(response.numeric(time)[0]).isCloseTo(expected, within(1e-12));
  }

  @Test
  void aRampHasItsSlope() {
    assertValue(LAG.ramp(-2.5), 3, -2.5 * (2 + Math.exp(-3)));
  }

  @Test
  void anInitialStateGivesEachOutput() {
    List<TimeResponse> outputs = SPRING.initial(1, 0);
    assertValue(outputs.get(0), 3, Math.cos(6));
    assertValue(outputs.get(1), 3, -4 * Math.sin(6));
    assertThat(outputs.get(0).closedForm()).isEqualTo(Expr.parse("cos(2t)"));
  }

  @Test
  void statesAddTheFreeAndTheForcedMotion() {
    List<TimeResponse> states = SPRING.states(List.of(InputSignal.of(t -> 8)), 0, 2);
    assertValue(states.get(0), 3, 2 - 2 * Math.cos(6) + Math.sin(6));
    assertValue(states.get(1), 3, 4 * Math.sin(6) + 2 * Math.cos(6));
  }

  @Test
  void aModeThatNoInputReachesStillMovesFromItsInitialState() {
    var hidden = TransferFunction.parse("ss([[-1,0],[0,-2]], [[1],[0]], [[1,1]], [[0]])");
    assertValue(hidden.initial(0, 3).get(0), 1, 3 * Math.exp(-2));
  }

  @Test
  void severalInputsActAtOnce() {
    var mixer = TransferFunction.parse("[[1/s, 2, 0]]");
    var inputs = List.of(InputSignal.step(), InputSignal.of(Math::cbrt), InputSignal.of(Math::sin));
    assertValue(mixer.respond(inputs).get(0), 8, 12);
  }

  @Test
  void anInitialStateNeedsARealisationOfItsSize() {
    assertThatThrownBy(() -> LAG.initial(1)).hasMessageContaining("ss(A, B, C, D)");
    assertThatThrownBy(() -> SPRING.initial(1)).hasMessageContaining("order is 2");
  }

  @Test
  void aLambdaMayJumpAnywhere() {
    TimeResponse response = LAG.respond(InputSignal.of(t -> t > Math.E && t < Math.PI ? 1 : 0));
    assertValue(response, 5, Math.exp(Math.PI - 5) - Math.exp(Math.E - 5));
    assertThatThrownBy(response::closedForm).hasMessageContaining("numeric method");
  }

  @Test
  void aNarrowPulseInAFormulaIsNotSteppedOver() {
    TimeResponse area =
        TransferFunction.parse("1/s").respond("piecewise((1e6, (t-5)^2 < 1e-12), 0)");
    assertThat(area.numeric(9)[0]).isCloseTo(2, within(1e-8));
  }

  @Test
  void samplesAreJoinedOrHeldAndStartWithTheFirst() {
    double[] t = {-1, 0, 2};
    double[] u = {2, 4, 0};
    TransferFunction integrator = TransferFunction.parse("ss([[0]], [[1]], [[1]], [[0]])");
    assertThat(integrator.respond(InputSignal.linear(t, u)).numeric(-2, 0, 1, 2))
        .containsExactly(new double[] {0, 3, 6, 7}, within(1e-13));
    TimeResponse held = integrator.respond(List.of(InputSignal.held(t, u)), 10).get(0);
    assertThat(held.numeric(-1, 0, 1, 2))
        .containsExactly(new double[] {10, 12, 16, 20}, within(1e-13));
    assertThat(held.start()).isEqualTo(-1);
    assertThat(held.horizon()).isEqualTo(2);
    assertThat(held.warnings(0, 2)).isEmpty();
    assertThat(held.warnings(0, 3)).singleElement().asString().contains("end at t = 2");
  }

  @Test
  void aLongRecordOfSamplesHasTheResponseOfItsSine() {
    double[] t = IntStream.rangeClosed(0, 500_000).mapToDouble(i -> i * 1e-4).toArray();
    TimeResponse response =
        LAG.respond(InputSignal.linear(t, Arrays.stream(t).map(Math::sin).toArray()));
    double[] at = {3.00003, 50};
    double[] exact =
        Arrays.stream(at).map(x -> (Math.sin(x) - Math.cos(x) + Math.exp(-x)) / 2).toArray();
    assertThat(response.numeric(at)).containsExactly(exact, within(1e-9));
  }

  @Test
  void aLongRecordPassesThroughAPureDelayWithItsJumps() {
    double[] t = IntStream.range(0, 5000).mapToDouble(i -> 1 + i * 0.1).toArray();
    double[] u = IntStream.range(0, 5000).asDoubleStream().toArray();
    assertThat(
            TransferFunction.parse("2exp(-0.7s)")
                .respond(InputSignal.held(t, u))
                .numeric(1, 1.99, 2, 70.3))
        .containsExactly(0, 4, 6, 1372);
  }

  @Test
  void anExponentialThatIsSwitchedOffLeavesNothingToCancel() {
    assertValue(TransferFunction.parse("1/s").respond("exp(t) heaviside(1-t)"), 60, Math.E - 1);
  }

  @Test
  void samplesDriveALoopWithADelay() {
    var loop = TransferFunction.parse("feedback(exp(-s)/s, 1)");
    double[] t = {0, 0.3, 5};
    assertValue(loop.respond(InputSignal.linear(t, t)), 3, 2 - 1.0 / 6);
  }

  @Test
  void badSamplesAreRefused() {
    assertThatThrownBy(() -> InputSignal.linear(new double[] {0, 1, 1}, new double[3]))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("index 2");
    assertThatThrownBy(() -> InputSignal.held(new double[] {0, 1}, new double[] {0, Double.NaN}))
        .hasMessageContaining("not finite");
  }

  @Test
  void anImpulseMayBePartOfAnInputWithoutATransform() {
    TimeResponse response = TransferFunction.parse("1/s").respond("2t cos(t^2) + 3dirac(t-1)");
    assertValue(response, 2, Math.sin(4) + 3);
  }

  @Test
  void aClosedFormKeepsOpenParameters() {
    TimeResponse response = TransferFunction.parse("K/(T s + 1)").step();
    Expr formula = response.closedForm();
    assertThat(formula.with("K", 3).with("T", 2).with("t", 1).evaluate().re())
        .isCloseTo(3 * (1 - Math.exp(-0.5)), within(1e-15));
    assertThatThrownBy(() -> response.numeric(1)).hasMessageContaining("no value for K, T");
  }

  @Test
  void aLoopHasAClosedFormUpToAHorizon() {
    TimeResponse response = TransferFunction.parse("feedback(exp(-s)/s, 1)").step();
    assertThat(response.closedForm(3).with("t", 2.5).evaluate().re()).isEqualTo(1.375);
    assertThatThrownBy(response::closedForm).isInstanceOf(InputException.class);
  }
}
