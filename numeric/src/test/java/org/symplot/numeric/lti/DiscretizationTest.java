package org.symplot.numeric.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.numeric.lti.Discretization.FIRST_ORDER_HOLD;
import static org.symplot.numeric.lti.Discretization.MATCHED;
import static org.symplot.numeric.lti.Discretization.TUSTIN;
import static org.symplot.numeric.lti.Discretization.ZERO_ORDER_HOLD;
import static org.symplot.numeric.lti.Models.SPRING;
import static org.symplot.numeric.lti.Models.assertRefused;
import static org.symplot.numeric.lti.Models.assertRoots;
import static org.symplot.numeric.lti.Models.assertRows;
import static org.symplot.numeric.lti.Models.assertSameResponse;
import static org.symplot.numeric.lti.Models.evenTimes;
import static org.symplot.numeric.lti.Models.fraction;
import static org.symplot.numeric.lti.Models.logGrid;
import static org.symplot.numeric.lti.Models.randomRoots;
import static org.symplot.numeric.lti.Models.randomSystem;
import static org.symplot.numeric.lti.Models.rescaled;
import static org.symplot.numeric.lti.Models.roots;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

class DiscretizationTest {
  private static final double[] W = logGrid(0.01, 20, 15);
  private static final List<Discretization> METHODS =
      List.of(ZERO_ORDER_HOLD, FIRST_ORDER_HOLD, TUSTIN, Discretization.tustin(3));

  @Test
  void theMatricesAreThoseOfScipysCont2discrete() {
    StateSpace held = SPRING.discretize(0.3, ZERO_ORDER_HOLD);
    assertRows(
        held.a(),
        1e-15,
        0.841468368585087,
        0.24393108552028073,
        -0.9757243420811229,
        0.5975372830648062);
    assertRows(held.b(), 1e-15, 0.039632907853728264, 0.24393108552028075);
    StateSpace linear = SPRING.discretize(0.3, FIRST_ORDER_HOLD);
    assertRows(linear.b(), 1e-15, 0.06968721285037502, 0.17739768314444687);
    assertRows(linear.d(), 1e-15, 0.6595030372224125);
    StateSpace bilinear = SPRING.discretize(0.3, TUSTIN);
    assertRows(
        bilinear.a(),
        1e-15,
        0.8548387096774194,
        0.24193548387096772,
        -0.967741935483871,
        0.6129032258064516);
    assertRows(bilinear.c(), 1e-15, 1.370967741935484, 1.0483870967741935);
    assertRows(bilinear.d(), 1e-15, 0.657258064516129);
  }

