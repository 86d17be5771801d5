package org.symplot.symbolic.lti;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.Value;

/** Random systems, and comparisons of systems that do not depend on how they are written. */
final class SystemAssertions {
  private static final List<Complex> POINTS =
      List.of(Complex.ofCartesian(0.31, 0.83), Complex.ofCartesian(-0.17, 2.9));

  private SystemAssertions() {}

  /** Holds a system to a plain formula, or a matrix of them, which Expr evaluates. */
  static void assertFormula(TransferFunction system, String expected) {
    TransferFunction written = TransferFunction.parse(expected);
    assertThat(List.of(system.outputs(), system.inputs()))
        .containsExactly(written.outputs(), written.inputs());
    for (int i = 0; i < system.outputs(); i++) {
      for (int j = 0; j < system.inputs(); j++) {
        Expr difference = system.select(i, j).toExpr().minus(written.select(i, j).toExpr());
        Random random = new Random(1);
        for (String name : difference.variables()) {
          difference = difference.with(name, random.nextDouble() + 0.5);
        }
        Value value = difference.evaluate();
        assertThat(Math.hypot(value.re(), value.im())).as("%s", system).isLessThan(1e-30);
      }
    }
  }

  static void assertClose(TransferFunction actual, TransferFunction expected, double tolerance) {
    assertThat(actual.timeBase()).isEqualTo(expected.timeBase());
    for (int i = 0; i < expected.outputs(); i++) {
      for (int j = 0; j < expected.inputs(); j++) {
        for (Complex point : POINTS) {
          assertClose(actual.select(i, j).at(point), expected.select(i, j).at(point), tolerance);
        }
      }
    }
  }

  static void assertClose(Complex actual, Complex expected, double tolerance) {
    assertThat(actual.subtract(expected).abs())
        .as("%s against %s", actual, expected)
        .isLessThanOrEqualTo(tolerance * expected.abs());
  }

  /** A strictly proper system with real and complex poles, at times with an integrator. */
  static String path(Random random) {
    String pair = "(s^2 + " + (1 + random.nextInt(20)) + "s/10 + " + (2 + random.nextInt(5)) + ")";
    return (1 + random.nextInt(5))
        + "(s + "
        + (random.nextInt(9) - 4)
        + ")/((s + "
        + random.nextInt(4)
        + ")"
        + pair
        + ")";
  }

  static TransferFunction square(Random random) {
    return TransferFunction.parse(
        "[["
            + path(random)
            + ", "
            + path(random)
            + "], ["
            + path(random)
            + ", "
            + random.nextInt(3)
            + "]]");
  }
}
