package org.symplot.symbolic.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.symplot.symbolic.lti.SystemAssertions.assertFormula;
import static org.symplot.symbolic.lti.TransferFunction.parse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;

class SystemAlgebraTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          feedback(K/s)                                   | K/(s + K)
          feedback(1/s, K, 1)                             | 1/(s - K)
          feedback(K exp(-T s)/s, 1)                      | K exp(-T s)/(s + K exp(-T s))
          feedback(1/(sqrt(s) + 1))                       | 1/(sqrt(s) + 2)
          2 series(tf([1, 2], [1, 0]), 1/(s + 2), 3) - 1  | 6/s - 1
          parallel(zpk([], [-1+2i, -1-2i], 5), 1/s)       | 5/(s^2 + 2s + 5) + 1/s
          zpk([-z], [-p], k)                              | k (s + z)/(s + p)
          append(1/s, [[1, 2]])/s                         | [[1/s^2, 0, 0], [0, 1/s, 2/s]]
          [[1, s]] [[a], [b]]                             | a + b s
          series([[1, s]], [[a], [b]])                    | [[a, a s], [b, b s]]
          feedback([[1/s, 1], [0, 1]])                    | [[1/(s + 1), s/(2s + 2)], [0, 1/2]]
          feedback([[1/s], [1]], [[k, 1]])                | [[1/(2s + k)], [s/(2s + k)]]
          ss([[0, 1], [-k/m, -c/m]], [0, 1/m], [1, 0], 0) | 1/(m s^2 + c s + k)
          ss(-1, [1, 2], [3, 4], 0)                       | [[3/(s+1), 6/(s+1)], [4/(s+1), 8/(s+1)]]
          ss([], [], [], 2)                               | 2
          1/feedback(1/s)                                 | s + 1
          """)
  void eachTextFormGivesItsFormulaAndReadsBack(String text, String formula) {
    TransferFunction system = parse(text);
    assertFormula(system, formula);
    assertThat(parse(system.toString()).toExpr()).isEqualTo(system.toExpr());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          K exp(2s)/s                    | not causal
          e^(2s)                         | not causal
          1/feedback(exp(-s))            | not causal
          feedback(1, 1, 1)              | loop has no solution
          feedback(1/s, 1, 2)            | Give -1 or 1
          tf([1], [1 -2])                | has no commas
          tf([1], [m c k])               | has no commas
          tf([1], [1, 2], 0.1)           | sampling time
          tf([s], [1, 2])                | the system's variable
          [[1, 2], [3]]                  | same length
          []                             | no entries
          1 + [[1, 2], [3, s]]           | sizes do not fit
          1/[[1, 2], [3, s]]             | write feedback(L)
          ss([[1, 2]], 1, 1, 0)          | A is 1 by 2
          ss(1, [[1], [2]], 1, 0)        | B is 2 by 1
          ss(1, [1, 2], 1, 3)            | D is 1 by 1
          ss(s, 1, 1, 0)                 | the system's variable
          1/(s + 1); dt = 0.1            | Write it in z
          """)
  void aBadTextIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void resultsCancelAndStayFactored() {
    TransferFunction g = parse("(s + 3)/((s + 1)^2 (s + a))");
    assertThat(g.times(parse("5(s + a)/s"))).hasToString("5*(s + 3)/(s*(s + 1)^2)");
    assertThat(g.minus(g)).hasToString("0");
    assertThat(parse("zpk([], [-1+2j, -1-2j], 1)")).hasToString("1/(s^2 + 2*s + 5)");
  }

  @Test
  void aLoopEqualsItsWrittenFormula() {
    TransferFunction open = parse("2exp(-0.7s)/(3s + 1)");
    assertThat(open.dividedBy(open.plus(1)))
        .isEqualTo(open.feedback())
        .hasToString("2*exp(-0.7*s)/(3*s + 1 + 2*exp(-0.7*s))");
  }

  @Test
  void theNamesOfConstantsCanStillGetValuesAfterAlgebra() {
    TransferFunction g = parse("K/(I s)");
    TransferFunction loop = g.times(g).feedback();
    assertThat(loop.parameters()).containsExactly("K");
    assertThat(loop.names()).containsExactlyInAnyOrder("K", "I");
    assertFormula(loop.with("I", 2), "K^2/(4s^2 + K^2)");
  }

  @Test
  void aMatrixTimesItsInverseIsTheIdentity() {
    TransferFunction g = parse("[[1/s, a], [exp(-s), 2]]");
    assertThat(g.dividedBy(g)).hasToString("[[1, 0], [0, 1]]");
    assertThat(g.select(new int[] {1}, new int[] {1, 0})).hasToString("[[2, exp(-s)]]");
    assertThatThrownBy(() -> g.select(2, 0)).hasMessageContaining("0 to 1");
  }

  @Test
  void timeBasesMustAgreeExceptForGains() {
    TransferFunction sampled = parse("1/(1 - 0.5z^-1)", TimeBase.sampled(0.1));
    assertThat(parse("1/z").timeBase()).isEqualTo(TimeBase.DISCRETE);
    assertThat(parse("K").times(parse("1/z")).plus(sampled).timeBase())
        .isEqualTo(sampled.timeBase());
    assertThatThrownBy(() -> sampled.plus(parse("1/s"))).hasMessageContaining("time bases differ");
    assertThatThrownBy(() -> sampled.plus(parse("1/z; dt = 0.2")))
        .hasMessageContaining("time bases differ");
    assertThat(parse(sampled.toString())).isEqualTo(sampled);
  }

  @Test
  void latexShowsAMatrixAndTheSamplingTime() {
    assertThat(parse("[[1/z, 2]]; dt = 0.1").toLatex())
        .isEqualTo("\\begin{bmatrix} \\frac{1}{z} & 2 \\end{bmatrix}, \\quad \\Delta t = 0.1");
  }
}