  @Test
  void eachMethodIsUndoneInStateSpace() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      StateSpace g =
          randomSystem(random, random.nextInt(7), 1 + random.nextInt(2), 1 + random.nextInt(2), 1);
      StateSpace scaled = g.order() == 0 ? g : rescaled(g, random);
      for (Discretization method : METHODS) {
        assertSameResponse(scaled.discretize(0.2, method).toContinuous(method), g, W, 1e-10);
      }
    }
  }

  @Test
  void eachMethodIsUndoneOnRootsWithoutSpuriousZeros() {
    Random random = new Random(2);
    for (int trial = 0; trial < 60; trial++) {
      int order = 1 + random.nextInt(5);
      ZeroPoleGain g =
          ZeroPoleGain.of(
              randomRoots(random, random.nextInt(order + 1), 1), randomRoots(random, order, 1), -2);
      for (Discretization method : Stream.concat(METHODS.stream(), Stream.of(MATCHED)).toList()) {
        ZeroPoleGain sampled = g.discretize(0.1, method);
        assertSameResponse(g.toStateSpace().discretize(0.1, method), sampled, W, 1e-8);
        ZeroPoleGain back = sampled.toContinuous(method);
        assertThat(back.zeros()).as("%s by %s", g, method).hasSameSizeAs(g.zeros());
        assertSameResponse(back, g, W, 1e-7);
      }
    }
  }

  @Test
  void integratorsSampledFastHaveTheZerosOfEulersPolynomial() {
    ZeroPoleGain g =
        ZeroPoleGain.of(roots(), roots(0, 0, 0, 0), 24).discretize(1e-5, ZERO_ORDER_HOLD);
    assertThat(Arrays.stream(g.numerator()).map(c -> c * 1e20).toArray())
        .containsExactly(new double[] {1, 11, 11, 1}, within(1e-10));
    assertSameResponse(
        g.toContinuous(ZERO_ORDER_HOLD), ZeroPoleGain.of(roots(), roots(0, 0, 0, 0), 24), W, 1e-9);
  }

  @Test
  void prewarpingMakesTheResponsesAgreeAtItsFrequency() {
    assertSameResponse(
        SPRING.discretize(0.5, Discretization.tustin(2)), SPRING, new double[] {0, 2}, 1e-14);
  }

  @Test
  void matchingKeepsTheResponseOfAnIntegratorAtLowFrequency() {
    ZeroPoleGain g = ZeroPoleGain.of(roots(-2), roots(0, -1, -5), 3);
    ZeroPoleGain sampled = g.discretize(0.1, MATCHED);
    assertRoots(sampled.zeros(), roots(Math.exp(-0.2), -1), 1e-15);
    assertRoots(sampled.poles(), roots(1, Math.exp(-0.1), Math.exp(-0.5)), 1e-15);
    assertSameResponse(sampled, g, new double[] {1e-6}, 1e-6);
  }

  @Test
  void tustinTakesAnImproperControllerThereAndBack() {
    ZeroPoleGain sampled = ZeroPoleGain.of(roots(-1), roots(), 1).discretize(0.5, TUSTIN);
    assertThat(sampled.numerator()).containsExactly(new double[] {5, -3}, within(1e-15));
    assertThat(sampled.denominator()).containsExactly(1, 1);
    assertThat(sampled.toContinuous(TUSTIN)).hasToString("(s + 1)");
  }

  @Test
  void aHeldStepIsExactWhateverTheDelays() {
    ZeroPoleGain g = SPRING.toZeroPoleGain();
    StateSpace wide = SPRING.append(SPRING).withInputDelays(0.13, 0.3).withOutputDelays(0.01, 0);
    StateSpace echo = SPRING.parallel(SPRING.withOutputDelays(0.25).series(SPRING));
    double[] t = evenTimes(0.1, 30);
    double[] ones = Arrays.stream(t).map(x -> 1).toArray();
    double[][] y =
        wide.discretize(0.1, ZERO_ORDER_HOLD).simulate(new double[][] {ones, ones}).outputs();
    assertThat(y[0]).containsExactly(g.delayed(0.14).step(t), within(1e-13));
    assertThat(y[1]).containsExactly(g.delayed(0.3).step(t), within(1e-13));
    double[] late = g.series(g).delayed(0.25).step(t);
    Arrays.setAll(late, k -> late[k] + g.step(t[k])[0]);
    assertThat(echo.discretize(0.1, ZERO_ORDER_HOLD).simulate(new double[][] {ones}).outputs()[0])
        .containsExactly(late, within(1e-12));
  }

  @Test
  void wholeSamplesOfDelayBecomePolesAtTheOriginAndComeBack() {
    ZeroPoleGain g = ZeroPoleGain.of(roots(), roots(-1), 1).delayed(20);
    ZeroPoleGain sampled = g.discretize(0.1, ZERO_ORDER_HOLD);
    assertThat(sampled.poles())
        .hasSize(201)
        .containsOnlyOnce(Complex.ofCartesian(Math.exp(-0.1), 0));
    assertSameResponse(sampled.toContinuous(ZERO_ORDER_HOLD), g, W, 1e-11);
    StateSpace open = SPRING.withInputDelays(0.4);
    assertSameResponse(
        open.feedback().discretize(0.1, TUSTIN),
        SPRING
            .toZeroPoleGain()
            .discretize(0.1, TUSTIN)
            .delayed(0.4)
            .frequencyResponse(W)
            .feedback(),
        W,
        1e-12);
  }

  @Test
  void aStiffSystemKeepsItsSlowAndItsFastPole() {
    StateSpace g = ZeroPoleGain.of(roots(), roots(-1e-3, -300), 0.3).toStateSpace();
    assertRoots(
        g.discretize(0.1, ZERO_ORDER_HOLD).toContinuous(ZERO_ORDER_HOLD).poles(),
        roots(-1e-3, -300),
        1e-10);
  }

  @Test
  void whatHasNoEquivalentIsRefused() {
    StateSpace late = SPRING.withInputDelays(0.25);
    StateSpace negative =
        ZeroPoleGain.of(roots(), roots(-1), 1, TimeBase.sampled(1)).toStateSpace();
    assertRefused(() -> late.discretize(0.1, TUSTIN), "zero-order hold");
    assertRefused(() -> late.discretize(0.1, FIRST_ORDER_HOLD), "whole number of samples");
    assertRefused(() -> late.feedback().discretize(0.05, ZERO_ORDER_HOLD), "inside a loop");
    assertRefused(() -> late.discretize(1e-5, ZERO_ORDER_HOLD), "limit is 1000");
    assertRefused(() -> negative.toContinuous(ZERO_ORDER_HOLD), "no real logarithm");
    assertRefused(() -> negative.toContinuous(MATCHED), "no real logarithm");
    assertRefused(() -> negative.toContinuous(TUSTIN), "infinity");
    assertRefused(() -> negative.discretize(1, TUSTIN), "discrete already");
    assertRefused(() -> SPRING.toContinuous(TUSTIN), "continuous already");
    assertRefused(() -> SPRING.discretize(1, Discretization.tustin(4)), "Nyquist");
    assertRefused(() -> fraction(1, 1, 1, -1).discretize(1e4, ZERO_ORDER_HOLD), "range of doubles");
  }
}
