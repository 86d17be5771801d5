package org.symplot.symbolic.algebra.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.Value;
import org.symplot.symbolic.internal.symja.Symja;
import org.symplot.symbolic.internal.syntax.Parser;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Sym;

class RatioTest {
  private static final String[] ATOMS = {
    "s",
    "s",
    "s",
    "a",
    "b",
    "2",
    "0.3",
    "i",
    "sqrt(2)",
    "sqrt(s)",
    "exp(-s)",
    "exp(-0.5s)",
    "exp(-a s - 1)",
    "s^b"
  };

  private static Ratio ratio(String text) {
    return Ratio.of(Names.withConstants(Parser.parse(text), List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (s^2 - a^2)/(s + a)                              | s - a
          (6s^2 + 5s + 1)/(2s^2 + 3s + 1)                  | (3*s + 1)/(s + 1)
          (s^2 + a s + b s + a b)/(s^2 + a s + c s + a c)  | (s + b)/(s + c)
          (s^2 + a s + s + a)/(s^2 + 2a s + a^2)           | (s + 1)/(s + a)
          (1 - exp(-2s))/(1 - exp(-s))                     | 1 + exp(-s)
          exp(-0.3s) exp(-0.7s) exp(s)                     | 1
          (s - 1)/(sqrt(s) + 1)                            | sqrt(s) - 1
          (1 + i)^2 - 2i + sqrt(8) sqrt(2)                 | 4
          1/(s + 1)^2 - 1/((s + 1)^2 (s + 2))              | 1/((s + 1)*(s + 2))
          (1 - exp(-T))/(z - exp(-T))                      | (1 - exp(-T))/(z - exp(-T))
          (0.0244z + 0.0236)/(1.1052z - 2.0807)            | (0.0244*z + 0.0236)/(1.1052*z - 2.0807)
          """)
  void aRatioPrintsInLowestTerms(String text, String expected) {
    assertThat(ratio(text)).hasToString(expected);
  }

  @Test
  void randomFormulasKeepTheirValue() {
    Random random = new Random(3);
    for (int round = 0; round < 15; round++) {
      String text = formula(random, 3);
      Complex expected = value(Expr.parse(text));
      if (expected.isFinite()) {
        Complex actual = value(Expr.parse(ratio(text).toString()));
        assertThat(actual.subtract(expected).abs())
            .as(text)
            .isLessThanOrEqualTo(1e-13 * expected.abs());
      }
    }
  }

  private static String formula(Random random, int depth) {
    if (depth == 0) {
      return ATOMS[random.nextInt(ATOMS.length)];
    }
    return "(("
        + formula(random, depth - 1)
        + ")"
        + "+-*/".charAt(random.nextInt(4))
        + "("
        + formula(random, depth - 1)
        + "))";
  }

  private static Complex value(Expr formula) {
    Value value =
        formula
            .substitute(
                Map.of(
                    "s", Expr.parse("-0.7 + 1.3i"), "a", Expr.number(0.37), "b", Expr.number(1.9)))
            .evaluate();
    return Complex.ofCartesian(value.re(), value.im());
  }

  @Test
  void aPolynomialGivesItsCoefficientsAndIrreducibleFactors() {
    Ratio polynomial = ratio("(s^3 - a^2 s)/b");
    assertThat(polynomial.coefficients(new Sym("s")))
        .map(Ratio::toString)
        .containsExactly("0", "-a^2/b", "0", "1/b");
    Ratio factored = Symja.algebra("Factoring", Symja.DEADLINE, polynomial::factored);
    assertThat(factored.toString()).contains("(s - a)", "(s + a)");
    assertThat(factored.minus(polynomial).isZero()).isTrue();
  }
}
