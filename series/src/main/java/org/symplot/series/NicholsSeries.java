package org.symplot.series;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.FrequencyResponseData;
import org.symplot.series.internal.control.SystemPath;
import org.symplot.series.internal.curve.Arrowheads;
import org.symplot.series.internal.frequency.FrequencyPath;
import org.symplot.series.internal.frequency.Sweep;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.lti.Margins;
import org.symplot.symbolic.lti.TransferFunction;

/**
 * The gain of an open loop against its phase, on the continuous branch, over a {@link NicholsGrid}.
 * A system with several inputs or outputs has a curve for each path.
 */
public final class NicholsSeries extends FrequencySeries<NicholsSeries> {
  private final List<Double> arrows;
  private final boolean grid;

  private NicholsSeries(FrequencyPlan plan, List<Double> arrows, boolean grid, Look look) {
    super(plan, look);
    this.arrows = arrows;
    this.grid = grid;
  }

  /** The Nichols chart of an open loop. */
  public static NicholsSeries of(TransferFunction loop) {
    return of(FrequencySource.of(loop));
  }

  /** The Nichols chart of measured data. */
  public static NicholsSeries of(FrequencyResponseData loop) {
    return of(FrequencySource.of(loop));
  }

  private static NicholsSeries of(FrequencySource source) {
    return new NicholsSeries(
        new FrequencyPlan(source), Arrowheads.evenly(3), true, Look.of(source.label()));
  }

  /** With this many arrowheads, in place of 3. They point to higher frequencies. */
  public NicholsSeries arrows(int count) {
    return new NicholsSeries(plan, Arrowheads.evenly(count), grid, look);
  }

  /** With arrowheads at these shares, from 0 to 1, of the curve's length. */
  public NicholsSeries arrowsAt(double... shares) {
    return new NicholsSeries(plan, Arrowheads.checked(shares), grid, look);
  }

  /** Without the usual grid, to leave it out or to add another. */
  public NicholsSeries withoutGrid() {
    return new NicholsSeries(plan, arrows, false, look);
  }

  @Override
  NicholsSeries with(Look changed) {
    return new NicholsSeries(plan, arrows, grid, changed);
  }

  @Override
  NicholsSeries at(FrequencyPlan changed) {
    return new NicholsSeries(changed, arrows, grid, look);
  }

  @Override
  Layer draw(View view) {
    List<FrequencyPath> paths = plan.source().paths(view.parameters());
    Optional<Span> given = plan.given(view.parameters()).map(plan::inRadians);
    DoubleSummaryStatistics phases = new DoubleSummaryStatistics();
    DoubleSummaryStatistics gains = DoubleStream.of(-12, 12).summaryStatistics();
    Layer layer = Layer.of();
    for (int k = 0; k < paths.size(); k++) {
      FrequencyPath path = paths.get(k);
      Sweep sweep = plan.sweep(path, given.orElseGet(() -> span(path)), FrequencyPath.Chart.BODE);
      Mark line =
          LineMark.of(sweep.phases(), sweep.decibels())
              .withLabel(SystemPath.qualified(look.label(), path.name()))
              .withStyle(look.style().withSlot(k));
      layer =
          layer
              .plus(Layer.of(line))
              .withWarnings(sweep.warnings())
              .withOverlay(frame -> Arrowheads.at(line, arrows, frame));
      phases.combine(BodeAxis.DEGREES.worthShowing(sweep, path.delay()));
      gains.combine(BodeAxis.DECIBELS.worthShowing(sweep, 0));
    }
    // Whole turns, so that the grid is whole, unless the curve only just enters one.
    double low = phases.getCount() == 0 ? -360 : phases.getMin();
    double high = phases.getCount() == 0 ? 0 : phases.getMax();
    double right = 360 * Math.ceil((high - 45) / 360);
    double left = Math.min(right - 360, 360 * Math.floor((low + 45) / 360));
    double pad = 0.05 * (gains.getMax() - gains.getMin());
    return layer
        .plus(grid ? NicholsGrid.of().sample(view) : NicholsGrid.plane())
        .withLimits(Channel.X, new Limits(Math.min(left, low - 5), Math.max(right, high + 5)))
        .withLimits(Channel.Y, new Limits(gains.getMin() - pad, gains.getMax() + pad));
  }

  /** The natural range, widened to where the gain crosses 0 dB. */
  private Span span(FrequencyPath path) {
    double low = path.naturalRange().low();
    double high = path.naturalRange().high();
    for (double crossover : crossovers(path)) {
      low = Math.min(low, crossover / 5);
      high = Math.max(high, Math.min(5 * crossover, plan.source().nyquistFrequency()));
    }
    return new Span("w", low, high, true);
  }

  private static double[] crossovers(FrequencyPath path) {
    try {
      return path.margins().phaseMargins().stream()
          .mapToDouble(Margins.Phase::frequency)
          .filter(w -> w > 0 && Double.isFinite(w))
          .toArray();
    } catch (InputException unknown) {
      return new double[0];
    }
  }
}
