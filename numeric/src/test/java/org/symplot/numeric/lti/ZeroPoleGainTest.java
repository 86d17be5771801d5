package org.symplot.numeric.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.InputException;

class ZeroPoleGainTest {
  private static final ZeroPoleGain LAG = ZeroPoleGain.of(real(), real(-2), 2);

  private static List<Complex> real(double... roots) {
    return Arrays.stream(roots).mapToObj(root -> Complex.ofCartesian(root, 0)).toList();
  }

  private static List<Complex> pair(double re, double im) {
    return List.of(Complex.ofCartesian(re, im), Complex.ofCartesian(re, -im));
  }

  private static double[] grid(double from, double to, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> from + (to - from) * i / steps)
        .toArray();
  }

  private static void assertFollows(
      double[] t, double[] y, DoubleUnaryOperator exact, double share) {
    double peak = 0;
    double error = 0;
    for (int i = 0; i < t.length; i++) {
      peak = Math.max(peak, Math.abs(exact.applyAsDouble(t[i])));
      error = Math.max(error, Math.abs(y[i] - exact.applyAsDouble(t[i])));
    }
    assertThat(error / peak).isLessThan(share);
  }

  @Test
  void aLagAnswersEachInputAsTheTextbookSays() {
    double[] t = grid(0, 4, 100);
    assertFollows(t, LAG.impulse(t), x -> 2 * Math.exp(-2 * x), 1e-14);
    assertFollows(t, LAG.step(t), x -> -Math.expm1(-2 * x), 1e-14);
    assertFollows(t, LAG.ramp(t), x -> x + Math.expm1(-2 * x) / 2, 1e-14);
  }

  @Test
  void timesMayBeUnsortedRepeatedAndNegative() {
    assertThat(LAG.impulse(3, -1, 0, 3, -0.0, 0.5))
        .containsExactly(
            new double[] {2 * Math.exp(-6), 0, 2, 2 * Math.exp(-6), 2, 2 / Math.E}, within(1e-15));
    assertThat(LAG.step()).isEmpty();
  }

  @Test
  void aGridThatIsOnlyNearlyEvenIsNotTakenForEven() {
    Random random = new Random(5);
    double[] t = Arrays.stream(grid(1, 2, 500)).map(x -> x + 1e-9 * random.nextDouble()).toArray();
    assertFollows(t, LAG.impulse(t), x -> 2 * Math.exp(-2 * x), 1e-14);
  }

  @Test
  void aMillionStepsAddNoError() {
    double[] t = grid(0, 100, 1_000_000);
    double[] y = ZeroPoleGain.of(real(), pair(0, 1), 1).step(t);
    assertFollows(t, y, x -> 1 - Math.cos(x), 1e-13);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e8, 1e30, 1e150})
  void aSlowModeSurvivesBesideAFastOne(double fast) {
    double[] t = grid(0, 500, 50);
    double[] y = ZeroPoleGain.of(real(), real(-0.01, -fast), fast).impulse(t);
    assertFollows(
        t, y, x -> (Math.exp(-0.01 * x) - Math.exp(-fast * x)) / (1 - 0.01 / fast), 1e-14);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1, 1e9})
  void neitherTheUnitOfTimeNorTheGainMatters(double unit) {
    double[] t = grid(0, 10 * unit, 40);
    double[] y = ZeroPoleGain.of(real(), pair(-1 / unit, 3 / unit), 3e-200 / unit).impulse(t);
    assertFollows(t, y, x -> 1e-200 * Math.exp(-x / unit) * Math.sin(3 * x / unit), 1e-14);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.3, 11, 300})
  void aRepeatedPoleIsRightRelativeToEachValue(double t) {
    ZeroPoleGain chain = ZeroPoleGain.of(real(), Collections.nCopies(12, real(-1).get(0)), 1);
    double exact = Math.pow(t, 11) * Math.exp(-t) / 39_916_800;
    assertThat(chain.impulse(t)[0]).isCloseTo(exact, withinPercentage(1e-10));
  }

  @Test
  void aTailSixteenDecadesBelowTheFirstSpikeIsRight() {
    double[] t = grid(1e-6, 1, 30);
    double[] y = ZeroPoleGain.of(real(-1, -1), real(-1e8, -1e8), 1).step(t);
    assertFollows(t, y, x -> 1e-16, 1e-14);
  }

  @Test
  void anOverflowIsNotFinite() {
    double[] y = ZeroPoleGain.of(real(), pair(1, 1), 1).impulse(grid(0, 2000, 200));
    assertThat(y[70]).isCloseTo(Math.exp(700) * Math.sin(700), withinPercentage(1e-9));
    assertThat(Arrays.stream(y).skip(72).filter(Double::isFinite)).isEmpty();
  }

  @Test
  void theStateSpaceModelHasTheSameTransferFunction() {
    List<Complex> zeros = new ArrayList<>(pair(2, 5));
    zeros.addAll(pair(-1, 40));
    zeros.addAll(real(-7));
    List<Complex> poles = new ArrayList<>(pair(-3, 4));
    poles.addAll(real(-1, -1, -200));
    StateSpace model = ZeroPoleGain.of(zeros, poles, 6).toStateSpace();
    assertThat(model.order()).isEqualTo(5);
    for (double s : new double[] {0, 1.5, 90}) {
      DMatrixRMaj shifted = new DMatrixRMaj(model.a());
      CommonOps_DDRM.addEquals(shifted, -s, CommonOps_DDRM.identity(5));
      DMatrixRMaj x = new DMatrixRMaj(5, 1);
      CommonOps_DDRM.solve(shifted, new DMatrixRMaj(model.b()), x);
      double value = model.d()[0][0] - CommonOps_DDRM.dot(new DMatrixRMaj(model.c()), x);
      double above = 6 * ((s - 2) * (s - 2) + 25) * ((s + 1) * (s + 1) + 1600) * (s + 7);
      double below = ((s + 3) * (s + 3) + 16) * (s + 1) * (s + 1) * (s + 200);
      assertThat(value).isCloseTo(above / below, withinPercentage(1e-10));
    }
  }

  @Test
  void aPureGainHasNoStates() {
    ZeroPoleGain gain = ZeroPoleGain.of(real(), real(), 3);
    assertThat(gain.toStateSpace().a()).isEmpty();
    assertThat(gain.toStateSpace().d()[0]).containsExactly(3);
    assertThat(gain.step(-1, 0, 1e9)).containsExactly(0, 3, 3);
  }

  @Test
  void whatHasNoAnswerIsRefusedWithItsCause() {
    assertRefused(() -> ZeroPoleGain.of(real(1, 2), real(-1), 1).step(1), "improper");
    assertRefused(() -> ZeroPoleGain.of(real(), pair(-1, 1).subList(0, 1), 1).step(1), "conjugate");
    assertRefused(() -> ZeroPoleGain.of(real(Double.NaN), real(-1), 1), "not finite");
    assertRefused(() -> ZeroPoleGain.of(real(), real(new double[101]), 1).step(1), "limit is 100");
    assertRefused(() -> ZeroPoleGain.of(real(), real(-1e250), 1).step(1), "1e200");
    assertRefused(() -> ZeroPoleGain.of(real(), pair(0, 1), 1).step(1e14), "phase");
    assertRefused(() -> LAG.step(1, Double.NaN), "index 1");
  }

  private static void assertRefused(Runnable call, String cause) {
    assertThatThrownBy(call::run).isInstanceOf(InputException.class).hasMessageContaining(cause);
  }
}
