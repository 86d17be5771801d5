package org.symplot.numeric.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.symplot.numeric.Known.assertClose;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.Known;
import org.symplot.numeric.kernel.ComplexArray;

class SignalTest {
  private static final double[] X = Known.samples(41);
  private static final double[] H = {1, -2, 0.5, 3};
  private static final double[][] IMAGE = Known.rows(Known.samples(30), 6);

  @ParameterizedTest
  @EnumSource(Convolution.Mode.class)
  void convolutionsAreSciPys(Convolution.Mode mode) {
    String name = mode.name().toLowerCase(Locale.ROOT);
    assertClose(Convolution.convolve(X, H, mode), "convolve-" + name);
    assertClose(Convolution.correlate(X, H, mode), "correlate-" + name);
    assertClose(
        Known.flat(Convolution.convolve(IMAGE, Known.rows(H, 2), mode)), "convolve-2d-" + name);
    assertClose(
        Known.flat(Convolution.correlate(IMAGE, Known.rows(H, 2), mode)), "correlate-2d-" + name);
    assertClose(
        Known.flat(
            Convolution.separable(IMAGE, new double[] {1, 2, 3}, new double[] {1, -1}, mode)),
        Known.flat(Convolution.convolve(IMAGE, new double[][] {{1, 2, 3}, {-1, -2, -3}}, mode)),
        1e-13);
  }

  @ParameterizedTest
  @CsvSource({"50021, 7", "50021, 301", "301, 50021", "3001, 2999"})
  void longConvolutionsAreTheirSums(int first, int second) {
    double[] a = Noise.white(first, 1, 1);
    double[] b = Noise.white(second, 1, 2);
    double[] sums = new double[first + second - 1];
    for (int i = 0; i < first; i++) {
      for (int j = 0; j < second; j++) {
        sums[i + j] += a[i] * b[j];
      }
    }
    assertClose(Convolution.convolve(a, b, Convolution.Mode.FULL), sums, 1e-12);
  }

  @Test
  void spectraAndSmoothersAreSciPys() {
    for (int length : new int[] {40, 41}) {
      ComplexArray analytic = Fourier.analytic(Known.samples(length));
      assertClose(Known.flat(analytic.re(), analytic.im()), "hilbert-" + length);
    }
    assertClose(Spectrum.welch(Signal.of(0.1, X), 16).values(), "welch");
    assertClose(Smoothing.median(X, 5), "median");
    assertClose(Known.flat(Smoothing.median(IMAGE, 3)), "median-2d");
    assertClose(Smoothing.wiener(X, 5), "wiener");
    assertClose(Known.flat(Smoothing.wiener(IMAGE, 3)), "wiener-2d");
    Map.of(
            "hann",
            Window.HANN,
            "hamming",
            Window.HAMMING,
            "blackman",
            Window.BLACKMAN,
            "flattop",
            Window.FLAT_TOP,
            "bartlett",
            Window.BARTLETT,
            "kaiser",
            Window.kaiser(6),
            "tukey",
            Window.tukey(0.5))
        .forEach((name, window) -> assertClose(window.periodic(8), name));
    assertClose(Signal.of(Waveforms.chirp(1, 9, 1), 1 / 40.0, 41).values(), "chirp");
    assertClose(Signal.of(Waveforms.logChirp(1, 9, 1), 1 / 40.0, 41).values(), "log-chirp");
  }

  @ParameterizedTest
  @ValueSource(ints = {255, 256, 257})
  void aResponseScalesAndShiftsAPulseInEitherConvention(int length) {
    Signal pulse = Signal.of(Waveforms.gaussian(5, 0.3, 1), 0.05, length);
    double[] moved = Signal.of(Waveforms.gaussian(6, 0.3, 0.5), 0.05, length).values();
    assertClose(
        pulse.throughEach(w -> Complex.ofPolar(0.5, -w), Signal.Convention.ENGINEERING).values(),
        moved,
        1e-12);
    assertClose(
        pulse.throughEach(w -> Complex.ofPolar(0.5, w), Signal.Convention.PHYSICS).values(),
        moved,
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 97, 1000})
  void aTransformOfAnyLengthIsUndone(int length) {
    double[] x = Noise.white(length, 1, 3);
    assertClose(Fourier.inverse(Fourier.forward(x, length), length), x, 1e-13);
  }

  @Test
  void aSineReadsItsAmplitudeThroughAWindow() {
    Signal sine = Signal.of(Waveforms.sine(3, 50, 0.4), 1e-3, 1000);
    assertThat(Spectrum.amplitude(sine, Window.HANN).values()[50]).isCloseTo(3, within(1e-12));
    assertThat(Spectrum.phase(sine).values()[50]).isCloseTo(0.4 - Math.PI / 2, within(1e-12));
  }

  @Test
  void noiseIsSeededAndHasItsColour() {
    assertThat(Noise.white(9, 1, 4))
        .isEqualTo(Noise.white(9, 1, 4))
        .isNotEqualTo(Noise.white(9, 1, 5));
    double[] density =
        Spectrum.welch(Signal.of(1, Noise.powerLaw(200_000, -1, 1, 4)), 256).values();
    assertThat(density[10] / density[100]).isCloseTo(10, withinPercentage(15));
    double[] arma = Noise.arma(200_000, new double[] {0.5}, new double[] {0.3}, 2, 4);
    assertThat(Arrays.stream(arma).map(v -> v * v).average().orElseThrow())
        .isCloseTo(4 * (1 + 0.3 + 0.09) / 0.75, withinPercentage(2));
  }

  @ParameterizedTest
  @EnumSource(Interpolant.Kind.class)
  void interpolationIsSciPys(Interpolant.Kind kind) {
    Interpolant curve =
        Interpolant.of(
            kind,
            IntStream.range(0, 7).mapToDouble(n -> Math.pow(n, 1.5)).toArray(),
            Known.samples(7));
    assertClose(
        DoubleStream.of(0, 0.4, 3, 7.7, 14).map(curve).toArray(),
        kind.name().toLowerCase(Locale.ROOT));
    assertThat(curve.applyAsDouble(-1)).isNaN();
  }

  @Test
  void aBicubicSplineIsExactForCubics() {
    double[] x = {0, 1, 2.5, 3, 5};
    double[] y = {-1, 0, 2, 3};
    double[][] rows =
        Arrays.stream(y)
            .mapToObj(v -> Arrays.stream(x).map(u -> u * u * u * v - v * v).toArray())
            .toArray(double[][]::new);
    assertThat(Interpolant.ofGrid(Interpolant.Kind.CUBIC, x, y, rows).applyAsDouble(2, 0.5))
        .isCloseTo(3.75, within(1e-12));
  }

  @Test
  void unevenTimesAreRefused() {
    assertThatThrownBy(() -> Signal.of(new double[] {0, 1, 3, 4}, H)).hasMessageContaining("even");
  }
}
