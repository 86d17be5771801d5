package org.symplot.symbolic.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.symplot.symbolic.Expr;

class ControllersTest {
  private static void assertSame(TransferFunction found, String expected) {
    assertThat(found.minus(TransferFunction.parse(expected)).numerator()).isEqualTo(Expr.number(0));
  }

  @Test
  void bothFormsOfAPidGiveTheTextbookFraction() {
    assertSame(Controllers.pid(2, 3, 0.5), "(0.5s^2 + 2s + 3)/s");
    assertSame(Controllers.pid(2, 3, 0.5, 0.1), "(7s^2 + 23s + 30)/(s^2 + 10s)");
    assertSame(Controllers.standardPid(2, 3, 0.5, 10), "2(1 + 1/(3s) + 0.5s/(1 + 0.05s))");
    assertSame(
        Controllers.standardPid(2, Double.POSITIVE_INFINITY, 1, Double.POSITIVE_INFINITY),
        "2 + 2s");
    assertThat(Controllers.pid(2, 3, 0)).hasToString("2 + 3/s");
  }

  @Test
  void theGainsOfAPidMayBeParameters() {
    TransferFunction pi =
        Controllers.pid(Expr.symbol("Kp"), Expr.symbol("Ki"), Expr.number(0), Expr.number(0));
    assertThat(pi.parameters()).containsExactly("Kp", "Ki");
  }

  @Test
  void aLeadHasItsGreatestPhaseWhereItWasAskedFor() {
    TransferFunction lead = Controllers.lead(50, 3);
    double[] phase = lead.phase(2.9, 3, 3.1);
    assertThat(phase[1]).isCloseTo(50, within(1e-12)).isGreaterThan(Math.max(phase[0], phase[2]));
    assertThat(lead.dcGain()).isEqualTo(1);
  }

  @Test
  void aLagRaisesTheLowFrequenciesOnly() {
    assertSame(Controllers.lag(10, 0.2), "(s + 0.2)/(s + 0.02)");
  }

  @Test
  void impossibleControllersAreRefused() {
    assertThatThrownBy(() -> Controllers.lead(90, 1)).hasMessageContaining("two in series");
    assertThatThrownBy(() -> Controllers.lead(30, 0)).hasMessageContaining("positive");
    assertThatThrownBy(() -> Controllers.lag(0.5, 1)).hasMessageContaining("above 1");
    assertThatThrownBy(() -> Controllers.pid(1, 1, 1, -1)).hasMessageContaining("filter time");
  }
}
