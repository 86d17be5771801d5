package org.symplot;

import org.matheclipse.core.interfaces.IExpr;
import org.symplot.figure.Aspect;
import org.symplot.figure.Figure;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.FrequencyResponseData;
import org.symplot.numeric.lti.LinearModel;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.series.BodeSeries;
import org.symplot.series.ControlAxes;
import org.symplot.series.DampingGrid;
import org.symplot.series.MagnitudeCircles;
import org.symplot.series.NicholsGrid;
import org.symplot.series.NicholsSeries;
import org.symplot.series.NyquistSeries;
import org.symplot.series.PoleZeroSeries;
import org.symplot.series.Range;
import org.symplot.series.RootLocusSeries;
import org.symplot.series.SingularValueSeries;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.lti.TransferFunction;

/**
 * The entry points of {@link Symplot} for the frequency responses, poles and root loci of systems.
 */
public abstract class AnalysisEntries extends SystemEntries {
  AnalysisEntries() {}

  /** The magnitude and phase of a system against frequency. */
  public static BodeSeries bode(TransferFunction system) {
    return BodeSeries.of(system);
  }

  /** As {@link #bode(TransferFunction)}, from text. */
  public static BodeSeries bode(String system) {
    return bode(tf(system));
  }

  /** As {@link #bode(TransferFunction)}, from a formula. */
  public static BodeSeries bode(Expr system) {
    return bode(tf(system));
  }

  /** As {@link #bode(TransferFunction)}, from Symja. */
  public static BodeSeries bode(IExpr system) {
    return bode(tf(system));
  }

  /** As {@link #bode(TransferFunction)}, for a numeric model or measured data. */
  public static BodeSeries bode(LinearModel model) {
    return model instanceof FrequencyResponseData data ? BodeSeries.of(data) : bode(tf(model));
  }

  /** The singular values of a system against frequency. */
  public static SingularValueSeries singularValues(TransferFunction system) {
    return SingularValueSeries.of(system);
  }

  /** As {@link #singularValues(TransferFunction)}, from text. */
  public static SingularValueSeries singularValues(String system) {
    return singularValues(tf(system));
  }

  /** As {@link #singularValues(TransferFunction)}, from a formula. */
  public static SingularValueSeries singularValues(Expr system) {
    return singularValues(tf(system));
  }

  /** As {@link #singularValues(TransferFunction)}, from Symja. */
  public static SingularValueSeries singularValues(IExpr system) {
    return singularValues(tf(system));
  }

  /** As {@link #singularValues(TransferFunction)}, for a numeric model or measured data. */
  public static SingularValueSeries singularValues(LinearModel model) {
    return model instanceof FrequencyResponseData data
        ? SingularValueSeries.of(data)
        : singularValues(tf(model));
  }

  /** The Nyquist plot of an open loop, with a verdict on the closed one. */
  public static NyquistSeries nyquist(TransferFunction loop) {
    return NyquistSeries.of(loop);
  }

  /** As {@link #nyquist(TransferFunction)}, from text. */
  public static NyquistSeries nyquist(String loop) {
    return nyquist(tf(loop));
  }

  /** As {@link #nyquist(TransferFunction)}, from a formula. */
  public static NyquistSeries nyquist(Expr loop) {
    return nyquist(tf(loop));
  }

  /** As {@link #nyquist(TransferFunction)}, from Symja. */
  public static NyquistSeries nyquist(IExpr loop) {
    return nyquist(tf(loop));
  }

  /** As {@link #nyquist(TransferFunction)}, for a numeric model or measured data. */
  public static NyquistSeries nyquist(LinearModel model) {
    return model instanceof FrequencyResponseData data
        ? NyquistSeries.of(data)
        : nyquist(tf(model));
  }

  /** The Nichols chart of an open loop. */
  public static NicholsSeries nichols(TransferFunction loop) {
    return NicholsSeries.of(loop);
  }

  /** As {@link #nichols(TransferFunction)}, from text. */
  public static NicholsSeries nichols(String loop) {
    return nichols(tf(loop));
  }

  /** As {@link #nichols(TransferFunction)}, from a formula. */
  public static NicholsSeries nichols(Expr loop) {
    return nichols(tf(loop));
  }

  /** As {@link #nichols(TransferFunction)}, from Symja. */
  public static NicholsSeries nichols(IExpr loop) {
    return nichols(tf(loop));
  }

  /** As {@link #nichols(TransferFunction)}, for a numeric model or measured data. */
  public static NicholsSeries nichols(LinearModel model) {
    return model instanceof FrequencyResponseData data
        ? NicholsSeries.of(data)
        : nichols(tf(model));
  }

  /** The circles of a Nyquist plot on which the closed loop has one magnitude. */
  public static MagnitudeCircles mCircles() {
    return MagnitudeCircles.of();
  }

