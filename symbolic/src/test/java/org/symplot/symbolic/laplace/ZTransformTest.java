package org.symplot.symbolic.laplace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.symplot.symbolic.Expr;

class ZTransformTest {
  private static Inverse inverse(String transform) {
    return Transforms.inverseZ(Expr.parse(transform));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          z/(z-0.5)                             | (1/2)^n
          1+2/z+3z^-3                           | kronecker(n) + 2*kronecker(n - 1) + 3*kronecker(n - 3)
          z/(z^2+1)                             | sin(pi*n/2)
          z/(z^2-z-1)                           | sqrt(5)*((1/2 + sqrt(5)/2)^n - (1/2 - sqrt(5)/2)^n)/5
          T z/(z-1)^2                           | T*n
          1/(z-a)                               | (a^n - kronecker(n))/a for a != 0
          z/((z-a)(z-b))                        | (a^n - b^n)/(a - b) for a != b
          z(1-exp(-1))/((z-1)(z-exp(-1)))       | 1 - exp(-n)
          z sin(w)/(z^2-2z cos(w)+1)            | sin(w*n)
          z(z-a cos(w))/(z^2-2a z cos(w)+a^2)   | a^n*cos(w*n)
          """)
  void inversesAreThoseOfTheTextbooks(String transform, String formula) {
    assertThat(inverse(transform)).hasToString(formula);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1                  | z/(z - 1)
          n^2                | z*(z + 1)/(z - 1)^3
          n a^n              | a*z/(z - a)^2
          sin(w n)           | sin(w)*z/(z^2 - 2*cos(w)*z + 1)
          cos(pi n)          | z/(z + 1)
          exp(-a n)          | z/(z - exp(-a))
          kronecker(n-3)     | 1/z^3
          (n>=2) 0.5^(n-2)   | 1/(z*(z - 1/2))
          n (n<=3)           | (z^2 + 2*z + 3)/z^3
          """)
  void transformsAreThoseOfTheTextbooks(String sequence, String formula) {
    assertThat(Transforms.z(Expr.parse(sequence))).hasToString(formula);
  }

  @Test
  void theUnitStepSequenceIsAComparisonBecauseHeavisideStartsAtOneHalf() {
    for (String step : List.of("n>=2", "heaviside(n-2,1)", "heaviside(n-1.5)")) {
      Transformed unit = Transforms.z(Expr.parse(step));
      assertThat(Transforms.inverseZ(unit.formula()).at(1, 2, 3)).containsExactly(0, 1, 1);
      assertThat(unit.warnings()).isEmpty();
    }
    Transformed half = Transforms.z(Expr.parse("heaviside(n-2)"));
    assertThat(Transforms.inverseZ(half.formula()).at(1, 2, 3)).containsExactly(0, 0.5, 1);
    assertThat(half.warnings()).singleElement().asString().contains("n >= 2");
  }

  @Test
  void aLateValueIsAsGoodAsAnEarlyOne() {
    assertThat(inverse("z/(z^2+1)").at(1e15 + 1, 1e15, -1)).containsExactly(1, 0, 0);
    // The thousandth Fibonacci number, by SymPy.
    assertThat(inverse("z/(z^2-z-1)").at(1000)[0])
        .isCloseTo(4.3466557686937455e208, withinPercentage(1e-11));
    assertThat(inverse("z/((z-1)(z-1-1e-40))").at(500)[0]).isCloseTo(500, withinPercentage(1e-11));
  }

  @Test
  void aQuadraticWithParametersNamesEveryValueThatItExcludes() {
    assertThat(inverse("z/(z^2+a z+b)").conditions())
        .map(Expr::toString)
        .contains("a^2 != 4*b", "b != 0");
  }

  @Test
  void whatHasNoAnswerIsRefused() {
    assertThatThrownBy(() -> inverse("z^2/(z-1)")).hasMessageContaining("causal");
    assertThatThrownBy(() -> inverse("a z")).hasMessageContaining("causal");
    assertThatThrownBy(() -> inverse("exp(1/z)")).hasMessageContaining("ratio of polynomials");
    assertThatThrownBy(() -> inverse("1/z").at(0.5)).hasMessageContaining("whole numbers");
    assertThatThrownBy(() -> inverse("a/z").at(1)).hasMessageContaining("'a' has no value");
    assertThatThrownBy(() -> Transforms.z(Expr.parse("1/(n+1)")))
        .hasMessageContaining("No transform");
    assertThatThrownBy(() -> Transforms.z(Expr.parse("dirac(n)")))
        .hasMessageContaining("kronecker");
  }
}
