package org.symplot.symbolic.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hipparchus.special.Beta;
import org.junit.jupiter.api.Test;
import org.symplot.numeric.lti.TimeBase;

class DiscreteResponsesTest {
  private static final TransferFunction HALVING = sampled("z/(z-0.5)");

  private static TransferFunction sampled(String system) {
    return TransferFunction.parse(system, TimeBase.sampled(0.1));
  }

  @Test
  void theImpulseHasUnitAreaAndThePulseUnitHeight() {
    assertThat(HALVING.impulse().numeric(0, 0.1, 0.2)).containsExactly(10, 5, 2.5);
    assertThat(HALVING.respond(InputSignal.pulse()).numeric(0, 0.1)).containsExactly(1, 0.5);
    assertThatThrownBy(() -> TransferFunction.parse("1/s").respond(InputSignal.pulse()))
        .hasMessageContaining("continuous");
  }

  @Test
  void aSampleIsHeldAndItsTimeIsJudgedUpToRounding() {
    double[] t = {-0.01, 0.29, 0.3, 0.7 - 0.4, 0.39};
    double[] expected = {0, 2.5, 1.25, 1.25, 1.25};
    assertThat(HALVING.impulse().numeric(t)).containsExactly(expected);
    assertThat(HALVING.impulse().symbolic(t)).containsExactly(expected, within(1e-14));
  }

  @Test
  void aRangeGivesExactlyTheSamplesInIt() {
    assertThat(HALVING.step().sampleTimes(0.1 + 0.2, 0.7 - 0.1).times())
        .containsExactly(0.3, 0.4, 0.5, 0.6);
    assertThat(HALVING.step().sampleTimes(-0.15, 0.15).times()).containsExactly(-0.1, 0, 0.1);
    assertThatThrownBy(() -> HALVING.step().sampleTimes(0.11, 0.19))
        .hasMessageContaining("no sample");
  }

  @Test
  void aRampRisesWithTimeAndNotWithTheSampleNumber() {
    assertThat(sampled("1/z").ramp(3).numeric(0.5)[0]).isCloseTo(1.2, within(1e-14));
  }

  @Test
  void tenPolesNextToOneGiveTheNegativeBinomialDistribution() {
    TimeResponse response =
        TransferFunction.parse("(1e-6/(z-0.999999))^10", TimeBase.DISCRETE).step();
    assertThat(response.numeric(1e7)[0])
        .isCloseTo(Beta.regularizedBeta(1e-6, 10, 1e7 - 9), within(1e-9));
    assertThat(response.horizon()).isBetween(1.5e7, 4e7);
  }

  @Test
  void aFiniteResponseEndsExactly() {
    TimeResponse response = sampled("(1+1/z)^40").respond(InputSignal.pulse());
    assertThat(response.numeric(2, 4, 4.1)).containsExactly(137846528820.0, 1, 0);
  }

  @Test
  void anyFormulaDrivesIt() {
    assertThat(HALVING.respond("sin(n^2) + t").numeric(0.2)[0])
        .isCloseTo(Math.sin(4) + 0.2 + (Math.sin(1) + 0.1) / 2, within(1e-15));
    Comparison step = HALVING.respond("heaviside(t - 0.3)").compare(0.2, 0.3, 0.4);
    assertThat(step.numeric()).containsExactly(0, 1, 1.5);
    assertThat(step.largestDifference()).isLessThan(1e-14);
  }

  @Test
  void samplesAndAnInitialStateFollowTheDifferenceEquation() {
    TransferFunction system = sampled("ss([[0.5]], [[1]], [[2]], [[3]])");
    double[] t = {1, 1.1, 1.2};
    List<InputSignal> input = List.of(InputSignal.held(t, new double[] {1, -2, 4}));
    assertThat(system.states(input, 8).get(0).numeric(t)).containsExactly(8, 5, 0.5);
    assertThat(system.respond(input, 8).get(0).numeric(t)).containsExactly(19, 4, 13);
  }

  @Test
  void aSystemThatLooksAheadIsRefused() {
    assertThatThrownBy(() -> sampled("z^2/(z-0.5)").ramp()).hasMessageContaining("causal");
  }
}
