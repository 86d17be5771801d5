package org.symplot.numeric.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.numeric.Known.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.Known;
import org.symplot.numeric.lti.FrequencyResponseData;
import org.symplot.numeric.lti.SecondOrderSections;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.numeric.signal.Signal;
import org.symplot.numeric.signal.Waveforms;
import org.symplot.numeric.signal.Window;

class FilterDesignTest {
  private static final Map<String, Band> BANDS =
      Map.of(
          "lowpass",
          Band.lowPass(100),
          "highpass",
          Band.highPass(100),
          "bandpass",
          Band.pass(100, 140),
          "bandstop",
          Band.stop(100, 140));
  private static final double[] AT = {10, 90, 105, 118, 150, 400};

  private static double[] parts(ZeroPoleGain filter, double scale, double... at) {
    FrequencyResponseData g =
        filter.frequencyResponse(Arrays.stream(at).map(f -> f * scale).toArray());
    return Known.flat(g.values(0, 0).re(), g.values(0, 0).im());
  }

  private static double loss(ZeroPoleGain filter, double hertz) {
    double[] g = parts(filter, 2 * Math.PI, hertz);
    return -20 * Math.log10(Math.hypot(g[0], g[1]));
  }

  @ParameterizedTest
  @ValueSource(strings = {"butter", "cheby1", "cheby2", "ellip", "bessel"})
  void everyBandOfAFamilyIsSciPys(String family) {
    for (int order : new int[] {1, 4, 11}) {
      ZeroPoleGain prototype =
          switch (family) {
            case "butter" -> Prototypes.butterworth(order);
            case "cheby1" -> Prototypes.chebyshev1(order, 1);
            case "cheby2" -> Prototypes.chebyshev2(order, 40);
            case "ellip" -> Prototypes.elliptic(order, 1, 40);
            default -> Prototypes.bessel(order);
          };
      BANDS.forEach(
          (name, band) -> {
            String key = family + "-" + name + "-" + order;
            assertClose(
                parts(Iir.analog(prototype, band), 1, AT), Known.values(key + "-analog"), 1e-8);
            assertClose(
                parts(Iir.digital(prototype, band, 1000), 2 * Math.PI, AT),
                Known.values(key + "-digital"),
                1e-8);
          });
    }
  }

  @Test
  void highOrdersStayAccurate() {
    assertClose(parts(Prototypes.bessel(40), 1, 0.1, 0.5, 1), "bessel-40");
    assertThatThrownBy(() -> Prototypes.bessel(41)).hasMessageContainingAll("Bessel", "40");
    ZeroPoleGain narrow = Iir.digital(Prototypes.butterworth(20), Band.pass(1000, 1002), 48000);
    assertThat(narrow.poles()).allMatch(pole -> pole.abs() < 1);
    assertThat(loss(narrow, 1002)).isCloseTo(10 * Math.log10(2), within(1e-7));
    Signal tone = Signal.of(Waveforms.sine(1, 1001, 0), 1 / 48000.0, 2_000_000);
    double[] settled =
        Arrays.copyOfRange(DigitalFilter.of(narrow).apply(tone).values(), 1_950_000, 2_000_000);
    assertThat(Arrays.stream(settled).max().orElseThrow()).isCloseTo(1, within(1e-3));
  }

  @Test
  void aSpecificationIsMetAtTheLeastOrder() {
    Band[][] edges = {
      {Band.lowPass(100), Band.lowPass(150)},
      {Band.highPass(150), Band.highPass(100)},
      {Band.pass(100, 200), Band.pass(80, 260)},
      {Band.stop(80, 260), Band.stop(100, 200)}
    };
    double[][] passing = {{100}, {150}, {100, 200}, {80, 260}};
    double[][] stopping = {{150}, {100}, {80, 260}, {100, 200}};
    for (int k = 0; k < edges.length; k++) {
      Specification wanted = new Specification(edges[k][0], edges[k][1], 1, 50);
      for (Specification.Family family : Specification.Family.values()) {
        assertThat(wanted.order(family, 1000))
            .isEqualTo((int) Known.values("orders")[4 * k + family.ordinal()]);
        ZeroPoleGain filter = wanted.digital(family, 1000);
        Arrays.stream(passing[k]).forEach(f -> assertThat(loss(filter, f)).isLessThan(1 + 1e-8));
        Arrays.stream(stopping[k])
            .forEach(f -> assertThat(loss(filter, f)).isGreaterThan(50 - 1e-8));
      }
    }
  }

