package org.symplot.symbolic.algebra.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.MathContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.symplot.symbolic.internal.syntax.Parser;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.laplace.internal.rational.Factor;

class ShapeTest {
  private static final Sym S = new Sym("s");

  private static Shape shape(String text) {
    return Shape.of(Parser.parse(text), S);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/((s + i)(s - i))       | Rational
          exp(-s)/e^(-s)           | Rational
          sqrt(s + 1) sqrt(s + 1)  | Rational
          1/(s + sqrt(-2))         | ComplexRational
          exp(-(s + 1))            | Delayed
          2^(-s)                   | Delayed
          tanh(s)/s                | Delayed
          exp(-s)/(s + i)          | Irrational
          1/(sqrt(s) + 1)          | Irrational
          exp(s) erfc(sqrt(s))     | Irrational
          """)
  void theShapeFollowsTheFunctionAndNotItsSpelling(String text, String kind) {
    assertThat(shape(text).getClass().getSimpleName()).isEqualTo(kind);
  }

  @Test
  void aLoopThatIsWrittenOutLosesItsOpenLoopPoles() {
    Shape loop = shape("(2exp(-0.7s)/(s - pi))/(1 + 2e^(-0.7s)/(s - pi))");
    assertThat(loop.toTerm(S)).isEqualTo(Parser.parse("2exp(-0.7s)/(s - pi + 2exp(-0.7s))"));
  }

  @Test
  void aDelayedRationalFunctionKeepsItsFactors() {
    Shape.Delayed delayed = (Shape.Delayed) shape("exp(-2s)/(exp(-0.5s) (s + 1)^3)");
    assertThat(delayed.delay().toTerm()).isEqualTo(Num.of(3, 2));
    assertThat(delayed.rationalPart().orElseThrow().factors())
        .map(Factor::power)
        .containsExactly(-3);
  }

  @Test
  void aComplexZeroCancelsOnlyOnePoleOfAPair() {
    Shape.ComplexRational complex = (Shape.ComplexRational) shape("3i (s + i)(s - 2)/(s^2 + 1)^2");
    assertThat(complex.roots(20))
        .map(root -> root.value().real() + " " + root.value().imaginary() + " " + root.power())
        .containsExactlyInAnyOrder("2.0 0.0 1", "0.0 1.0 -2", "0.0 -1.0 -1");
    assertThat(complex.gain(MathContext.DECIMAL64).imaginary()).isEqualTo(3);
  }
}
