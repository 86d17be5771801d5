package org.symplot.symbolic.laplace.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.symplot.symbolic.internal.syntax.Parser;
import org.symplot.symbolic.internal.tree.Sym;

class FormulaCheckTest {
  private static boolean holds(Form form, String variable, String function, String formula) {
    return FormulaCheck.holds(
        form, Parser.parse(function), new Sym(variable), Parser.parse(formula));
  }

  @Test
  void aFormulaInTimeFailsWithAWrongModeOrImpulse() {
    assertThat(holds(Form.TIME, "s", "(s+2)/(s+1)", "dirac(t)+exp(-t)")).isTrue();
    assertThat(holds(Form.TIME, "s", "(s+2)/(s+1)", "dirac(t)+exp(-1.000000001t)")).isFalse();
    assertThat(holds(Form.TIME, "s", "(s+2)/(s+1)", "dirac(t,1)+exp(-t)")).isFalse();
    assertThat(holds(Form.TIME, "s", "(s+2)/(s+1)", "exp(-t)")).isFalse();
  }

  @Test
  void aSequenceFailsWithoutItsFirstSample() {
    assertThat(holds(Form.SEQUENCE, "z", "1/(z-2)", "(2^n-kronecker(n))/2")).isTrue();
    assertThat(holds(Form.SEQUENCE, "z", "1/(z-2)", "2^n/2")).isFalse();
  }

  @Test
  void partialFractionsFailWithAWrongSign() {
    assertThat(holds(Form.FRACTIONS, "s", "1/(s^2+s)", "1/s-1/(s+1)")).isTrue();
    assertThat(holds(Form.FRACTIONS, "s", "1/(s^2+s)", "1/s+1/(s+1)")).isFalse();
  }
}