  /** The grid of a Nichols chart. */
  public static NicholsGrid nGrid() {
    return NicholsGrid.of();
  }

  /** A system's poles and zeros. */
  public static PoleZeroSeries poleZeroMap(TransferFunction system) {
    return PoleZeroSeries.of(system);
  }

  /** As {@link #poleZeroMap(TransferFunction)}, from text. */
  public static PoleZeroSeries poleZeroMap(String system) {
    return poleZeroMap(tf(system));
  }

  /** As {@link #poleZeroMap(TransferFunction)}, from a formula. */
  public static PoleZeroSeries poleZeroMap(Expr system) {
    return poleZeroMap(tf(system));
  }

  /** As {@link #poleZeroMap(TransferFunction)}, from Symja. */
  public static PoleZeroSeries poleZeroMap(IExpr system) {
    return poleZeroMap(tf(system));
  }

  /** As {@link #poleZeroMap(TransferFunction)}, for a numeric model with a formula. */
  public static PoleZeroSeries poleZeroMap(LinearModel model) {
    return poleZeroMap(tf(model));
  }

  /** Lines of constant damping ratio and natural frequency in the s plane. */
  public static DampingGrid sGrid() {
    return DampingGrid.of(TimeBase.CONTINUOUS);
  }

  /** Lines of constant damping ratio and natural frequency in the z plane, with time in samples. */
  public static DampingGrid zGrid() {
    return DampingGrid.of(TimeBase.DISCRETE);
  }

  /** As {@link #zGrid()}, for a sampling time in seconds. */
  public static DampingGrid zGrid(double samplingTime) {
    return DampingGrid.of(TimeBase.sampled(samplingTime));
  }

  /** The real and the imaginary axis. */
  public static ControlAxes controlAxes() {
    return ControlAxes.of();
  }

  /**
   * The closed-loop poles of an open loop L, the roots of 1 + K L, as K grows from 0. Leave K out
   * of L.
   */
  public static RootLocusSeries rootLocus(TransferFunction loop) {
    return RootLocusSeries.of(loop);
  }

  /** As {@link #rootLocus(TransferFunction)}, from text. */
  public static RootLocusSeries rootLocus(String loop) {
    return rootLocus(tf(loop));
  }

  /** As {@link #rootLocus(TransferFunction)}, from a formula. */
  public static RootLocusSeries rootLocus(Expr loop) {
    return rootLocus(tf(loop));
  }

  /** As {@link #rootLocus(TransferFunction)}, from Symja. */
  public static RootLocusSeries rootLocus(IExpr loop) {
    return rootLocus(tf(loop));
  }

  /** As {@link #rootLocus(TransferFunction)}, for a numeric model with a formula. */
  public static RootLocusSeries rootLocus(LinearModel model) {
    return rootLocus(tf(model));
  }

  /**
   * The poles of a system, or the roots of a characteristic polynomial, as any of its parameters
   * runs through a range. No loop is closed.
   */
  public static RootLocusSeries rootLocus(TransferFunction system, Range parameter) {
    return RootLocusSeries.over(system, parameter);
  }

  /** The locus over a parameter, from the text of a system or a characteristic polynomial. */
  public static RootLocusSeries rootLocus(String system, Range parameter) {
    return rootLocus(tf(system), parameter);
  }

  /** The {@link #designView(TransferFunction, double)} of an open loop, from its text. */
  public static Figure designView(String loop, double gain) {
    return designView(tf(loop), gain);
  }

  /**
   * The root locus of an open loop L with a gain K marked, the Bode plot of K L with its margins,
   * and the step response of the closed loop. The gain is the figure's parameter {@code gain}.
   */
  public static Figure designView(TransferFunction loop, double gain) {
    if (loop.inputs() * loop.outputs() > 1 || loop.names().contains("gain")) {
      throw new InputException(
          "The design view needs a single path without a parameter named gain. Select a path, or"
              + " rename the parameter.");
    }
    TransferFunction open = loop.series(TransferFunction.parse("gain", loop.timeBase()));
    return Figure.row(
            Figure.column(
                Figure.of(rootLocus(loop).markGain("gain").label(""))
                    .title("Root locus")
                    .aspect(Aspect.AUTOMATIC),
                Figure.of(step(open.feedback()).label("")).title("Closed-loop step")),
            Figure.of(bode(open).margins().label("")).title("Open loop"))
        .with("gain", gain)
        .size(1200, 800);
  }

  /** The locus over a parameter, from the formula of a system or a characteristic polynomial. */
  public static RootLocusSeries rootLocus(Expr system, Range parameter) {
    return rootLocus(tf(system), parameter);
  }

  /** As {@link #rootLocus(Expr, Range)}, from Symja. */
  public static RootLocusSeries rootLocus(IExpr system, Range parameter) {
    return rootLocus(expr(system), parameter);
  }
}
