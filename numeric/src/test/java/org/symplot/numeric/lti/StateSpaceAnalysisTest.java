package org.symplot.numeric.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.symplot.numeric.lti.Models.assertClose;
import static org.symplot.numeric.lti.Models.assertRoots;
import static org.symplot.numeric.lti.Models.assertRows;
import static org.symplot.numeric.lti.Models.assertSameResponse;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.matrix.internal.Matrices;

class StateSpaceAnalysisTest {
  private static final double[][] A = {{-1, 2, 0}, {-3, -0.5, 1}, {0.5, 0, -2}};
  private static final double[][] B = {{1, 0}, {0, 1}, {1, -1}};
  private static final double[][] C = {{1, 0, 1}, {0, 2, -1}};

  @Test
  void aModelWithTwoInputsAndOutputsHasScipysFigures() {
    StateSpace g = StateSpace.of(A, B, C, new double[2][2]);
    assertRoots(
        g.poles(),
        Stream.of(pair(-0.8197271111374511, 2.40369878151134), roots(-1.860545777725099))
            .flatMap(List::stream)
            .toList(),
        1e-14);
    assertRoots(g.zeros(), roots(-0.3), 1e-14);
    assertRows(g.dcGains(), 1e-15, 0.8125, -0.29166666666666663, -1.3125, 0.625);
    assertThat(g.h2Norm()).isCloseTo(2.3101173469897036, within(1e-14));
    double[][] quarter = Matrices.rows(Matrices.times(0.25, new DMatrixRMaj(A)));
    assertThat(StateSpace.of(quarter, B, C, new double[2][2], TimeBase.DISCRETE).h2Norm())
        .isCloseTo(4.383725121681853, within(1e-13));
  }

