package org.symplot.symbolic.laplace.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.symplot.symbolic.internal.syntax.Parser;

class InversionCheckTest {
  private static boolean holds(String transform, String formula) {
    return InversionCheck.holds(Parser.parse(transform), Parser.parse(formula), 1);
  }

  @Test
  void anEntryThatIsOffInTheFifthDigitFails() {
    assertThat(holds("1/sqrt(s^2+1)", "besselj(0,t)")).isTrue();
    assertThat(holds("1/sqrt(s^2+1)", "1.00002besselj(0,t)")).isFalse();
    assertThat(holds("1/sqrt(s^2+1)", "besseli(0,t)")).isFalse();
  }
}
