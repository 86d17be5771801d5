package org.symplot.examples;

import static org.symplot.Symplot.line;

import org.apache.commons.numbers.complex.Complex;
import org.symplot.Symplot;
import org.symplot.figure.Figure;
import org.symplot.mark.Colour;
import org.symplot.numeric.signal.Fourier;
import org.symplot.numeric.signal.Noise;
import org.symplot.numeric.signal.Signal;
import org.symplot.numeric.signal.Waveforms;
import org.symplot.numeric.uncertainty.Covariance;
import org.symplot.numeric.uncertainty.Estimate;
import org.symplot.numeric.uncertainty.SecondOrderSensor;
import org.symplot.numeric.uncertainty.UncertainSignal;
import org.symplot.numeric.uncertainty.UncertainSpectrum;

/** A shock is measured with a sensor that rings, and then estimated from the record. */
final class ShockMeasurement {
  private ShockMeasurement() {}

  static Signal truth() {
    return Signal.of(Waveforms.shock(2e-4, 1.2e-5, 1), 1e-6, 600);
  }

  static Signal recorded() {
    SecondOrderSensor real = new SecondOrderSensor(Estimate.exact(1.005, 0.082, 20_050));
    return truth().through(real.model()).plus(Noise.white(600, 2e-3, 1));
  }

  static UncertainSignal estimate() {
    SecondOrderSensor calibrated =
        new SecondOrderSensor(
            Estimate.of(new double[] {1, 0.08, 20_000}, Covariance.independent(0.01, 0.004, 200)));
    UncertainSpectrum response = calibrated.response(Fourier.frequencies(600, 1e-6));
    return UncertainSignal.of(recorded(), 2e-3)
        .deconvolve(response, f -> Complex.ofCartesian(1 / (1 + Math.pow(f / 90e3, 8)), 0));
  }

  static Figure figure() {
    return Symplot.figure(
            line(recorded()).width(1).label("Recorded"),
            line(estimate()).label("Estimate"),
            line(truth()).width(1).colour(new Colour(0x222222)).label("True input"))
        .title("Undoing a sensor's ringing");
  }
}
