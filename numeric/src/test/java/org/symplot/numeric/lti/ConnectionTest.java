package org.symplot.numeric.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.symplot.numeric.lti.Models.assertClose;
import static org.symplot.numeric.lti.Models.assertRefused;
import static org.symplot.numeric.lti.Models.assertRows;
import static org.symplot.numeric.lti.Models.assertSameResponse;
import static org.symplot.numeric.lti.Models.evenTimes;
import static org.symplot.numeric.lti.Models.fraction;
import static org.symplot.numeric.lti.Models.logGrid;
import static org.symplot.numeric.lti.Models.randomRoots;
import static org.symplot.numeric.lti.Models.randomSystem;
import static org.symplot.numeric.lti.Models.roots;

import java.util.Random;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.symplot.numeric.kernel.ComplexArray;

class ConnectionTest {
  private static final double[] W = logGrid(0.01, 100, 15);

  private static StateSpace delayed(Random random, int outputs, int inputs) {
    int channels = random.nextInt(3);
    StateSpace core =
        randomSystem(random, random.nextInt(9), outputs + channels, inputs + channels, 0.3);
    return StateSpace.withDelays(core, random.doubles(channels).toArray());
  }

  @Test
  void connectionsEqualTheAlgebraOfFrequencyResponses() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      int p = 1 + random.nextInt(3);
      int m = 1 + random.nextInt(3);
      StateSpace g = delayed(random, p, m);
      StateSpace like = delayed(random, p, m);
      StateSpace back = delayed(random, m, p);
      FrequencyResponseData data = g.frequencyResponse(W);
      assertSameResponse(g.series(back), data.series(back), W, 1e-10);
      assertSameResponse(g.parallel(like), data.parallel(like), W, 1e-10);
      assertSameResponse(g.feedback(back), data.feedback(back), W, 1e-9);
      assertSameResponse(g.positiveFeedback(back), data.positiveFeedback(back), W, 1e-9);
      assertSameResponse(g.append(back), data.append(back), W, 1e-10);
      assertSameResponse(g.select(p - 1, 0), data.select(p - 1, 0), W, 1e-10);
      assertSameResponse(data.parallel(like).minus(like), g, W, 1e-9);
      StateSpace square = delayed(random, m, m);
      assertSameResponse(square.series(g).frequencyResponse(W).dividedBy(square), g, W, 1e-8);
    }
  }

  @Test
  void aLoopWithADelayHasItsFormula() {
    StateSpace open = fraction(1, 2, 1, 0).withInputDelays(0.3);
    Complex s = Complex.ofCartesian(0.2, 1.5);
    Complex l = s.multiply(-0.3).exp().multiply(2).divide(s);
    assertClose(open.feedback().at(s)[0][0], l.divide(l.add(1)), 1e-14);
    assertClose(
        open.positiveFeedback(fraction(1, 1, 1)).at(s)[0][0], l.divide(l.subtractFrom(1)), 1e-14);
    assertClose(open.feedback().at(Complex.ZERO)[0][0], Complex.ONE, 1e-15);
    assertRows(open.feedback().dcGains(), 1e-14, 1);
  }

  @Test
  void aHoldHasItsLengthAsItsGainAtRest() {
    StateSpace hold =
        fraction(1, 1, 1)
            .parallel(fraction(1, -1, 1).withInputDelays(0.3))
            .series(fraction(1, 1, 1, 0));
    assertRows(hold.dcGains(), 1e-14, 0.3);
    assertClose(hold.at(Complex.ZERO)[0][0], Complex.ofCartesian(0.3, 0), 1e-14);
  }

  @Test
  void factoredModelsConnectAsTheirResponsesDo() {
    Random random = new Random(2);
    for (int trial = 0; trial < 40; trial++) {
      ZeroPoleGain g =
          ZeroPoleGain.of(randomRoots(random, random.nextInt(4), 1), randomRoots(random, 3, 1), 2);
      ZeroPoleGain h =
          ZeroPoleGain.of(
              randomRoots(random, random.nextInt(3), 1), randomRoots(random, 2, 1), 0.7);
      FrequencyResponseData data = g.frequencyResponse(W);
      assertSameResponse(g.series(h), data.series(h), W, 1e-13);
      assertSameResponse(
          g.toSecondOrderSections().series(h.toSecondOrderSections()), data.series(h), W, 1e-13);
      assertSameResponse(g.parallel(h), data.parallel(h), W, 1e-10);
      assertSameResponse(g.feedback(h), data.feedback(h), W, 1e-10);
    }
  }

  @Test
  void aDiscreteDelayBecomesAPowerOfZ() {
    ZeroPoleGain g = ZeroPoleGain.of(roots(), roots(0.5), 1, TimeBase.sampled(0.1));
    assertThat(g.delayed(0.3).poles()).isEqualTo(roots(0.5, 0, 0, 0));
    assertSameResponse(g.toStateSpace().withOutputDelays(0.3), g.delayed(0.3), W, 1e-14);
    assertRefused(() -> g.delayed(0.25), "whole number of samples");
  }

  @Test
  void whatCannotBeConnectedIsRefused() {
    StateSpace g = Models.SPRING;
    StateSpace sampled = g.discretize(0.1, Discretization.TUSTIN);
    assertRefused(() -> g.series(sampled), "time bases differ");
    assertRefused(
        () -> sampled.parallel(g.discretize(0.2, Discretization.TUSTIN)), "time bases differ");
    assertRefused(() -> g.frequencyResponse(W).feedback(sampled), "time bases differ");
    assertRefused(() -> g.series(g.append(g)), "sizes do not fit");
    assertRefused(() -> g.positiveFeedback(fraction(1, 2, 1)), "algebraic loop");
    assertRefused(() -> fraction(1, 49, 1).feedback(fraction(1, -1, 49)), "algebraic loop");
    assertRefused(() -> fraction(1, -1, 1).frequencyResponse(3).feedback(), "3.0 rad/s");
  }

  @Test
  void dataHasValuesBetweenItsFrequenciesOnlyIfInterpolated() {
    FrequencyResponseData data =
        FrequencyResponseData.of(
            new double[] {100, 1}, new ComplexArray(new double[2], new double[] {-0.01, -1}));
    assertClose(data.at(Complex.ofCartesian(0, 100))[0][0], Complex.ofCartesian(0, -0.01), 0);
    assertSameResponse(data.interpolated(), fraction(1, 1, 1, 0), logGrid(1, 100, 7), 1e-14);
    assertRefused(() -> data.frequencyResponse(10), "interpolated()");
    assertRefused(() -> data.interpolated().frequencyResponse(101), "not extrapolated");
    assertRefused(() -> data.at(Complex.ONE), "imaginary axis");
    assertRefused(() -> FrequencyResponseData.of(new double[] {1, 1}, data.values(0, 0)), "twice");
  }

  @Test
  void dataWithoutASamplingTimeTakesOnTheOthers() {
    ZeroPoleGain counted = ZeroPoleGain.of(roots(), roots(0.5), 1, TimeBase.DISCRETE);
    ZeroPoleGain timed = ZeroPoleGain.of(roots(), roots(0.2), 1, TimeBase.sampled(0.1));
    FrequencyResponseData both =
        counted.frequencyResponse(8, LinearModel.Circle.WHOLE).series(timed);
    assertSameResponse(both, counted.series(timed), evenTimes(2.5 * Math.PI, 8), 1e-14);
    assertClose(
        both.at(Complex.I.negate())[0][0],
        Complex.ONE.divide(Complex.ofCartesian(-0.9, 0.7)),
        1e-14);
  }
}
