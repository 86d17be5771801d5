package org.symplot.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.symja.Symja;

class SymjaExchangeTest {
  @BeforeAll
  static void startSymja() {
    Symja.start();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Log(2, x); 8; 3
          ArcTan(x, 1); -2; 2.677945044588987
          FractionalPart(x); -1.25; -0.25
          Piecewise({{1, x < 0}}); 2; 0
          Sum(k*x, {k, 3}); 2; 12
          Re((1 + 2*I)*E^(I*Pi*x)); 0.5; -2
          UnitStep(x) + Boole(-1 < x < 1); 0; 2
          0.25*x + 1/3; 2; 0.8333333333333334
          Cos(x*Degree) + GoldenRatio + EulerGamma; 60; 2.695249653651428
          HypergeometricPFQ({1}, {2}, x); 1; 1.718281828459045
          """)
  void symjasOwnMeaningsHoldForItsExpressions(String symja, double x, double expected) {
    Expr expr = Expr.of(new EvalEngine(true).parse(symja));
    assertThat(expr.lambdify("x").at(x)).isCloseTo(expected, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Kp*x - kp/3 + omega_n",
        "exp(-x)*sqrt(x) + pi",
        "atan2(x, 2) + log(x, 3)",
        "frac(-x) + mod(x, -2) + cbrt(-x)",
        "heaviside(x - 1.5) + (x > 1)*expm1(x)",
        "piecewise((x, x < 0 or x > 1), 2)",
        "sum(x^n, n, 0, 3)",
        "besselj(1, x) + zeta(x)"
      })
  void anExpressionKeepsItsValueThroughSymja(String formula) {
    Expr expr = Expr.parse(formula);
    Expr back = Expr.of(new EvalEngine(true).evaluate(expr.toSymja()));
    String[] inputs = {"x", "Kp", "kp", "omega_n"};
    assertThat(back.lambdify(inputs).at(1.5, 2, 3, 4))
        .isCloseTo(expr.lambdify(inputs).at(1.5, 2, 3, 4), within(1e-13));
  }

  @Test
  void oneNameIsOneSymbolAcrossExpressions() {
    EvalEngine engine = new EvalEngine(true);
    IExpr slope =
        engine.evaluate(F.D(F.D(Expr.parse("Kp^2*x").toSymja(), Expr.symbol("Kp").toSymja()), F.x));
    assertThat(Expr.of(slope)).hasToString("2*Kp");
    ISymbol own = F.Dummy("u");
    assertThat(engine.evaluate(F.D(Expr.parse("3u").toSymja(own), own))).isEqualTo(F.C3);
  }

  @Test
  void whatIsNotAFormulaIsRefused() {
    assertThatThrownBy(() -> Expr.of(F.stringx("text"))).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Expr.of(F.unaryAST1(F.Dummy("f"), F.x)))
        .hasMessageContaining("no built-in function f");
  }
}
