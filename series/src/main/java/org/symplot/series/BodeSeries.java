package org.symplot.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.symplot.figure.Layer;
import org.symplot.figure.Series;
import org.symplot.figure.View;
import org.symplot.mark.Dash;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.FrequencyResponseData;
import org.symplot.numeric.uncertainty.Tolerances;
import org.symplot.series.internal.control.SystemPath;
import org.symplot.series.internal.frequency.Asymptotes;
import org.symplot.series.internal.frequency.FrequencyPath;
import org.symplot.series.internal.frequency.ModelPath;
import org.symplot.series.internal.frequency.Sweep;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.lti.Margins;
import org.symplot.symbolic.lti.TransferFunction;

/**
 * Magnitude over phase against frequency. The phase is on its continuous branch whatever the
 * frequencies. At a pole or a zero on the stability boundary both curves break, and the magnitude
 * leaves the view. A system with several inputs or outputs has a curve for each path.
 */
public final class BodeSeries extends FrequencySeries<BodeSeries> {
  private enum Flag {
    NO_MAGNITUDE,
    NO_PHASE,
    RATIO,
    RADIANS,
    WRAPPED,
    MARGINS,
    ASYMPTOTES,
    GRID
  }

  private static final int ALL = -1;

  private final Set<Flag> flags;

  /** The index of the only path to draw, or {@link #ALL}. */
  private final int only;

  private BodeSeries(FrequencyPlan plan, Set<Flag> flags, int only, Look look) {
    super(plan, look);
    this.flags = flags;
    this.only = only;
  }

  /** The Bode plot of a system. */
  public static BodeSeries of(TransferFunction system) {
    return of(FrequencySource.of(system));
  }

  /** The Bode plot of measured data, whose phase must change by less than 180° a step. */
  public static BodeSeries of(FrequencyResponseData data) {
    return of(FrequencySource.of(data));
  }

  private static BodeSeries of(FrequencySource source) {
    return new BodeSeries(new FrequencyPlan(source), Set.of(), ALL, Look.of(source.label()));
  }

  /** The magnitude alone, in one panel. */
  public BodeSeries magnitude() {
    return flagged(Flag.NO_PHASE, Flag.NO_MAGNITUDE);
  }

  /** The phase alone, in one panel. */
  public BodeSeries phase() {
    return flagged(Flag.NO_MAGNITUDE, Flag.NO_PHASE);
  }

  /** With the magnitude as a ratio on a logarithmic axis, in place of decibels. */
  public BodeSeries ratio() {
    return flagged(Flag.RATIO);
  }

  /** With the phase in radians. */
  public BodeSeries radians() {
    return flagged(Flag.RADIANS);
  }

  /** With the phase kept from −180° to 180°. */
  public BodeSeries wrapped() {
    return flagged(Flag.WRAPPED);
  }

  /** On a linear frequency axis, which may start at 0. */
  public BodeSeries linearFrequency() {
    return linear();
  }

  /** With the smallest gain and phase margins marked and written out, as for an open loop. */
  public BodeSeries margins() {
    return flagged(Flag.MARGINS);
  }

  /** With the straight-line approximations of a continuous rational system, delayed or not. */
  public BodeSeries asymptotes() {
    return flagged(Flag.ASYMPTOTES);
  }

  /** With panels for each path: rows for each output, and a column for each input. */
  public BodeSeries separatePanels() {
    return flagged(Flag.GRID);
  }

  private BodeSeries flagged(Flag added, Flag... removed) {
    Set<Flag> changed = new HashSet<>(flags);
    changed.add(added);
    List.of(removed).forEach(changed::remove);
    return new BodeSeries(plan, Set.copyOf(changed), only, look);
  }

  @Override
  public Optional<Limits> naturalRange(Map<String, Double> parameters) {
    return plan.naturalRange(
        parameters,
        plan.source().paths(parameters).stream()
            .filter(path -> flags.contains(Flag.MARGINS) && path instanceof ModelPath)
            .flatMapToDouble(path -> MarginMarks.frequencies(path.margins())));
  }

