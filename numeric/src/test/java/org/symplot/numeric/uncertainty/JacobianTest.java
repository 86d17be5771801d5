package org.symplot.numeric.uncertainty;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.symplot.numeric.Known.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.Known;
import org.symplot.numeric.filter.DigitalFilter;
import org.symplot.numeric.lti.FrequencyResponseData;
import org.symplot.numeric.signal.Convolution;
import org.symplot.numeric.signal.Fourier;
import org.symplot.numeric.signal.Interpolant;
import org.symplot.numeric.signal.Noise;
import org.symplot.numeric.signal.Signal;
import org.symplot.numeric.signal.Window;

/** Each propagation beside J U Jᵀ, with J from differences of the values alone. */
class JacobianTest {
  private static final double[] BINS = Fourier.frequencies(16, 1);

  private static List<Covariance> structures(int size) {
    double[][] full = new double[size][size];
    double[] noise = Noise.white(size, 0.01, 7);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        full[i][j] = noise[i] * noise[j] + 1e-4 * Math.pow(0.6, Math.abs(i - j));
      }
    }
    return List.of(
        Covariance.white(size, 0.01),
        Covariance.independent(Arrays.stream(noise).map(Math::abs).toArray()),
        Covariance.stationary(size, 2e-4, 8e-5, 1e-5),
        Covariance.of(full));
  }

  private static void assertPropagates(double[] x, UnaryOperator<Estimate> job) {
    double[][] slopes = new double[x.length][];
    for (int k = 0; k < x.length; k++) {
      double[] up = x.clone();
      double[] down = x.clone();
      up[k] += 1e-6;
      down[k] -= 1e-6;
      double[] high = job.apply(Estimate.exact(up)).values();
      double[] low = job.apply(Estimate.exact(down)).values();
      slopes[k] =
          IntStream.range(0, low.length).mapToDouble(i -> (high[i] - low[i]) / 2e-6).toArray();
    }
    SimpleMatrix transposed = new SimpleMatrix(slopes);
    for (Covariance given : structures(x.length)) {
      SimpleMatrix expected =
          transposed.transpose().mult(new SimpleMatrix(given.toMatrix())).mult(transposed);
      Covariance found = job.apply(Estimate.of(x, given)).covariance();
      assertClose(found.variances(), expected.diag().getDDRM().data, 1e-6);
      assertClose(Known.flat(found.toMatrix()), expected.getDDRM().data, 1e-6);
    }
  }

  private static UncertainSignal signal(Estimate x) {
    return UncertainSignal.of(Signal.of(1, x.values()), x.covariance());
  }

  private static double[] around(double centre, int count) {
    return Arrays.stream(Noise.white(count, 0.2, 1)).map(v -> centre + v).toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {11, 12})
  void transformsOfOddAndEvenLength(int length) {
    double[] x = Known.samples(length);
    assertPropagates(x, e -> signal(e).spectrum().parts());
    assertPropagates(
        x, e -> signal(e).spectrum(length + 6, Window.HAMMING).masked(f -> f < 0.3).parts());
    assertPropagates(x, e -> signal(e).spectrum().amplitudes());
    assertPropagates(x, e -> signal(e).spectrum().inverse(length).estimate());
    double[] f = Fourier.frequencies(length, 1);
    assertPropagates(
        around(1, 2 * f.length), e -> UncertainSpectrum.of(f, e).inverse(length).estimate());
    assertPropagates(
        around(1, 2 * f.length), e -> UncertainSpectrum.ofPolar(f, e).inverse(length).estimate());
    assertPropagates(around(1, 2 * f.length), e -> UncertainSpectrum.of(f, e).polar());
  }

  @ParameterizedTest
  @ValueSource(ints = {11, 16})
  void deconvolution(int length) {
    DoubleFunction<Complex> lowPass = f -> Complex.ONE.divide(Complex.ofCartesian(1, 4 * f));
    double[] x = Known.samples(length);
    double[] h = around(1, 18);
    assertPropagates(
        x,
        e ->
            signal(e)
                .deconvolve(UncertainSpectrum.ofPolar(BINS, Estimate.exact(h)), lowPass)
                .estimate());
    assertPropagates(
        h,
        e ->
            signal(Estimate.exact(x))
                .deconvolve(UncertainSpectrum.ofPolar(BINS, e), lowPass)
                .estimate());
  }

  @Test
  void filtersAndConvolutions() {
    double[] x = Known.samples(20);
    double[] c = {0.3, 0.2, -0.6, 0.2};
    for (int taps : new int[] {2, 4}) {
      assertPropagates(
          x,
          e -> UncertainFilter.iir(Estimate.exact(c), taps).fromRest().apply(signal(e)).estimate());
      assertPropagates(
          c,
          e ->
              UncertainFilter.iir(e, taps).apply(signal(Estimate.exact(around(1, 20)))).estimate());
    }
    for (Convolution.Mode mode : Convolution.Mode.values()) {
      assertPropagates(x, e -> e.convolve(Estimate.exact(c), mode));
    }
  }

  @ParameterizedTest
  @EnumSource(Interpolant.Kind.class)
  void interpolation(Interpolant.Kind kind) {
    double[] places = {0, 1, 2.5, 3, 5, 6};
    assertPropagates(
        Known.samples(6), e -> e.extrapolate(kind, places, new double[] {-1, 0.3, 0.6, 4.2, 7}));
    assertPropagates(
        Known.samples(6), e -> UncertainSignal.resampled(places, e, kind, 0.7).estimate());
  }

  @Test
  void wavelets() {
    Wavelet wavelet = Wavelet.daubechies(3);
    double[] x = Known.samples(27);
    assertPropagates(x, e -> wavelet.decompose(e, 2).details(2));
    assertPropagates(x, e -> wavelet.decompose(e, 2).keeping(d -> Math.abs(d) > 0.5).reconstruct());
    assertClose(wavelet.decompose(Estimate.exact(x), 2).reconstruct().values(), x, 1e-12);
  }

  @Test
  void fitsAndTheSensor() {
    double[] f = {0.02, 0.06, 0.1, 0.15, 0.2, 0.3};
    double[] sensor = {2, 0.3, 0.25};
    double[] h = new SecondOrderSensor(Estimate.exact(sensor)).response(f).parts().values();
    assertPropagates(sensor, e -> new SecondOrderSensor(e).response(f).parts());
    assertPropagates(
        h,
        e ->
            FilterFit.of(UncertainSpectrum.of(f, e).reciprocal(), 1)
                .delayed(2)
                .fir(4)
                .filter()
                .coefficients());
    FrequencyResponseData g =
        DigitalFilter.of(new double[] {0.3, 0.2}, new double[] {1, -0.6, 0.2})
            .frequencyResponse(Arrays.stream(f).map(v -> 2 * Math.PI * v).toArray(), 1);
    UnaryOperator<Estimate> fit =
        e -> FilterFit.of(UncertainSpectrum.of(f, e), 1).iir(1, 2).filter().coefficients();
    assertClose(
        fit.apply(Estimate.exact(Known.flat(g.values(0, 0).re(), g.values(0, 0).im()))).values(),
        new double[] {0.3, 0.2, -0.6, 0.2},
        1e-10);
    assertPropagates(Known.flat(g.values(0, 0).re(), g.values(0, 0).im()), fit);
    Estimate noisy = Estimate.of(h, Covariance.white(12, 0.01));
    Estimate found = SecondOrderSensor.fit(UncertainSpectrum.of(f, noisy)).parameters();
    assertClose(found.values(), sensor, 1e-10);
    Estimate trials =
        MonteCarlo.of(2000, 1)
            .plain(
                random ->
                    SecondOrderSensor.fit(
                            UncertainSpectrum.of(
                                f, Estimate.of(noisy.draw(random), noisy.covariance())))
                        .parameters()
                        .values())
            .estimate();
    assertClose(found.uncertainties(), trials.uncertainties(), 0.06);
  }

  @Test
  void blocksGiveWhatTheWholeSignalDoes() {
    double[] x = Known.samples(32);
    Function<double[], Estimate> noisy =
        v -> Estimate.of(v, Covariance.stationary(v.length, 2e-2, 8e-3));
    Estimate head = noisy.apply(Arrays.copyOf(x, 16));
    Estimate tail = noisy.apply(Arrays.copyOfRange(x, 16, 32));
    for (int taps : new int[] {2, 4}) {
      UncertainFilter filter =
          UncertainFilter.iir(
              Estimate.of(new double[] {0.3, 0.2, -0.6, 0.2}, Covariance.white(4, 0.01)), taps);
      Estimate whole =
          filter.apply(signal(noisy.apply(x))).estimate().select(IntStream.range(16, 32).toArray());
      Estimate second = filter.run(signal(head)).next().apply(signal(tail)).estimate();
      assertClose(second.values(), whole.values(), 1e-10);
      assertClose(second.uncertainties(), whole.uncertainties(), 1e-10);
    }
    Estimate whole =
        Wavelet.daubechies(2).decompose(noisy.apply(x), 2).details(2).select(4, 5, 6, 7);
    Estimate second =
        Wavelet.daubechies(2).inBlocks(2).next(head).next().next(tail).details().get(1);
    assertClose(second.values(), whole.values(), 1e-10);
    assertClose(second.uncertainties(), whole.uncertainties(), 1e-10);
  }

  @Test
  void badCovariancesAreRefusedOrRepaired() {
    assertThatThrownBy(() -> Covariance.of(new double[][] {{1, 0.5}, {0.2, 1}}))
        .hasMessageContaining("symmetric");
    assertThatThrownBy(() -> Estimate.of(new double[3], Covariance.white(2, 1)))
        .hasMessageContainingAll("2", "3");
    assertThatThrownBy(() -> Covariance.white(100_000, 1).toMatrix())
        .hasMessageContaining("76293 MB");
    assertClose(
        Known.flat(Covariance.repaired(new double[][] {{1, 2}, {2, 1}}).toMatrix()),
        new double[] {1.5, 1.5, 1.5, 1.5},
        1e-12);
  }
}
