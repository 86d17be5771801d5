package org.symplot.symbolic.lti;

import static org.assertj.core.api.Assertions.assertThat;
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