  @Override
  public List<List<Series>> panels() {
    List<BodeSeries> parts =
        flags.contains(Flag.NO_PHASE) || flags.contains(Flag.NO_MAGNITUDE)
            ? List.of(this)
            : List.of(magnitude(), phase());
    if (!flags.contains(Flag.GRID) || only != ALL) {
      return parts.size() == 1 ? List.of() : parts.stream().map(List::<Series>of).toList();
    }
    int inputs = plan.source().inputs();
    List<List<Series>> rows = new ArrayList<>();
    for (int first = 0; first < inputs * plan.source().outputs(); first += inputs) {
      for (BodeSeries part : parts) {
        rows.add(
            IntStream.range(first, first + inputs)
                .<Series>mapToObj(k -> new BodeSeries(plan, part.flags, k, look))
                .toList());
      }
    }
    return List.copyOf(rows);
  }

  @Override
  BodeSeries with(Look changed) {
    return new BodeSeries(plan, flags, only, changed);
  }

  @Override
  BodeSeries at(FrequencyPlan changed) {
    return new BodeSeries(changed, flags, only, look);
  }

  @Override
  Layer draw(View view) {
    BodeAxis axis = axis();
    Span span = plan.axis(view);
    Span radians = plan.inRadians(span);
    boolean wrapped = axis.isPhase() && flags.contains(Flag.WRAPPED);
    List<FrequencyPath> all = plan.source().paths(view.parameters());
    List<FrequencyPath> paths = only == ALL ? all : List.of(all.get(only));
    DoubleSummaryStatistics shown = new DoubleSummaryStatistics();
    Layer layer = Layer.of();
    for (int k = 0; k < paths.size(); k++) {
      FrequencyPath path = paths.get(k);
      Style style = look.style().withSlot(k);
      Sweep sweep =
          plan.sweep(
              path, radians, wrapped ? FrequencyPath.Chart.WRAPPED : FrequencyPath.Chart.BODE);
      Label label = SystemPath.qualified(look.label(), only == ALL ? path.name() : "");
      layer =
          layer
              .plus(Layer.of(line(sweep, wrapped).withLabel(label).withStyle(style)))
              .withWarnings(sweep.warnings());
      shown.combine(axis.worthShowing(sweep, path.delay()));
      if (flags.contains(Flag.ASYMPTOTES)) {
        Sweep straight = Asymptotes.of(path, radians);
        Style thin = style.withWidth(1).withDash(Dash.DASHED);
        layer = layer.plus(Layer.of(line(straight, wrapped).withStyle(thin).withRole(Role.GUIDE)));
        shown.combine(axis.worthShowing(straight, path.delay()));
      }
      if (flags.contains(Flag.MARGINS)) {
        Margins margins = path.margins();
        MarginMarks marks = new MarginMarks(plan, axis, wrapped, style);
        layer = layer.withOverlay(frame -> marks.marks(margins, sweep, frame));
        shown.accept(marks.reference(margins, sweep));
      }
    }
    if (only != ALL && !axis.isPhase()) {
      layer = layer.withTitle(Label.of(paths.get(0).name()));
    }
    return axis.dress(
        plan.along(layer, span, look.style().withSlot(0)),
        wrapped ? DoubleStream.of(-180, 180).summaryStatistics() : shown);
  }

  @Override
  Layer spread(View view, Layer drawn, Tolerances tolerances) {
    if (flags.contains(Flag.WRAPPED)) {
      throw new InputException("A wrapped phase cannot have a band. Leave it unwrapped.");
    }
    List<SystemPath> paths = SystemPath.of(plan.source().system().orElseThrow());
    Layer bands = Layer.of();
    for (LineMark line : Bands.lines(drawn)) {
      TransferFunction path =
          paths.get(only == ALL ? line.style().slot().orElse(0) : only).system();
      Function<double[], Tolerances.Model> model =
          x ->
              new BodeBands(
                  path,
                  view.parameters(),
                  axis().isPhase(),
                  Arrays.stream(x).map(f -> f * plan.unit()).toArray());
      bands = bands.plus(Bands.along(line, false, tolerances, model, axis()::convert));
    }
    return bands;
  }

  private LineMark line(Sweep sweep, boolean wrapped) {
    return wrapped
        ? axis().wrapped(plan.shown(sweep), sweep.phases(), plan.count() == Sampling.AUTOMATIC)
        : axis().line(plan.shown(sweep), axis().read(sweep));
  }

  private BodeAxis axis() {
    if (flags.contains(Flag.NO_MAGNITUDE)) {
      return flags.contains(Flag.RADIANS) ? BodeAxis.RADIANS : BodeAxis.DEGREES;
    }
    return flags.contains(Flag.RATIO) ? BodeAxis.RATIO : BodeAxis.DECIBELS;
  }
}
