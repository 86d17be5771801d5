package org.symplot.symbolic.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.symbolic.lti.ReferenceResponsesTest.peak;
import static org.symplot.symbolic.lti.ReferenceResponsesTest.response;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.symbolic.Expr;

class RandomSystemsTest {
  private static final List<String> INPUTS = List.of("impulse", "step", "ramp");

  /** Real and complex factors, which are often repeated or nearly repeated. */
  private static String factors(Random random, int degree, double decades, double rightShare) {
    StringBuilder product = new StringBuilder("1");
    int left = degree;
    while (left > 0) {
      double drawn = Math.pow(10, decades * (2 * random.nextDouble() - 1));
      BigDecimal size = new BigDecimal(drawn, new MathContext(3));
      String sign = random.nextDouble() < rightShare ? "-" : "+";
      int width = left > 1 && random.nextBoolean() ? 2 : 1;
      int damping = 1 + random.nextInt(99);
      do {
        product.append(
            width == 1
                ? "*(s" + sign + size + ")"
                : "*(s^2" + sign + damping + "/50*" + size + "*s+(" + size + ")^2)");
        left -= width;
        if (random.nextBoolean()) {
          size = size.add(size.scaleByPowerOfTen(-2 - random.nextInt(10)));
        }
      } while (left >= width && random.nextInt(3) == 0);
    }
    return product.toString();
  }

  private static void assertMethodsAgree(
      TimeResponse response, double from, double to, String name) {
    double[] t = IntStream.range(0, 60).mapToDouble(i -> from + (to - from) * i / 59).toArray();
    Comparison both = response.compare(t);
    assertThat(both.largestDifference())
        .as(name)
        .isLessThanOrEqualTo(1e-10 * peak(both.symbolic()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 2, 8})
  void symbolicEqualsNumericHoweverManyDecadesThePolesSpan(double decades) {
    Random random = new Random(20);
    for (int k = 0; k < 50; k++) {
      int order = 1 + random.nextInt(10);
      String above = factors(random, random.nextInt(order + 1), decades, 0.4);
      // Closing a weak loop leaves a denominator that does not factor.
      String below = factors(random, order, decades, 0.05) + (k % 4 == 0 ? "+0.001" : "");
      String system = above + "/(" + below + ")";
      TimeResponse response = response(INPUTS.get(k % 3), system);
      double horizon = response.horizon();
      assertMethodsAgree(response, 0, horizon, system);
      assertMethodsAgree(response, horizon / 1000, horizon / 100, system);
    }
  }

  @Test
  void symbolicEqualsNumericForLoopsWithDelays() {
    Random random = new Random(21);
    for (int k = 0; k < 24; k++) {
      int order = 1 + random.nextInt(3);
      String above = factors(random, random.nextInt(order + 1), 0.5, 0.3);
      String delay = "exp(-" + (5 + random.nextInt(10)) + "s/10)";
      String open = "0.7*" + above + "*" + delay + "/(" + factors(random, order, 0.5, 0.1) + ")";
      String system = "feedback(" + open + (k % 4 == 0 ? ", 1 - exp(-0.83s)/2)" : ", 1)");
      assertMethodsAgree(response(INPUTS.get(k % 3), system), k % 2, 5, system);
    }
  }

  @Test
  void symbolicEqualsNumericForDiscreteSystems() {
    Random random = new Random(22);
    for (int k = 0; k < 40; k++) {
      int order = 1 + random.nextInt(8);
      String above = factors(random, random.nextInt(order + 1), 1, 0.4);
      String continuous = above + "/(" + factors(random, order, 1, 0.05) + ")";
      // Tustin's rule with a short step puts the poles next to 1.
      String rule = "(" + (k % 2 == 0 ? 3 : 200) + "*(z-1)/(z+1))";
      String system = continuous.replace("s", rule) + "/z^" + random.nextInt(3);
      TransferFunction g = TransferFunction.parse(system, TimeBase.sampled(0.01));
      TimeResponse response = List.of(g.impulse(), g.step(), g.ramp(2)).get(k % 3);
      assertMethodsAgree(response, 0, Math.min(10, response.horizon()), system);
    }
  }

  @Test
  void aFormulaInEitherMethodAndALambdaGiveTheSameForcedResponse() {
    Random random = new Random(23);
    List<String> inputs =
        List.of("sin(3t+1)", "t^2 exp(-t)", "(t-1) heaviside(t-1.37)", "cos(t) heaviside(2.2-t)");
    double[] t = IntStream.range(0, 40).mapToDouble(i -> 0.5 + i / 7.0).toArray();
    for (int k = 0; k < 24; k++) {
      int order = 1 + random.nextInt(6);
      String above = factors(random, random.nextInt(order + 1), 2, 0.4);
      String delay = k % 3 == 0 ? "exp(-0.4s)*" : "";
      TransferFunction g =
          TransferFunction.parse(delay + above + "/(" + factors(random, order, 2, 0) + ")");
      String input = inputs.get(k % inputs.size());
      assertMethodsAgree(g.respond(input), 0.5, 6, g + " with " + input);
      double[] exact = g.respond(input).symbolic(t);
      assertThat(g.respond(InputSignal.of(Expr.parse(input).lambdify("t")::at)).numeric(t))
          .as(g + " with " + input)
          .containsExactly(exact, within(1e-9 * peak(exact)));
    }
  }

  @Test
  void symbolicEqualsNumericForAChebyshevFilterOfOrderForty() {
    StringBuilder below = new StringBuilder("1");
    for (int k = 0; k < 20; k++) {
      double angle = Math.PI * (2 * k + 1) / 80;
      below.append(
          String.format(
              Locale.ROOT, "*((s+%.8f)^2+%.8f^2)", 0.036 * Math.sin(angle), Math.cos(angle)));
    }
    assertMethodsAgree(response("step", "1/(" + below + ")"), 0, 300, "Chebyshev");
  }
}
