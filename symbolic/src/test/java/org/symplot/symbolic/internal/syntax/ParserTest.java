package org.symplot.symbolic.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.Expr;

class ParserTest {
  @Test
  void minutesOfExactArithmeticAreStoppedAtTheDeadline() {
    String slow = "sqrt(7^9999)+".repeat(5000) + "1";
    assertThatThrownBy(() -> Parser.parse(slow, Set.of(), Duration.ofMillis(50)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("time limit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"piecewise([])", "if(x, [a, b], c)", "sin(x,)"})
  void aListOutOfPlaceIsRefused(String formula) {
    assertThatThrownBy(() -> Parser.parse(formula)).isInstanceOf(InputException.class);
  }

  /** 1F1(1; 2; x) = (exp(x) - 1)/x. */
  @Test
  void theHypergeometricFunctionTakesListsOfOneItem() {
    assertThat(Expr.parse("hyper([1], [2], 0.5)").evaluate().re())
        .isCloseTo(Math.expm1(0.5) / 0.5, within(1e-12));
  }
}
