package org.symplot.numeric.uncertainty;

import static org.symplot.numeric.Known.assertClose;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.Known;
import org.symplot.numeric.signal.Convolution;
import org.symplot.numeric.signal.Interpolant;
import org.symplot.numeric.signal.Signal;

/** Propagation beside PyDynamic, and wavelets beside PyWavelets. */
class PublishedValuesTest {
  private static Estimate input(String job, String name, String covariance) {
    double[] values = Known.values(job + "/in/" + name);
    return Estimate.of(
        values, Covariance.of(Known.rows(Known.values(job + "/in/" + covariance), values.length)));
  }

  private static UncertainSpectrum spectrum(String job, String name) {
    Estimate parts = input(job, name, "U" + name);
    return UncertainSpectrum.of(
        IntStream.range(0, parts.size() / 2).asDoubleStream().toArray(), parts);
  }

  private static void assertIs(Estimate actual, String job, String name) {
    assertClose(actual.values(), job + "/out/" + name);
    assertClose(Known.flat(actual.covariance().toMatrix()), job + "/out/U" + name);
  }

  @Test
  void spectraAndTheirArithmetic() {
    Estimate x = input("dft", "x", "Ux");
    assertIs(
        UncertainSignal.of(Signal.of(1, x.values()), x.covariance()).spectrum().parts(),
        "dft",
        "F");
    assertIs(spectrum("divide", "Y").dividedBy(spectrum("divide", "H")).parts(), "divide", "X");
    assertIs(spectrum("multiply", "Y").times(spectrum("multiply", "H")).parts(), "multiply", "X");
    UncertainSpectrum given = spectrum("amplitudePhase", "F");
    assertClose(given.amplitudes().values(), "amplitudePhase/out/A");
    assertClose(given.phases().values(), "amplitudePhase/out/P");
    assertClose(Known.flat(given.polar().covariance().toMatrix()), "amplitudePhase/out/UAP");
  }

  @Test
  void convolutionAndFiltering() {
    assertIs(
        input("convolve", "x1", "U1")
            .convolve(input("convolve", "x2", "U2"), Convolution.Mode.FULL),
        "convolve",
        "y");
    Estimate y =
        UncertainFilter.fir(input("fir", "taps", "Utaps"))
            .apply(UncertainSignal.of(Signal.of(1, Known.values("fir/in/x")), 0.05))
            .estimate();
    assertClose(y.values(), "fir/out/y");
    assertClose(y.uncertainties(), "fir/out/u");
  }

  @ParameterizedTest
  @CsvSource({"interpolate-linear, LINEAR", "interpolate-cubic, CUBIC"})
  void interpolation(String job, Interpolant.Kind kind) {
    Estimate y =
        Estimate.of(
                Known.values(job + "/in/y"), Covariance.independent(Known.values(job + "/in/u")))
            .interpolate(kind, Known.values(job + "/in/x"), Known.values(job + "/in/at"));
    assertClose(y.values(), job + "/out/y");
    assertClose(y.uncertainties(), job + "/out/u");
  }

  @Test
  void anInverseFilter() {
    UncertainSpectrum h =
        UncertainSpectrum.of(
            Known.values("inverse-fir-fit/in/f"),
            Estimate.exact(Known.values("inverse-fir-fit/in/H")));
    assertClose(
        FilterFit.of(h.reciprocal(), 500e3).delayed(6).fir(12).filter().coefficients().values(),
        Known.values("inverse-fir-fit/out/taps"),
        1e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20})
  void waveletFilters(int order) {
    assertClose(Wavelet.daubechies(order).scalingFilter(), Known.values("db" + order), 1e-7);
    assertClose(Wavelet.symlet(order).scalingFilter(), Known.values("sym" + order), 1e-7);
    if (order <= 6) {
      assertClose(
          Wavelet.coiflet(order - 1).scalingFilter(), Known.values("coif" + (order - 1)), 1e-7);
    }
  }

  @Test
  void waveletCoefficients() {
    Wavelet.Levels levels = Wavelet.daubechies(2).decompose(Estimate.exact(Known.samples(41)), 2);
    assertClose(
        Known.flat(
            levels.approximation().values(),
            levels.details(2).values(),
            levels.details(1).values()),
        "wavedec");
  }
}
