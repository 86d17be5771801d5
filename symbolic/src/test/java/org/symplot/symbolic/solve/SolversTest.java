package org.symplot.symbolic.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.symplot.numeric.InputException;
import org.symplot.numeric.uncertainty.MonteCarlo;
import org.symplot.numeric.uncertainty.Quantity;
import org.symplot.numeric.uncertainty.Tolerances;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.lti.TransferFunction;
import org.symplot.symbolic.solve.Integral.Over;

/** The worked examples of SciPy's tutorial, and problems that have no answer. */
class SolversTest {
  private static Expr expr(String text) {
    return Expr.parse(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      besselj(2.5, x); 0; 4.5; 1.1178179380887
      exp(-x)/x^3; 1; inf; 0.10969196719776013
      exp(-x^2); -inf; inf; 1.772453850905516
      1/sqrt(x); 0; 1; 2
      log(x); 1; 0; 1
      1/sqrt(1-x^2); -1; 1; 3.141592653589793
      abs(x-0.3); 0; 1; 0.29
      exp(-(1000(x-0.7))^2); 0; 10; 0.001772453850905516
      sin(50x)^2; 0; pi; 1.5707963267948966
      """)
  void integralsLieWithinTheirErrors(String formula, String low, String high, double exact) {
    Integral found = Integral.of(expr(formula), new Over("x", low, high));
    assertThat(found.error()).isLessThan(1e-6);
    assertThat(found.value()).isCloseTo(exact, within(found.error() + 1e-14));
  }

  @Test
  void multipleAndSampledIntegrals() {
    assertThat(
            Integral.of(expr("exp(-x t)/t^3"), new Over("x", "0", "inf"), new Over("t", "1", "inf"))
                .value())
        .isCloseTo(1 / 3.0, within(1e-8));
    assertThat(Integral.of(expr("x y"), new Over("y", "0", "x"), new Over("x", "0", "2")).value())
        .isCloseTo(2, within(1e-10));
    double[] x = IntStream.rangeClosed(0, 20).mapToDouble(i -> Math.PI * i / 20).toArray();
    Integral sampled = Integral.ofSamples(x, Arrays.stream(x).map(Math::sin).toArray());
    assertThat(sampled.value()).isCloseTo(2, within(Math.min(1e-4, sampled.error())));
  }

  @ParameterizedTest
  @CsvSource({"1/x, 0, 1", "1/x, 1, inf", "1/x^2, -1, 2", "sin(x), 0, inf", "tan(x), 0, 3"})
  void divergentIntegralsAreRefused(String formula, String low, String high) {
    assertThatThrownBy(() -> Integral.of(expr(formula), new Over("x", low, high)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void airysEquation() {
    OdeSolution w =
        Ode.parse("w'' = z w")
            .solve("z", 0, 4, Map.of("w", 0.3550280538878172, "w'", -0.2588194037928068));
    assertThat(w.values("w", 1, 4))
        .containsExactly(new double[] {0.1352924163128814, 9.515638512048e-4}, within(1e-8));
    assertThat(w.isStiff()).isFalse();
  }

  @Test
  void robertsonsStiffReactions() {
    OdeSolution y =
        Ode.parse("a' = -0.04a + 1e4 b c", "b' = 0.04a - 1e4 b c - 3e7 b^2", "c' = 3e7 b^2")
            .solve("t", 0, 1e5, Map.of("a", 1.0, "b", 0.0, "c", 0.0));
    assertThat(y.isStiff()).isTrue();
    assertThat(y.values("a", 40)[0]).isCloseTo(0.7158270687, within(1e-7));
  }

  @Test
  void chaosWarnsAndABlowUpIsRefused() {
    assertThat(
            Ode.parse("x' = 10(y-x)", "y' = x(28-z)-y", "z' = x y-8z/3")
                .solve("t", 0, 60, Map.of("x", 1.0, "y", 1.0, "z", 1.0))
                .warnings())
        .isNotEmpty();
    assertThatThrownBy(() -> Ode.parse("x' = x^2").solve("t", 0, 2, Map.of("x", 1.0)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void minima() {
    Expr rosenbrock =
        expr("100((b-a^2)^2+(c-b^2)^2+(d-c^2)^2+(f-d^2)^2)+(1-a)^2+(1-b)^2+(1-c)^2+(1-d)^2");
    assertThat(
            Minima.near(rosenbrock, Map.of("a", 1.3, "b", 0.7, "c", 0.8, "d", 1.9, "f", 1.2))
                .values()
                .values())
        .hasSize(5)
        .allMatch(v -> Math.abs(v - 1) < 1e-9);
    assertThat(Minima.within(expr("besselj(1, x)"), Map.of("x", 4.0), Map.of("x", 7.0)).value("x"))
        .isCloseTo(5.331442773525, within(1e-8));
    assertThatThrownBy(() -> Minima.near(expr("x^2-y^2"), Map.of("x", 1.0, "y", 0.0)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void roots() {
    assertThat(Roots.near(List.of(expr("x + 2cos(x)")), Map.of("x", 0.3)).value("x"))
        .isCloseTo(-1.0298665293, within(1e-9));
    Solution pair =
        Roots.near(
            List.of(expr("x cos(y) == 4"), expr("x y - y == 5")), Map.of("x", 1.0, "y", 1.0));
    assertThat(new double[] {pair.value("x"), pair.value("y")})
        .containsExactly(new double[] {6.50409711, 0.90841421}, within(1e-7));
    assertThat(
            Roots.within(expr("tan(x)"), "x", 1, 7).stream()
                .mapToDouble(s -> s.value("x"))
                .toArray())
        .containsExactly(new double[] {Math.PI, 2 * Math.PI}, within(1e-12));
    assertThat(Roots.within(expr("(x-sqrt(2))^2"), "x", 0, 3)).hasSize(1);
    assertThatThrownBy(() -> Roots.near(List.of(expr("x^2+1")), Map.of("x", 1.0)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void fits() {
    double[] x = IntStream.range(0, 30).mapToDouble(i -> 0.002 * i).toArray();
    double[] y =
        Arrays.stream(x).map(t -> 10 * Math.sin(2 * Math.PI * t / 0.03 + Math.PI / 6)).toArray();
    Fit wave =
        Fit.of(
            expr("A sin(2 pi k x + theta)"),
            x,
            y,
            Map.of("A", 8.0, "k", 1 / 0.023, "theta", Math.PI / 3));
    assertThat(wave.values().get("k")).isCloseTo(100 / 3.0, within(1e-8));
    Fit line =
        Fit.of(
            expr("a + b x"),
            new double[] {0, 1, 2, 3},
            new double[] {0, 2, 1, 3},
            Map.of("a", 1.0, "b", 1.0));
    assertThat(line.values().get("b")).isCloseTo(0.8, within(1e-12));
    assertThat(line.uncertainties().get("b")).isCloseTo(Math.sqrt(0.9 / 5), within(1e-12));
    assertThat(Propagation.of(expr("a + 1.5b"), line.tolerances()).uncertainty())
        .isCloseTo(Math.sqrt(0.9 / 4), within(1e-12));
    assertThatThrownBy(() -> Fit.of(expr("a b x"), x, y, Map.of("a", 1.0, "b", 1.0)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void linearAlgebraIsEjmls() {
    SimpleMatrix a = new SimpleMatrix(new double[][] {{1, 3, 5}, {2, 5, 1}, {2, 3, 8}});
    assertThat(a.determinant()).isCloseTo(-25, within(1e-12));
    assertThat(a.invert().toArray2()[0])
        .containsExactly(new double[] {-1.48, 0.36, 0.88}, within(1e-12));
    assertThat(a.solve(new SimpleMatrix(new double[] {10, 8, 3})).getDDRM().data)
        .containsExactly(new double[] {-9.28, 5.16, 0.76}, within(1e-12));
    SimpleMatrix b = new SimpleMatrix(new double[][] {{1, 5, 2}, {2, 4, 1}, {3, 6, 2}});
    assertThat(
            b.eig().getEigenvalues().stream().mapToDouble(value -> value.real).sorted().toArray())
        .containsExactly(new double[] {-1.2577, 0.2997, 7.9579}, within(1e-4));
    assertThat(new SimpleMatrix(new double[][] {{1, 3, 2}, {1, 2, 3}}).svd().getSingularValues())
        .containsExactly(new double[] {Math.sqrt(27), 1}, within(1e-12));
  }

  @Test
  void aParameterThatAppearsTwiceIsOneQuantity() {
    Tolerances given = Tolerances.NONE.normal("a", 2, 0.03).uniform("b", 1, 0.04 * Math.sqrt(3));
    assertThat(Propagation.of(expr("a sin(b)^2 + a cos(b)^2"), given).uncertainty())
        .isCloseTo(0.03, within(1e-12));
    Quantity sum = Propagation.of(expr("a + b"), given);
    assertThat(sum.uncertainty()).isCloseTo(0.05, within(1e-12));
    assertThat(sum.budget().get("a")).isCloseTo(0.36, within(1e-12));
    assertThat(Propagation.of(expr("a + b"), given.by(MonteCarlo.of(20_000, 1))).uncertainty())
        .isCloseTo(0.05, withinPercentage(2));
    Tolerances tied =
        Tolerances.NONE.normal("a", 2, 0.03).normal("b", 1, 0.04).correlated("a", "b", -1);
    assertThat(Propagation.of(expr("a + b"), tied).uncertainty()).isCloseTo(0.01, within(1e-12));
  }

  @Test
  void marginsAndStepMetricsGetIntervals() {
    Tolerances gain = Tolerances.NONE.normal("K", 2, 0.1);
    assertThat(Propagation.margins(TransferFunction.parse("K/(s+1)^3"), gain).values())
        .anyMatch(q -> Math.abs(q.value() - 4) < 1e-9 && Math.abs(q.uncertainty() - 0.2) < 1e-5);
    assertThat(Propagation.stepMetrics(TransferFunction.parse("1/(K s+1)"), gain).values())
        .anyMatch(q -> Math.abs(q.uncertainty() - 0.1 * Math.log(9)) < 1e-5);
  }
}
