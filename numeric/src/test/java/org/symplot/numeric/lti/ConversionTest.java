package org.symplot.numeric.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.numeric.lti.Models.assertClose;
import static org.symplot.numeric.lti.Models.assertRefused;
import static org.symplot.numeric.lti.Models.assertRoots;
import static org.symplot.numeric.lti.Models.assertRows;
import static org.symplot.numeric.lti.Models.assertSameResponse;
import static org.symplot.numeric.lti.Models.evenTimes;
import static org.symplot.numeric.lti.Models.fraction;
import static org.symplot.numeric.lti.Models.logGrid;
import static org.symplot.numeric.lti.Models.mixed;
import static org.symplot.numeric.lti.Models.pair;
import static org.symplot.numeric.lti.Models.randomRoots;
import static org.symplot.numeric.lti.Models.randomSystem;
import static org.symplot.numeric.lti.Models.rescaled;
import static org.symplot.numeric.lti.Models.roots;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ConversionTest {
  private static final double[] W = logGrid(1e-4, 1e4, 33);
  private static final TimeBase S = TimeBase.CONTINUOUS;

  /** From scipy.signal.ellip(4, 1, 40, 0.3), as zpk2sos and zpk2tf give it. */
  private static final double[][] ELLIPTIC = {
    {
      0.035306770274680946,
      0.03719823883949597,
      0.03530677027468095,
      1,
      -1.236840117472229,
      0.49325288709418436
    },
    {1, -0.3915216056871775, 0.9999999999999998, 1, -1.084153173016942, 0.8429784619139973}
  };

  private static final double[] TOP = {
    0.035306770274680946,
    0.023374875449924577,
    0.05604962635018729,
    0.02337487544992456,
    0.03530677027468094
  };
  private static final double[] BOTTOM = {
    1, -2.320993290489171, 2.6771554868803458, -1.5773912625031947, 0.4158015600972941
  };

  @Test
  void anEllipticFilterHasScipysSectionsAndCoefficients() {
    SecondOrderSections given = SecondOrderSections.of(ELLIPTIC, TimeBase.DISCRETE);
    assertThat(given.rows()).isDeepEqualTo(ELLIPTIC);
    assertThat(given.numerator()).containsExactly(TOP, within(1e-15));
    assertThat(given.denominator()).containsExactly(BOTTOM, within(1e-15));
    assertThat(given.toZeroPoleGain().numerator()).containsExactly(TOP, within(1e-15));
    double[][] found = SecondOrderSections.fromCoefficients(TOP, BOTTOM, TimeBase.DISCRETE).rows();
    assertRows(found, 1e-13, Arrays.stream(ELLIPTIC).flatMapToDouble(Arrays::stream).toArray());
    assertThat(given.frequencyResponse(4, LinearModel.Circle.HALF).values(0, 0).re())
        .containsExactly(
            new double[] {
              0.8912509381337457, -0.7282841000393946, -0.008568382820583781, 0.004061944067475931
            },
            within(1e-14));
  }

  @Test
  void randomRootsSurviveEveryForm() {
    Random random = new Random(1);
    for (int trial = 0; trial < 90; trial++) {
      // The companion form subtracts D times the denominator, which costs digits as roots spread.
      int decades = 1 + trial % 3;
      int order = random.nextInt(11);
      ZeroPoleGain g =
          ZeroPoleGain.of(
              randomRoots(random, random.nextInt(order + 1), decades),
              randomRoots(random, order, decades),
              random.nextGaussian());
      StateSpace companion = StateSpace.fromCoefficients(g.numerator(), g.denominator(), S);
      assertSameResponse(companion.toZeroPoleGain(), g, W, decades == 1 ? 1e-9 : 1e-3);
      for (ZeroPoleGain back :
          List.of(
              g.toSecondOrderSections().toZeroPoleGain(),
              g.toStateSpace().toZeroPoleGain(),
              rescaled(g.toStateSpace(), random).toZeroPoleGain(),
              ZeroPoleGain.fromCoefficients(g.numerator(), g.denominator(), S))) {
        assertThat(back.zeros()).as("%s", g).hasSameSizeAs(g.zeros());
        assertRoots(back.poles(), g.poles(), 1e-8);
        assertSameResponse(back, g, W, 1e-6);
      }
    }
  }

  @Test
  void discreteSectionsKeepTheDelayOfAStrictlyProperSystem() {
    Random random = new Random(2);
    for (int trial = 0; trial < 60; trial++) {
      int order = random.nextInt(8);
      ZeroPoleGain g =
          ZeroPoleGain.of(
              randomRoots(random, random.nextInt(order + 1), 1),
              randomRoots(random, order, 1),
              2,
              TimeBase.DISCRETE);
      assertSameResponse(g.toSecondOrderSections(), g, evenTimes(0.3, 10), 1e-12);
      assertSameResponse(g.toSecondOrderSections().toStateSpace(), g, evenTimes(0.3, 10), 1e-10);
      assertThat(g.toSecondOrderSections().toZeroPoleGain().poles()).hasSize(order);
    }
  }

  @Test
  void aDenseModelKeepsItsRelativeDegree() {
    Random random = new Random(3);
    for (int trial = 0; trial < 100; trial++) {
      ZeroPoleGain g =
          ZeroPoleGain.of(randomRoots(random, random.nextInt(7), 1), randomRoots(random, 6, 1), 3);
      ZeroPoleGain back = mixed(g.toStateSpace(), random).toZeroPoleGain();
      assertThat(back.zeros()).hasSameSizeAs(g.zeros());
      assertSameResponse(back, g, W, 1e-7);
    }
  }

  @Test
  void aDenseModelOfOrderSixtyFactorsAccurately() {
    StateSpace g = randomSystem(new Random(4), 60, 1, 1, 0);
    assertThat(g.toZeroPoleGain().zeros()).hasSize(59);
    assertSameResponse(g.toZeroPoleGain(), g, W, 1e-9);
  }

  @Test
  void aTinyFeedthroughAddsAFarZeroAndLeavesTheOthers() {
    Random random = new Random(5);
    StateSpace g = randomSystem(random, 8, 1, 1, 1e-14);
    assertThat(g.toZeroPoleGain().zeros()).hasSize(8);
    assertSameResponse(g.toZeroPoleGain(), g, logGrid(1e-2, 1e18, 41), 1e-10);
  }

  @Test
  void repeatedRootsStayTogether() {
    ZeroPoleGain g =
        ZeroPoleGain.fromCoefficients(
            new double[] {0, 2, 0.4, 0.02, 0}, new double[] {1, 8, 28, 56, 70, 56, 28, 8, 1}, S);
    assertThat(g.zeros()).isEqualTo(roots(-0.1, -0.1, 0));
    assertThat(g.poles()).isEqualTo(Collections.nCopies(8, Complex.ofCartesian(-1, 0)));
    assertThat(g.toStateSpace().poles()).isEqualTo(g.poles());
  }

  @Test
  void aLongMovingAverageHasTheRootsOfUnity() {
    double[] ones = DoubleStream.generate(() -> 1).limit(120).toArray();
    ZeroPoleGain g =
        ZeroPoleGain.fromCoefficients(
            ones, Arrays.copyOf(new double[] {1}, 120), TimeBase.DISCRETE);
    assertRoots(
        g.zeros(),
        IntStream.range(1, 120).mapToObj(k -> Complex.ofCis(Math.PI * k / 60)).toList(),
        1e-13);
    assertThat(g.numerator()).containsExactly(ones, within(1e-10));
  }

  @Test
  void aMinimalRealisationDropsExactlyTheHiddenModes() {
    Random random = new Random(6);
    for (int trial = 0; trial < 100; trial++) {
      int order = 1 + random.nextInt(7);
      StateSpace g = randomSystem(random, order, 1 + random.nextInt(3), 1 + random.nextInt(3), 1);
      StateSpace twice = g.parallel(g);
      for (StateSpace form :
          List.of(twice, mixed(twice, random), rescaled(mixed(twice, random), random))) {
        assertThat(form.minimal().order()).isEqualTo(order);
        assertSameResponse(form.minimal(), twice, W, 1e-8);
      }
      assertThat(g.minimal().a()).isDeepEqualTo(g.a());
    }
  }

  @Test
  void aMinimalRealisationKeepsSlowModesBesideFastOnes() {
    StateSpace g =
        fraction(1, 1e-8, 1, 1e-8)
            .parallel(fraction(1, 1e-8, 1, 2e-8))
            .parallel(fraction(1, 1e9, 1, 1e9));
    assertRoots(g.parallel(g).minimal().poles(), roots(-1e-8, -2e-8, -1e9), 1e-10);
    assertThat(randomSystem(new Random(7), 80, 1, 1, 0).minimal().order()).isEqualTo(80);
  }

  @Test
  void slowZerosSurviveBesideFastPoles() {
    Random random = new Random(8);
    for (int trial = 0; trial < 40; trial++) {
      StateSpace sum =
          Stream.generate(
                  () -> ZeroPoleGain.of(roots(), randomRoots(random, 1 + random.nextInt(2), 16), 1))
              .limit(4)
              .map(g -> ZeroPoleGain.of(roots(), g.poles(), 1 / g.dcGain()).toStateSpace())
              .reduce(StateSpace::parallel)
              .orElseThrow();
      assertSameResponse(sum.toZeroPoleGain(), sum, logGrid(1e-10, 1e10, 41), 1e-8);
      assertSameResponse(
          sum.parallel(sum).minimal(), sum.parallel(sum), logGrid(1e-10, 1e10, 41), 1e-7);
    }
  }

  @Test
  void aToleranceDecidesWhetherANearCancellationCounts() {
    ZeroPoleGain g =
        ZeroPoleGain.of(roots(-1.000001), roots(-1, -3), 1)
            .series(ZeroPoleGain.of(pair(-1, 2), pair(-1, 2), 1));
    assertThat(g.minimal().poles()).isEqualTo(roots(-1, -3));
    assertThat(g.minimal(1e-4).poles()).isEqualTo(roots(-3));
    StateSpace companion = fraction(2, 1, 1.000001, 1, 4, 3);
    assertThat(companion.minimal().order()).isEqualTo(2);
    assertRoots(companion.minimal(1e-4).poles(), roots(-3), 1e-5);
  }

  @Test
  void padeApproximantsHaveTheTextbookCoefficients() {
    ZeroPoleGain delay = ZeroPoleGain.of(roots(), roots(), 1).delayed(2);
    assertThat(delay.pade(3).numerator())
        .containsExactly(new double[] {-1, 6, -15, 15}, within(1e-13));
    assertThat(delay.pade(3).denominator())
        .containsExactly(new double[] {1, 6, 15, 15}, within(1e-13));
    assertThat(delay.pade(1, 2).numerator()).containsExactly(new double[] {-1, 1.5}, within(1e-14));
    assertThat(delay.pade(1, 2).denominator())
        .containsExactly(new double[] {1, 2, 1.5}, within(1e-14));
    StateSpace loop = Models.SPRING.withInputDelays(0.7).feedback();
    assertSameResponse(loop.pade(20), loop, logGrid(0.01, 15, 20), 1e-10);
  }

  @Test
  void aDelayGoesThroughStateSpaceAndBack() {
    ZeroPoleGain back = Models.SPRING.withInputDelays(0.25).withOutputDelays(0.5).toZeroPoleGain();
    assertThat(back.delay()).isEqualTo(0.75);
    assertThat(back.pade(0).numerator()).containsExactly(new double[] {0.5, 1.5, 4}, within(1e-14));
    assertSameResponse(back.toStateSpace(), back, W, 1e-11);
  }

  @Test
  void aComplexSystemHasAResponseAndRefusesRealOperations() {
    ZeroPoleGain g = ZeroPoleGain.of(roots(), List.of(Complex.ofCartesian(-1, 2)), Complex.I, S);
    assertThat(g.isReal()).isFalse();
    assertClose(g.at(Complex.ofCartesian(0, 2))[0][0], Complex.I, 1e-15);
    assertClose(
        g.discretize(0.1, Discretization.TUSTIN).at(Complex.ONE)[0][0],
        Complex.ofCartesian(-0.4, 0.2),
        1e-14);
    for (ThrowingCallable call :
        List.<ThrowingCallable>of(
            g::gain, g::toStateSpace, g::toSecondOrderSections, g::denominator, g::dcGain)) {
      assertRefused(call, "not real");
    }
  }

  @Test
  void badModelsAreRefused() {
    double[][] one = {{1}};
    assertRefused(() -> StateSpace.of(one, new double[][] {{1, 2}}, one, one), "B is not 1 by 1");
    assertRefused(() -> StateSpace.of(new double[][] {{Double.NaN}}, one, one, one), "not finite");
    assertRefused(() -> fraction(3, 1, 0, 0, 1, 1), "improper");
    assertRefused(() -> fraction(1, 1, 0), "denominator is zero");
    assertRefused(() -> SecondOrderSections.of(one, S), "six numbers");
    assertRefused(() -> Models.SPRING.append(Models.SPRING).toZeroPoleGain(), "select()");
    assertRefused(() -> Models.SPRING.select(1, 0), "no output");
    assertRefused(() -> Models.SPRING.withInputDelays(1).a(), "delays");
    assertRefused(() -> Models.SPRING.withInputDelays(-1), "not negative");
    assertRefused(() -> Models.SPRING.withInputDelays(1).feedback().toZeroPoleGain(), "pade()");
  }

  @Test
  void modelsPrintAsFormulasAndTables() {
    ZeroPoleGain g =
        ZeroPoleGain.of(roots(2), roots(0, -1, -1), 3e-7)
            .series(ZeroPoleGain.of(roots(), pair(-1, 2), 1))
            .delayed(0.5);
    assertThat(g).hasToString("3e-7*(s - 2)*exp(-0.5*s)/(s*(s + 1)^2*(s^2 + 2*s + 5))");
    assertThat(ZeroPoleGain.of(roots(), roots(0.5), 2, TimeBase.sampled(0.1)).toLatex())
        .isEqualTo("\\frac{2}{\\left(z - 0.5\\right)},\\quad \\Delta t = 0.1");
    assertThat(SecondOrderSections.of(new double[][] {{0, 1, 2, 1, 0, -3}}, S))
        .hasToString("(s + 2)/(s^2 - 3)");
    assertThat(Models.SPRING)
        .hasToString(
            "2 states, 1 input and 1 output, continuous\nA =\n   0   1\n  -4  -1\nB =\n  0\n  1\nC =\n  2  1\nD =\n  0.5");
    assertThat(Models.SPRING.toLatex())
        .isEqualTo(
            "\\left[\\begin{array}{rr|r} 0 & 1 & 0 \\\\ -4 & -1 & 1 \\\\ \\hline 2 & 1 & 0.5 \\end{array}\\right]");
    assertThat(fraction(1, 2, 1, 1).frequencyResponse(1))
        .hasToString(
            "1 point, 1 input and 1 output, continuous\n  rad/s  G[0][0]\n      1    1 - I");
  }
}
