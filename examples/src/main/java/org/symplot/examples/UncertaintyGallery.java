package org.symplot.examples;

import static org.symplot.Symplot.bode;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.heatMap;
import static org.symplot.Symplot.nyquist;
import static org.symplot.Symplot.poleZeroMap;
import static org.symplot.Symplot.step;
import static org.symplot.Symplot.tf;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;
import org.symplot.numeric.filter.Fir;
import org.symplot.numeric.signal.Signal;
import org.symplot.numeric.uncertainty.Estimate;
import org.symplot.numeric.uncertainty.Tolerances;
import org.symplot.numeric.uncertainty.UncertainFilter;
import org.symplot.numeric.uncertainty.UncertainSignal;

/** Tolerances and uncertain signals. */
final class UncertaintyGallery {
  private UncertaintyGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    Map<String, Supplier<Figure>> all = new LinkedHashMap<>();
    all.put("step-band", UncertaintyGallery::stepBandFigure);
    all.put("bode-band", UncertaintyGallery::bodeBandFigure);
    all.put("pole-scatter", UncertaintyGallery::poleScatterFigure);
    all.put("nyquist-scatter", UncertaintyGallery::nyquistScatterFigure);
    all.put("deconvolution", UncertaintyGallery::deconvolutionFigure);
    all.put("covariance", UncertaintyGallery::covarianceFigure);
    return all;
  }

  private static Figure stepBandFigure() {
    Tolerances parts = Tolerances.NONE.normal("zeta", 0.25, 0.03).uniform("wn", 2, 0.15);
    return figure(step(tf("wn^2/(s^2 + 2 zeta wn s + wn^2)")).uncertain(parts))
        .title("Step response with tolerances");
  }

  private static Figure bodeBandFigure() {
    Tolerances parts = Tolerances.NONE.normal("zeta", 0.25, 0.03).uniform("wn", 2, 0.15);
    return figure(bode(tf("wn^2/(s^2 + 2 zeta wn s + wn^2)")).uncertain(parts))
        .title("Bode plot with tolerances");
  }

  private static Figure poleScatterFigure() {
    Tolerances parts = Tolerances.NONE.normal("zeta", 0.25, 0.03).uniform("wn", 2, 0.15);
    return figure(poleZeroMap(tf("wn^2/(s^2 + 2 zeta wn s + wn^2)")).uncertain(parts))
        .title("Poles with tolerances");
  }

  private static Figure nyquistScatterFigure() {
    Tolerances parts = Tolerances.NONE.normal("zeta", 0.25, 0.03).uniform("wn", 2, 0.15);
    return figure(nyquist(tf("wn^2/(s^2 + 2 zeta wn s + wn^2)")).uncertain(parts))
        .title("Nyquist plot with tolerances");
  }

  private static Figure deconvolutionFigure() {
    return ShockMeasurement.figure();
  }

  private static Figure covarianceFigure() {
    UncertainSignal noise = UncertainSignal.of(Signal.of(1, new double[40]), 1);
    UncertainFilter smoother =
        UncertainFilter.fir(Estimate.exact(Fir.savitzkyGolay(11, 2, 0, 1))).fromRest();
    return figure(heatMap(smoother.apply(noise).estimate().covariance()))
        .title("Covariance of smoothed noise");
  }
}
