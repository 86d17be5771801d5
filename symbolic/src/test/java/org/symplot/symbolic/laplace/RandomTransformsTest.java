package org.symplot.symbolic.laplace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.kernel.Points;
import org.symplot.symbolic.Expr;

class RandomTransformsTest {
  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String signal(Random random, String... switches) {
    List<String> terms = new ArrayList<>();
    for (int k = random.nextInt(3); k >= 0; k--) {
      terms.add(
          String.join(
              "*",
              pick(random, "1", "(-2)", "0.3", "x", "(x-1)^2"),
              pick(random, "1", "exp(-x)", "exp(x/4)", "cosh(x/2)", "0.5^x"),
              pick(random, "1", "sin(2x)", "cos(x+1)", "sin(pi x/3)^2"),
              pick(random, switches)));
    }
    return String.join("+", terms);
  }

  private static void assertSame(double[] found, double[] wanted, String source) {
    double peak = Arrays.stream(wanted).map(Math::abs).max().orElseThrow();
    assertThat(found).as(source).containsExactly(wanted, within(1e-9 * (1 + peak)));
  }

  @Test
  void theInverseOfTheLaplaceTransformIsTheSignal() {
    Random random = new Random(1);
    double[] t = {0.3, 1.2, 1.9, 2.7, 5.1};
    for (int round = 0; round < 10; round++) {
      String text =
          signal(random, "1", "heaviside(x-1.5)", "(x<2)", "piecewise((1,x<1),(-1,x<2.5),0)");
      Expr signal = Expr.parse(text).substitute("x", Expr.symbol("t"));
      Inverse back = Transforms.inverseLaplace(Transforms.laplace(signal).formula());
      assertSame(back.at(t), signal.lambdify("t").apply(t), text);
    }
  }

  @Test
  void theInverseOfTheZTransformIsTheSequence() {
    Random random = new Random(2);
    double[] n = {0, 1, 2, 3, 4, 5, 30};
    for (int round = 0; round < 10; round++) {
      String text = signal(random, "1", "heaviside(x-2)", "(x<3)", "kronecker(x-1)", "(x>1)");
      Expr sequence = Expr.parse(text).substitute("x", Expr.symbol("n"));
      Inverse back = Transforms.inverseZ(Transforms.z(sequence).formula());
      assertSame(back.at(n), sequence.lambdify("n").apply(n), text);
    }
  }

  @Test
  void aSequenceAndItsFormulaObeyTheDifferenceEquation() {
    Random random = new Random(3);
    double[] n = IntStream.range(0, 25).asDoubleStream().toArray();
    for (int round = 0; round < 20; round++) {
      int order = 1 + random.nextInt(6);
      double[] a = random.ints(order + 1, -4, 5).mapToDouble(k -> k / 4.0).toArray();
      double[] b = random.ints(order + 1, -3, 4).asDoubleStream().toArray();
      a[0] = 1;
      double[] x = Arrays.copyOf(b, n.length);
      for (int k = 0; k < x.length; k++) {
        for (int j = 1; j <= Math.min(k, order); j++) {
          x[k] -= a[j] * x[k - j];
        }
      }
      Expr transform = delays(b).dividedBy(delays(a));
      Inverse inverse = Transforms.inverseZ(transform);
      assertSame(inverse.at(n), x, transform.toString());
      assertSame(inverse.formula().lambdify("n").apply(n), x, transform.toString());
    }
  }

  private static Expr delays(double[] weights) {
    return IntStream.range(0, weights.length)
        .mapToObj(k -> Expr.symbol("z").pow(-k).times(weights[k]))
        .reduce(Expr::plus)
        .orElseThrow();
  }

  @Test
  void valuesMayBeGivenAfterTheInversionOrBeforeIt() {
    Random random = new Random(4);
    double[] points = {0, 1, 2, 3};
    for (int round = 0; round < 12; round++) {
      boolean discrete = round % 2 == 0;
      String text =
          pick(random, "1", "x", "(x+b)")
              + pick(random, "/(x^2+a x+b)", "/(x^2+a^2)^2", "/(x^2-b)", "/(a x^2+x+1)")
              + pick(random, "/x", "/(x+a)", "/(b x+1)^2");
      Expr transform = Expr.parse(text).substitute("x", Expr.symbol(discrete ? "z" : "s"));
      Function<Expr, Inverse> invert = discrete ? Transforms::inverseZ : Transforms::inverseLaplace;
      Expr formula = invert.apply(transform).formula();
      for (int sign = 0; sign < 4; sign++) {
        Map<String, Expr> values =
            Map.of(
                "a", Expr.number((sign % 2 - 0.5) * (1 + random.nextInt(40) / 8.0 + 0.03)),
                "b", Expr.number((sign < 2 ? -0.5 : 0.5) * (1 + random.nextInt(20) / 8.0 + 0.07)));
        ComplexArray after =
            formula
                .substitute(values)
                .lambdify(discrete ? "n" : "t")
                .complex(Points.columns(points))
                .get(0);
        assertSame(
            after.re(), invert.apply(transform.substitute(values)).at(points), text + values);
      }
    }
  }
}
