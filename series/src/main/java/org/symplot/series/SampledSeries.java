package org.symplot.series;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.BandMark;
import org.symplot.mark.Label;
import org.symplot.mark.LineMark;
import org.symplot.numeric.InputException;
import org.symplot.numeric.signal.Signal;
import org.symplot.numeric.signal.Spectrum;
import org.symplot.numeric.table.Table;
import org.symplot.numeric.uncertainty.Estimate;
import org.symplot.numeric.uncertainty.UncertainSignal;
import org.symplot.numeric.uncertainty.UncertainSpectrum;
import org.symplot.symbolic.solve.OdeSolution;

/**
 * A line through the samples of a signal, a spectrum, a column or a solution, on axes named after
 * them. With uncertainties it has a band of twice those on each side.
 */
public final class SampledSeries extends StrokedSeries<SampledSeries> {
  private static final String TIME = "Time (s)";
  private static final String FREQUENCY = "Frequency (Hz)";

  private final Layer drawn;

  private SampledSeries(Layer drawn, Look look) {
    super(look);
    this.drawn = drawn;
  }

  private static SampledSeries of(Layer layer, String xName, String yName) {
    Layer named = layer.withLabel(Channel.X, xName);
    return new SampledSeries(
        yName.isEmpty() ? named : named.withLabel(Channel.Y, yName), Look.of(Label.of(yName)));
  }

  private static Layer line(double[] x, double[] y) {
    return Layer.of(LineMark.of(x, y));
  }

  /** Against time. */
  public static SampledSeries of(Signal signal) {
    return of(line(signal.times(), signal.values()), TIME, "");
  }

  /** Against time, with its band. */
  public static SampledSeries of(UncertainSignal signal) {
    return of(banded(signal.signal().times(), signal.estimate()), TIME, "");
  }

  /** Against frequency. */
  public static SampledSeries of(Spectrum spectrum) {
    return of(line(spectrum.frequencies(), spectrum.values()), FREQUENCY, "");
  }

  /** Its amplitudes against frequency, with their band. */
  public static SampledSeries of(UncertainSpectrum spectrum) {
    return of(banded(spectrum.frequencies(), spectrum.amplitudes()), FREQUENCY, "Amplitude");
  }

  /** Any values with their band. */
  public static SampledSeries of(double[] x, Estimate y) {
    return of(banded(x, y), "", "");
  }

  private static Layer banded(double[] x, Estimate y) {
    return Layer.of(Bands.around(x, y, DoubleUnaryOperator.identity()), LineMark.of(x, y.values()));
  }

  /** One column against another. Empty cells are gaps. */
  public static SampledSeries of(Table.Column x, Table.Column y) {
    return of(line(x.values(), y.values()), x.label(), y.label());
  }

  /** One state of a solution at some times. */
  public static SampledSeries of(OdeSolution solution, String state, double... times) {
    return of(
        line(times, solution.values(state, times)).withWarnings(solution.warnings()),
        solution.time(),
        state);
  }

  /** The path of two or three states of a solution. */
  public static SampledSeries path(OdeSolution solution, String... states) {
    if (states.length != 2 && states.length != 3) {
      throw new InputException(
          "A path cannot have " + states.length + " states. Give two or three.");
    }
    double[][] at =
        Stream.of(states)
            .map(state -> solution.values(state, solution.times()))
            .toArray(double[][]::new);
    Layer layer =
        Layer.of(at.length == 2 ? LineMark.of(at[0], at[1]) : LineMark.of(at[0], at[1], at[2]));
    layer =
        layer
            .withLabel(Channel.X, states[0])
            .withLabel(Channel.Y, states[1])
            .withWarnings(solution.warnings());
    return new SampledSeries(
        at.length == 2 ? layer : layer.withLabel(Channel.Z, states[2]), Look.of(Label.NONE));
  }

  @Override
  SampledSeries with(Look changed) {
    return new SampledSeries(drawn, changed);
  }

  @Override
  Layer draw(View view) {
    return drawn.mapMarks(
        mark ->
            mark instanceof BandMark
                ? Bands.dressed(mark, look.label(), look.style())
                : look.dress(mark));
  }
}
