package org.symplot.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;

class PrintingTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          8s^2+18s+32; 8*s^2 + 18*s + 32; 8 s^{2} + 18 s + 32
          4/3-7exp(-4t)/6; 4/3 - 7/6*exp(-4*t); \\frac{4}{3} - \\frac{7}{6} e^{-4 t}
          -(a-b)/(2c); -(a - b)/(2*c); -\\frac{a - b}{2 c}
          0.25x+1e-9; 0.25*x + 1e-9; 0.25 x + 10^{-9}
          (-2)^x*3; 3*(-2)^x; 3 \\left(-2\\right)^{x}
          3*2^x; 3*2^x; 3 \\cdot 2^{x}
          (x^2)^y; (x^2)^y; \\left(x^{2}\\right)^{y}
          1/√(omega_n+T1); 1/sqrt(omega_n + T1); \\frac{1}{\\sqrt{\\omega_{n} + T_{1}}}
          |Kp|; abs(Kp); \\left|\\mathit{Kp}\\right|
          BesselJ(0,ζ); besselj(0, ζ); J_{0}\\left(\\zeta\\right)
          0<x≤1; 0 < x and x <= 1; 0 < x \\wedge x \\le 1
          sum(1/n,n,1,m); sum(1/n, n, 1, m); \\sum_{n=1}^{m} \\frac{1}{n}
          """)
  void formulasPrintAsATextbookWouldHaveThem(String formula, String text, String latex) {
    assertThat(Expr.parse(formula)).hasToString(text);
    assertThat(Expr.parse(formula).toLatex()).isEqualTo(latex);
  }

  @Test
  void aMatrixKeepsItsShapeButBracketsAroundOneItemOnlyGroup() {
    for (String matrix : new String[] {"[[a], [b]]", "[[a, b]]", "[[a]]", "[]"}) {
      assertThat(Expr.parse(matrix)).hasToString(matrix);
    }
    assertThat(Expr.parse("[[a + b] c]")).hasToString("(a + b)*c");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          if(true, x, y); x
          piecewise((a, b), (c, true), d); piecewise((a, b), c)
          (sin)^2; (sin)^2
          x/2/0; x/2/0
          x/(1/0)/y; x/(1/0)/y
          max([[a], [b]]); max([a,], [b,])
          [[], [a]]; [[], [a]]
          Ratio_nal(1, 3); 1/3
          hyper([1], (2,), x); HypergeometricPFQ([1,], [2,], x)
          """)
  void oddFormulasReadBackToo(String formula, String text) {
    assertThat(Expr.parse(formula)).hasToString(text).isEqualTo(Expr.parse(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0*2^-30000", "diff(CarlsonRC(a, x), x)"})
  void theLongestDecimalsAndSymjasInfinityReadBack(String formula) {
    assertThat(Expr.parse(Expr.parse(formula).toString())).isEqualTo(Expr.parse(formula));
  }

  @Test
  void theImaginaryUnitAvoidsTheNamesOfVariables() {
    Expr unit = Expr.of(F.CI);
    assertThat(unit.times(Expr.symbol("x"))).hasToString("I*x");
    assertThat(unit.times(Expr.symbol("I"))).hasToString("j*I");
  }

  @Test
  void printedTextReadsBackAsTheSameExpression() {
    Random random = new Random(7);
    for (int i = 0; i < 3000; i++) {
      String formula = formula(random, 4);
      Expr expr = Expr.parse(formula);
      assertThat(Expr.parse(expr.toString())).as(formula).isEqualTo(expr);
      assertThat(expr.toLatex().chars().filter(c -> c == '{').count())
          .isEqualTo(expr.toLatex().chars().filter(c -> c == '}').count());
    }
  }

  private static String formula(Random random, int depth) {
    String[] leaves = {"x", "y_1", "e", "pi", "2", "3", "0.5", "1.5e-2", "(2/3)", "(-1)", "1", "7"};
    String[] forms = {
      "(A+B)",
      "(A-B)",
      "(A*B)",
      "(A/B)",
      "(x^A)",
      "(A^2)",
      "(A^-1)",
      "(A^(-3/2))",
      "(-A)",
      "sqrt(A)",
      "exp(A)",
      "atan2(A,B)",
      "(A<B)",
      "(A and B)",
      "(A or B)",
      "(not A)",
      "(A!)",
      "piecewise((A,x>B),y)",
      "sum(A,n,1,B)",
      "airyai(A)"
    };
    if (depth == 0 || random.nextInt(6) == 0) {
      return leaves[random.nextInt(leaves.length)];
    }
    return forms[random.nextInt(forms.length)]
        .replace("B", formula(random, depth - 1))
        .replace("A", formula(random, depth - 1));
  }
}