  @Test
  void aFactorOfEveryPathIsTheOnlyZeroOfATallOrWideSystem() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      ZeroPoleGain factor =
          ZeroPoleGain.of(randomRoots(random, 2, 1), randomRoots(random, 3, 1), 1);
      int order = 1 + random.nextInt(6);
      StateSpace tall = factor.toStateSpace().series(randomSystem(random, order, 3, 1, 1));
      StateSpace wide = randomSystem(random, order, 1, 2, 0).series(factor.toStateSpace());
      assertRoots(mixed(tall, random).zeros(), factor.zeros(), 1e-7);
      assertRoots(rescaled(wide, random).zeros(), factor.zeros(), 1e-7);
      assertThat(randomSystem(random, 30, 2, 3, trial % 2).zeros()).isEmpty();
    }
  }

  @Test
  void aSquareTransferMatrixIsSingularAtItsZeros() {
    Random random = new Random(2);
    for (int trial = 0; trial < 20; trial++) {
      StateSpace g = randomSystem(random, 10, 2, 2, trial % 2);
      assertThat(g.zeros()).hasSize(trial % 2 == 0 ? 8 : 10);
      for (Complex zero : g.zeros()) {
        Complex[][] m = g.at(zero);
        assertClose(m[0][0].multiply(m[1][1]), m[0][1].multiply(m[1][0]), 1e-7);
      }
    }
  }

  @Test
  void theResponseKeepsItsDigitsFarDownTheRollOff() {
    Random random = new Random(3);
    double[] w = logGrid(1e-8, 1e8, 400);
    for (int trial = 0; trial < 10; trial++) {
      ZeroPoleGain g = ZeroPoleGain.of(roots(), randomRoots(random, 24, 10), 1);
      assertSameResponse(rescaled(g.toStateSpace(), random), g, w, 1e-10);
      assertSameResponse(
          StateSpace.fromCoefficients(g.numerator(), g.denominator(), g.timeBase()), g, w, 1e-9);
    }
  }

  @Test
  void aSweepOfADenseModelEqualsTheSumOfItsKnownModes() {
    Random random = new Random(4);
    double[] w = logGrid(0.01, 1000, 3000);
    List<ZeroPoleGain> modes =
        IntStream.range(0, 25)
            .mapToObj(k -> ZeroPoleGain.of(roots(-1), pair(-0.05, 1 + k), 1))
            .toList();
    StateSpace g =
        rescaled(
            mixed(
                modes.stream()
                    .map(ZeroPoleGain::toStateSpace)
                    .reduce(StateSpace::parallel)
                    .orElseThrow(),
                random),
            random);
    double[] re = new double[w.length];
    double[] im = new double[w.length];
    for (ZeroPoleGain mode : modes) {
      ComplexArray part = mode.frequencyResponse(w).values(0, 0);
      Arrays.setAll(re, k -> re[k] + part.re()[k]);
      Arrays.setAll(im, k -> im[k] + part.im()[k]);
    }
    FrequencyResponseData sum = FrequencyResponseData.of(w, new ComplexArray(re, im));
    assertSameResponse(g, sum, w, 1e-10);
    assertSameResponse(g, sum, Arrays.copyOfRange(w, 1300, 1400), 1e-10);
  }

  @Test
  void aProductOfRootsOutlivesTheRangeOfItsFactors() {
    ZeroPoleGain g =
        ZeroPoleGain.of(
            Collections.nCopies(60, roots(-2e9).get(0)),
            Collections.nCopies(60, roots(-1e9).get(0)),
            1);
    assertThat(g.dcGain()).isCloseTo(0x1p60, withinPercentage(1e-12));
  }

  @Test
  void anIntegratorGivesAnInfiniteGainOnlyWhereItIsSeen() {
    StateSpace g = fraction(2, 1, -2, 1, 1, 0).append(fraction(2, 3, 0, 1, 1, 0));
    for (StateSpace form : List.of(g, mixed(g, new Random(5)))) {
      double[][] gain = form.dcGains();
      assertThat(gain[0]).containsExactly(Double.NEGATIVE_INFINITY, 0);
      assertThat(gain[1]).containsExactly(new double[] {0, 3}, within(1e-12));
    }
    assertThat(g.at(Complex.ZERO)[0][0].abs()).isInfinite();
    assertClose(g.at(Complex.ZERO)[1][1], Complex.ofCartesian(3, 0), 1e-14);
    assertThat(g.select(0, 0).minimal().toZeroPoleGain().dcGain())
        .isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(g.discretize(0.1, Discretization.ZERO_ORDER_HOLD).dcGains()[0][0])
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-3, 0.3})
  void aResonanceHasItsTextbookNorms(double zeta) {
    for (double wn : new double[] {1e-6, 10, 1e8}) {
      StateSpace g = fraction(1, wn * wn, 1, 2 * zeta * wn, wn * wn);
      assertThat(g.h2Norm()).isCloseTo(Math.sqrt(wn / (4 * zeta)), withinPercentage(1e-7));
      assertThat(g.hinfNorm().value())
          .isCloseTo(0.5 / zeta / Math.sqrt(1 - zeta * zeta), withinPercentage(1e-7));
      assertThat(g.hinfNorm().frequency())
          .isCloseTo(wn * Math.sqrt(1 - 2 * zeta * zeta), withinPercentage(1e-5));
    }
  }

  @Test
  void noFrequencyExceedsThePeakAndItsOwnReachesIt() {
    Random random = new Random(6);
    for (int trial = 0; trial < 40; trial++) {
      StateSpace g =
          rescaled(randomSystem(random, 1 + random.nextInt(12), 1, 2, trial % 3), random);
      for (StateSpace form : List.of(g, g.discretize(0.5, Discretization.ZERO_ORDER_HOLD))) {
        Extremum peak = form.hinfNorm();
        double[] w = logGrid(1e-3, 100, 1000);
        w[0] = Math.min(peak.frequency(), 1e14);
        ComplexArray[] row = form.frequencyResponse(w).entries()[0];
        double[] gains =
            IntStream.range(0, w.length)
                .mapToDouble(
                    k ->
                        Math.hypot(
                            Math.hypot(row[0].re()[k], row[0].im()[k]),
                            Math.hypot(row[1].re()[k], row[1].im()[k])))
                .toArray();
        assertThat(gains[0]).isCloseTo(peak.value(), withinPercentage(1e-8));
        assertThat(Arrays.stream(gains).max().orElseThrow()).isLessThan(peak.value() * (1 + 2e-9));
      }
    }
  }

  @Test
  void aPeakMayLieAtEitherEnd() {
    assertThat(fraction(1, 2, 1, 1).hinfNorm()).isEqualTo(new Extremum(2, 0));
    assertThat(fraction(2, 3, 0, 1, 1).hinfNorm())
        .isEqualTo(new Extremum(3, Double.POSITIVE_INFINITY));
    Extremum top =
        ZeroPoleGain.of(roots(), roots(-0.5), 1, TimeBase.sampled(0.1)).toStateSpace().hinfNorm();
    assertThat(new double[] {top.value(), top.frequency()})
        .containsExactly(new double[] {2, 10 * Math.PI}, within(1e-13));
  }

  @Test
  void onlyModesThatAreSeenMakeANormInfinite() {
    for (StateSpace g :
        List.of(fraction(1, 1, 1, -1), fraction(1, 1, 1, 0), fraction(1, 1, 1, 0, 4))) {
      assertThat(g.h2Norm()).isInfinite();
      assertThat(g.hinfNorm().value()).isInfinite();
    }
    assertThat(Models.SPRING.h2Norm()).isInfinite();
    assertThat(fraction(2, 1, -1, 1, 1, -2).h2Norm()).isCloseTo(0.5, within(1e-14));
    assertThat(fraction(1, 0, 1, 1).hinfNorm().value()).isZero();
  }

  @Test
  void theH2NormSurvivesStiffnessAndCancellation() {
    StateSpace stiff = ZeroPoleGain.of(roots(), roots(-1e-8, -1e8), 1).toStateSpace();
    assertThat(stiff.h2Norm()).isCloseTo(Math.sqrt(0.5e-8), withinPercentage(1e-10));
    StateSpace gap = fraction(1, 1, 1, 1).parallel(fraction(1, -1, 1, 1 + 0x1p-30));
    assertThat(gap.h2Norm()).isCloseTo(0x1p-31, withinPercentage(1e-3));
  }
}
