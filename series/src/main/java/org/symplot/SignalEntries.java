package org.symplot;

import java.util.List;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.Points;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.numeric.signal.Signal;
import org.symplot.numeric.signal.Spectrum;
import org.symplot.numeric.table.Table;
import org.symplot.numeric.uncertainty.Covariance;
import org.symplot.numeric.uncertainty.UncertainSignal;
import org.symplot.numeric.uncertainty.UncertainSpectrum;
import org.symplot.series.BodeSeries;
import org.symplot.series.MatrixSeries;
import org.symplot.series.Range;
import org.symplot.series.SampledSeries;
import org.symplot.series.StreamlineSeries;
import org.symplot.series.VectorSeries;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.lti.TransferFunction;
import org.symplot.symbolic.solve.Ode;
import org.symplot.symbolic.solve.OdeSolution;

/** The entry points for signals, tables, solutions and estimates. */
abstract class SignalEntries extends LiveEntries {
  SignalEntries() {}

  /** A signal against time. */
  public static SampledSeries line(Signal signal) {
    return SampledSeries.of(signal);
  }

  /** A signal against time, with a band of ±2u. */
  public static SampledSeries line(UncertainSignal signal) {
    return SampledSeries.of(signal);
  }

  /** A spectrum against frequency. */
  public static SampledSeries line(Spectrum spectrum) {
    return SampledSeries.of(spectrum);
  }

  /** The amplitudes of a spectrum, with a band of ±2u. */
  public static SampledSeries line(UncertainSpectrum spectrum) {
    return SampledSeries.of(spectrum);
  }

  /** One column of a table against another. */
  public static SampledSeries line(Table.Column x, Table.Column y) {
    return SampledSeries.of(x, y);
  }

  /** One state of a solution against time. */
  public static SampledSeries line(OdeSolution solution, String state) {
    return SampledSeries.of(solution, state, solution.times());
  }

  /** The path of two or three states of a solution. */
  public static SampledSeries trajectory(OdeSolution solution, String... states) {
    return SampledSeries.path(solution, states);
  }

  /** The flow of two states that time does not drive. The ranges name them by their symbols. */
  public static StreamlineSeries phasePortrait(Ode ode, Range first, Range second) {
    if (ode.states().size() != 2
        || !ode.symbols().equals(List.of(first.variable(), second.variable()))) {
      throw new InputException(
          "A phase portrait needs two states and a range for each. These are "
              + ode.symbols()
              + ".");
    }
    return VectorSeries.of(ode.rates(), first, second).streamlines();
  }

  /** A covariance as an image, with its first row at the bottom. */
  public static MatrixSeries heatMap(Covariance covariance) {
    return MatrixSeries.of(covariance.toMatrix());
  }

  /** The Bode plot of a filter or another numeric model. */
  public static BodeSeries bode(ZeroPoleGain model) {
    return BodeSeries.of(TransferFunction.of(model));
  }

  /** A signal after a system has acted on it as on one period of a periodic signal. */
  public static Signal applyResponse(TransferFunction system, Signal signal) {
    return signal.through(system::atFrequencies, Signal.Convention.ENGINEERING);
  }

  /** The same for a formula in one variable, which is the angular frequency. */
  public static Signal applyResponse(Expr response, Signal signal, Signal.Convention convention) {
    List<String> names = response.variables();
    if (names.size() > 1) {
      throw new InputException(
          "The response has the variables " + names + ". Give values to all but the frequency.");
    }
    Kernel kernel = response.lambdify(names.isEmpty() ? "w" : names.get(0));
    return signal.through(w -> kernel.complex(Points.columns(w)).get(0), convention);
  }
}
