package org.symplot;

import java.util.List;
import org.symplot.numeric.InputException;
import org.symplot.numeric.signal.Signal;
import org.symplot.numeric.signal.Spectrum;
import org.symplot.numeric.table.Table;
import org.symplot.numeric.uncertainty.Covariance;
import org.symplot.numeric.uncertainty.UncertainSignal;
import org.symplot.numeric.uncertainty.UncertainSpectrum;
import org.symplot.series.AreaSeries;
import org.symplot.series.BarSeries;
import org.symplot.series.HistogramSeries;
import org.symplot.series.ListSeries;
import org.symplot.series.MatrixSeries;
import org.symplot.series.Position;
import org.symplot.series.Range;
import org.symplot.series.SampledSeries;
import org.symplot.series.StreamlineSeries;
import org.symplot.series.VectorSeries;
import org.symplot.symbolic.solve.Ode;
import org.symplot.symbolic.solve.OdeSolution;

/** The entry points of {@link Symplot} for lists of numbers, signals, tables and solutions. */
public abstract class DataEntries extends ShapeEntries {
  DataEntries() {}

  /** A line through points in the plane. Its options make markers, steps or stems of it. */
  public static ListSeries list(double[] x, double[] y) {
    return ListSeries.of(x, y);
  }

  /** A line through points in space. */
  public static ListSeries list(double[] x, double[] y, double[] z) {
    return ListSeries.of(x, y, z);
  }

  /** A line through points whose coordinates may hold parameters. */
  public static ListSeries list(Position... points) {
    return ListSeries.of(List.of(points));
  }

  /** A marker at each point in the plane. */
  public static ListSeries scatter(double[] x, double[] y) {
    return list(x, y).scatter();
  }

  /** A marker at each point in space. */
  public static ListSeries scatter(double[] x, double[] y, double[] z) {
    return list(x, y, z).scatter();
  }

  /** A marker at one point. */
  public static ListSeries point(Position at) {
    return list(at).scatter();
  }

  /** The straight line between two points. */
  public static ListSeries segment(Position from, Position to) {
    return list(from, to);
  }

  /** The band from low to high at each x. An edge that is level may be given as one value. */
  public static AreaSeries band(double[] x, double[] low, double[] high) {
    return AreaSeries.of(x, low, high);
  }

  /** How many of the values fall in each bin. */
  public static HistogramSeries histogram(double... values) {
    return HistogramSeries.of(values);
  }

  /** A bar at each position. */
  public static BarSeries bars(double[] positions, double[] heights) {
    return BarSeries.of(positions, heights);
  }

  /** A bar for each category. */
  public static BarSeries bars(List<String> categories, double... heights) {
    return BarSeries.of(categories, heights);
  }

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
}
