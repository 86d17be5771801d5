package org.symplot.series;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.Mark;
import org.symplot.mark.Style;
import org.symplot.numeric.lti.FrequencyResponseData;
import org.symplot.series.internal.frequency.SingularValues;
import org.symplot.series.internal.frequency.Sweep;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.lti.TransferFunction;

/**
 * The singular values of a system against frequency: its largest and smallest gains over all
 * directions of the input. They share one colour.
 */
public final class SingularValueSeries extends FrequencySeries<SingularValueSeries> {
  private final BodeAxis axis;

  private SingularValueSeries(FrequencyPlan plan, BodeAxis axis, Look look) {
    super(plan, look);
    this.axis = axis;
  }

  /** The singular values of a system. */
  public static SingularValueSeries of(TransferFunction system) {
    return of(FrequencySource.of(system));
  }

  /** The singular values of measured data. */
  public static SingularValueSeries of(FrequencyResponseData data) {
    return of(FrequencySource.of(data));
  }

  private static SingularValueSeries of(FrequencySource source) {
    return new SingularValueSeries(
        new FrequencyPlan(source), BodeAxis.DECIBELS, Look.of(source.label()));
  }

  /** As ratios on a logarithmic axis, in place of decibels. */
  public SingularValueSeries ratio() {
    return new SingularValueSeries(plan, BodeAxis.RATIO, look);
  }

  /** On a linear frequency axis, which may start at 0. */
  public SingularValueSeries linearFrequency() {
    return linear();
  }

  @Override
  public Optional<Limits> naturalRange(Map<String, Double> parameters) {
    return plan.naturalRange(parameters, DoubleStream.empty());
  }

  @Override
  SingularValueSeries with(Look changed) {
    return new SingularValueSeries(plan, axis, changed);
  }

  @Override
  SingularValueSeries at(FrequencyPlan changed) {
    return new SingularValueSeries(changed, axis, look);
  }

  @Override
  Layer draw(View view) {
    Span span = plan.axis(view);
    SingularValues values = plan.source().response().apply(view.parameters()).singularValues();
    List<Sweep> sweeps = values.sweeps(plan.inRadians(span), plan.count());
    Style style = look.style().withSlot(0);
    DoubleSummaryStatistics shown = new DoubleSummaryStatistics();
    Layer layer = Layer.of();
    for (int rank = 0; rank < sweeps.size(); rank++) {
      Sweep sweep = sweeps.get(rank);
      DoubleSummaryStatistics own = axis.worthShowing(sweep, 0);
      shown.combine(own);
      Mark line = axis.line(plan.shown(sweep), sweep.decibels()).withStyle(style);
      layer =
          own.getCount() == 0
              ? layer.withWarnings(
                  List.of(
                      ("Singular value " + (rank + 1) + " is zero to rounding, and is not drawn. ")
                          + "Leave out inputs or outputs that depend on the others."))
              : layer.plus(Layer.of(line.withLabel(rank == 0 ? look.label() : Label.NONE)));
      layer = rank == 0 ? layer.withWarnings(sweep.warnings()) : layer;
    }
    String name = axis == BodeAxis.RATIO ? "Singular values" : "Singular values (dB)";
    return axis.dress(plan.along(layer, span, style), shown).withLabel(Channel.Y, Label.of(name));
  }
}
