package org.symplot.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.symplot.numeric.InputException;

class SyntaxTest {
  /** The values are worked out by hand, or with mpmath where they have many digits. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1e-3*x + 2.5E2; 2; 250.002
          .5x + 5.; 2; 6
          x**2 + 2^3^2; 3; 521
          -x^2 + 2^-x; 3; -8.875
          8x^2 + 2 x(x+1)(x+2); 2; 80
          x^2(x+1); 2; 12
          2*10^3x; 2; 4000
          2e^x; 0; 2
          2e; 0; 5.43656365691809
          x.^2 ./ 4 .* 2; 3; 4.5
          2.^x; 3; 8
          2π·x − x² + √4; 2; 10.566370614359172
          2πx; 1; 6.283185307179586
          3×x⁻¹ ÷ 2; 4; 0.375
          √(x+7)x; 2; 6
          ∛x; -8; -2
          sin(30°) + x; 1; 1.5
          sin^2(x) + cos²(x); 0.3; 1
          Sin[x] + ARCTAN(x) + ArcCos(0); 2; 3.5872424714146685
          2[x + 1]{x - 1}; 3; 16
          |x - 5| + 2|x|; -1; 8
          ||x| - 3|; -1; 2
          x! + 3!!; 4; 27
          e^x + j^2 + I^2 + i^2 + pi + E; 2; 10.248930580979488
          log(x, 10) + log10(x) + ln(e) + log2(8) + log(81, 3); 100; 12
          atan2(1, x); -2; 2.677945044588987
          im(sqrt(x)*exp(-x^2)); -0.5; 0.5506953149031838
          20*log10(abs(1/(1 + j*x))); 2; -6.989700043360188
          re(x^(1/3)); -8; 1
          frac(x) + mod(x, 3) + floor(x); -1.25; 0.5
          mod(x, -3) + trunc(-x/2) + round(x/2) + ceil(x/2); 5; 2
          heaviside(x) + heaviside(x, 0) + UnitStep(x); 0; 1.5
          max(x, 1, -4) - min(x, 1, -4) + hypot(x, 4); 3; 12
          piecewise((1 - x, x < 0), (sqrt(x), x < 4), 9); -3; 4
          piecewise((1 - x, x < 0), (sqrt(x), x < 4), 9); 5; 9
          Piecewise((1, x < 0), (2, True)); 5; 2
          Piecewise[{{1, x < 0}, {2, x >= 0}}]; 5; 2
          Piecewise[{{1, x < 0}}, 7]; 5; 7
          (0 < x <= 1) + 2(x > 3 or x = 1) + 4(not x != 1) + 8(x ≥ 1 && x ~= 2); 1; 15
          sum(sin(n*x)/n, n, 1, 7); 1; 1.0094602008363274
          Sum(i^2, (i, 1, x)) + product(k, k, 1, x); 4; 54
          sum(sum(m*n, m, 1, n), n, 1, x); 3; 25
          sum(n, n, 1, x); 0; 0
          diff(x^3*sin(x), x); 2; 7.582394429531041
          diff(x^5, x, 3) + D(x^3, {x, 2}); 2; 252
          besselj(2.5, x) + gamma(x) + erf(x); 3.3; 4.127925295671684
          re(ynm(3, 2, x, 0.4)); 1.1; 0.2565202049331878
          legendre(2, x) + chebyshevt(3, x) + hermite(2, x) + laguerre(1, x); 2; 44.5
          zeta(x); 2; 1.6449340668482264
          lambertw(x) + elliptic_k(0); 1; 2.1379396172046805
          rem(x, 3) + sind(30) + Cos[60 Degree] + max([1, 4, 2]) + symsum(k, k, 1, 2); -7; 7
          lambertw(0, 1) + EulerGamma + lowergamma(1, x); 1; 1.7764795141398744
          binomial(x, 2); 5; 10
          1 - exp(-22x); 100; 1
          sin(x); 1e15; 0.8582727931702359
          """)
  void bothEvaluatorsGiveWhatAReaderExpects(String formula, double x, double expected) {
    Expr expr = Expr.parse(formula);
    double tolerance = 1e-13 * Math.abs(expected);
    assertThat(expr.lambdify("x").at(x)).isCloseTo(expected, within(tolerance));
    Value value = expr.with("x", x).evaluate();
    assertThat(value.re()).isCloseTo(expected, within(tolerance));
    assertThat(value.isReal()).isTrue();
    assertThat(value.warnings()).isEmpty();
  }

  @Test
  void namesKeepTheirCaseAndMayBeThoseOfFunctions() {
    assertThat(
            Expr.parse("Kp + kp + KP + omega_n + zeta*gamma + N(s) + D(s) + C + beta(ω)")
                .variables())
        .containsExactly(
            "Kp", "kp", "KP", "omega_n", "zeta", "gamma", "N", "s", "D", "C", "beta", "ω");
    assertThat(Expr.parse("EI(x + 1) + γ(x + 1) + Ti(x)").variables())
        .containsExactly("EI", "x", "γ", "Ti");
  }

  @Test
  void aConstantsLetterIsAVariableOnceItHasAValue() {
    assertThat(Expr.parse("e*s + I").lambdify("s", "e", "I").at(2, 3, 4)).isEqualTo(10);
    assertThat(Expr.parse("e^2").with("e", 3).evaluate().re()).isEqualTo(9);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          10/s(s+1); Write 10/(s*(s+1)) or (10/s)*(s+1)
          1/2s; Write 1/(2*s) or (1/2)*s
          1/(s+1)(s+2); ambiguous
          1/s^2 (s+1); ambiguous
          e^2x; Write e^(2*x) or (e^2)*x
          e^-2t; ambiguous
          √2x; Write √(2*x) or √(2)*x
          Log(2, x); ambiguous
          log[2, 8]; ambiguous
          ArcTan(1, x); Write atan2(y, x)
          zeta (s + 1); Write zeta(...) or zeta*(...)
          sin(x; At column 6, ')' is missing
          x + 1); At column 6, ')' was not expected
          x +; ends too early
          x * / 2; At column 5
          sin x; has no brackets
          sin^-1(x); has no brackets
          sin(x, y); takes 1 argument, not 2
          sum(n, 1, 2, 3); where n is a name
          1 000; operator is missing
          1,5; point
          x % 2; mod(a, b)
          \\frac{1}{2}; LaTeX
          Run("ls"); At column 5
          x := 3; At column 3
          9^9^9^9; too large
          1e999999999999; too large
          0.5^(10^9); 10000 digits
          """)
  void aDoubtfulFormIsRefusedWithItsCause(String formula, String message) {
    assertThatThrownBy(() -> Expr.parse(formula))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          sinn(x); Did you mean 'sin' for 'sinn'?
          gain*x; 'gain' has no value
          X; Did you mean 'x'
          jx; write j*x
          Tx; write T*x
          sinx; write sin(x)
          Exit(x); 'Exit' has no value
          besselq(1, x); Did you mean 'besselj'
          (1, 2) + x; list
          sum(1/n^2, n, 1, inf); finite ends
          """)
  void whatCannotBeCompiledIsNamed(String formula, String message) {
    assertThatThrownBy(() -> Expr.parse(formula).lambdify("x"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void lengthAndNestingAreLimited() {
    assertThatThrownBy(() -> Expr.parse(" ")).hasMessageContaining("empty");
    assertThatThrownBy(() -> Expr.parse("x+".repeat(50_000) + "x")).hasMessageContaining("100000");
    for (String opening : new String[] {"(", "-", "x^", "sin(", "not ", "√", "[", "|"}) {
      assertThatThrownBy(() -> Expr.parse(opening.repeat(3000) + "x"))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("nested");
    }
    assertThatThrownBy(() -> Expr.parse("x" + "°!".repeat(3000))).hasMessageContaining("nested");
  }

  @Test
  void aFormulaJustWithinTheLimitsWorks() {
    String horner = "(".repeat(199) + "x" + "*x+1)".repeat(199);
    assertThat(Expr.parse(horner).lambdify("x").at(1)).isEqualTo(200);
    assertThat(Expr.parse(horner).with("x", 1).evaluate().re()).isEqualTo(200);
    assertThat(Expr.parse(Expr.parse(horner).toString())).isEqualTo(Expr.parse(horner));
    assertThat(Expr.parse("x+".repeat(49_000) + "x").lambdify("x").at(2)).isEqualTo(98_002);
    assertThat(Expr.parse("frac(".repeat(150) + "x" + ")".repeat(150)).lambdify("x").at(2.25))
        .isEqualTo(0.25);
  }
}
