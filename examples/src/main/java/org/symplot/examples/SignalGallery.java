package org.symplot.examples;

import static org.symplot.Symplot.bode;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.range;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;
import org.symplot.numeric.filter.Band;
import org.symplot.numeric.filter.DigitalFilter;
import org.symplot.numeric.filter.Iir;
import org.symplot.numeric.filter.Prototypes;
import org.symplot.numeric.signal.Noise;
import org.symplot.numeric.signal.Signal;
import org.symplot.numeric.signal.Spectrum;
import org.symplot.numeric.signal.Waveforms;

/** Filters and signals. */
final class SignalGallery {
  private SignalGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    Map<String, Supplier<Figure>> all = new LinkedHashMap<>();
    all.put("filters", SignalGallery::filtersFigure);
    all.put("smoothing", SignalGallery::smoothingFigure);
    all.put("welch", SignalGallery::welchFigure);
    return all;
  }

  private static Figure filtersFigure() {
    Band band = Band.lowPass(1);
    return figure(
            bode(Iir.analog(Prototypes.butterworth(5), band))
                .magnitude()
                .over(range("w", 0.2, 10))
                .label("Butterworth"),
            bode(Iir.analog(Prototypes.chebyshev1(5, 1), band))
                .magnitude()
                .over(range("w", 0.2, 10))
                .label("Chebyshev I"),
            bode(Iir.analog(Prototypes.elliptic(5, 1, 50), band))
                .magnitude()
                .over(range("w", 0.2, 10))
                .label("Elliptic"),
            bode(Iir.analog(Prototypes.bessel(5), band))
                .magnitude()
                .over(range("w", 0.2, 10))
                .label("Bessel"))
        .yLimits(-90, 5)
        .title("Low-pass filters of order 5");
  }

  private static Figure smoothingFigure() {
    Signal noisy =
        Signal.of(Waveforms.shock(0.5, 0.06, 1), 1e-3, 1000).plus(Noise.white(1000, 0.1, 1));
    DigitalFilter filter =
        DigitalFilter.of(Iir.digital(Prototypes.butterworth(4), Band.lowPass(15), 1000));
    return figure(
            line(noisy).width(0.7).opacity(0.5).label("Measured"),
            line(filter.apply(noisy)).label("Filtered"),
            line(noisy.withValues(filter.zeroPhase(noisy.values()))).label("Zero phase"))
        .title("A shock in noise");
  }

  private static Figure welchFigure() {
    Signal hum =
        Signal.of(
                Waveforms.multisine(new double[] {0.5, 0.1}, new double[] {50, 150}), 1e-3, 60_000)
            .plus(Noise.powerLaw(60_000, -1, 1, 1));
    return figure(line(Spectrum.welch(hum, 1024))).logY().title("Hum in pink noise");
  }
}