  @Test
  void tapsAreSciPys() {
    BANDS.forEach(
        (name, band) ->
            assertClose(Fir.windowed(15, band, 1000, Window.HAMMING), "firwin-" + name));
    assertClose(Fir.savitzkyGolay(Known.samples(41), 9, 3, 1, 0.5), "savgol");
    FrequencyResponseData g =
        DigitalFilter.ofTaps(Fir.kaiser(Band.lowPass(100), 20, 60, 1000))
            .frequencyResponse(new double[] {2 * Math.PI * 85, 2 * Math.PI * 115}, 1000);
    assertThat(Math.hypot(g.values(0, 0).re()[0], g.values(0, 0).im()[0]))
        .isCloseTo(1, within(2e-3));
    assertThat(Math.hypot(g.values(0, 0).re()[1], g.values(0, 0).im()[1])).isLessThan(1e-3);
  }

  @Test
  void filteringIsSciPysInOnePieceOrInBlocks() {
    ZeroPoleGain model = Iir.digital(Prototypes.butterworth(3), Band.lowPass(0.15), 1);
    DigitalFilter direct = DigitalFilter.of(model.numerator(), model.denominator());
    double[] x = Known.samples(41);
    assertClose(direct.settledAt(1).state(), "lfilter-zi");
    assertClose(Iir.groupDelay(model, 0.1, 1, 2), "group-delay");
    for (DigitalFilter filter : List.of(direct, DigitalFilter.of(model))) {
      assertClose(filter.apply(x), "lfilter");
      assertClose(filter.zeroPhase(x), "filtfilt");
      assertClose(filter.groupDelay(0.1, 1, 2), "group-delay");
      DigitalFilter.Run first = filter.run(Arrays.copyOf(x, 17));
      assertClose(
          Known.flat(first.output(), first.next().apply(Arrays.copyOfRange(x, 17, 41))), "lfilter");
    }
  }

  @Test
  void reflectingPolesKeepsTheMagnitude() {
    ZeroPoleGain unstable =
        ZeroPoleGain.of(
            List.of(),
            List.of(Complex.ofCartesian(2, 0)),
            1,
            Iir.bilinear(Prototypes.butterworth(1), 10).timeBase());
    ZeroPoleGain stable = Iir.reflected(unstable);
    assertThat(stable.poles().get(0).real()).isEqualTo(0.5);
    assertThat(loss(stable, 1.3)).isCloseTo(loss(unstable, 1.3), within(1e-12));
  }

  @Test
  void impossibleDesignsAreRefused() {
    assertThatThrownBy(() -> Iir.digital(Prototypes.butterworth(2), Band.lowPass(600), 1000))
        .hasMessageContaining("Nyquist");
    assertThatThrownBy(() -> Prototypes.butterworth(101)).hasMessageContaining("100");
    assertThatThrownBy(() -> Fir.windowed(14, Band.highPass(100), 1000, Window.HANN))
        .hasMessageContaining("odd");
  }

  private static ZeroPoleGain real(double[] zeros, double[] poles, double gain) {
    Function<double[], List<Complex>> points =
        all -> Arrays.stream(all).mapToObj(x -> Complex.ofCartesian(x, 0)).toList();
    return ZeroPoleGain.of(points.apply(zeros), points.apply(poles), gain);
  }

  @Test
  void theExamplesOfSciPysManual() {
    ZeroPoleGain factored = real(new double[] {2, 6}, new double[] {1, 8}, 5);
    assertClose(
        Known.flat(factored.numerator(), factored.denominator()),
        new double[] {5, -40, 60, 1, -9, 8},
        1e-14);
    ZeroPoleGain moved =
        Iir.analog(real(new double[] {7, 2}, new double[] {5, 13}, 0.8), Band.lowPass(0.4));
    assertClose(
        parts(moved, 1, AT),
        parts(real(new double[] {2.8, 0.8}, new double[] {2, 5.2}, 0.8), 1, AT),
        1e-14);
    SecondOrderSections sections =
        Iir.digital(Prototypes.elliptic(1, 0.001, 50), Band.lowPass(0.1), 2)
            .toSecondOrderSections();
    assertClose(
        sections.rows()[0], new double[] {0.91256522, 0.91256522, 0, 1, 0.82513043, 0}, 1e-8);
    assertThat(
            DigitalFilter.of(new double[] {0, 1}, new double[] {1, -1})
                .apply(new double[] {0, 0, 1, 1}))
        .containsExactly(0, 0, 0, 1);
  }
}
