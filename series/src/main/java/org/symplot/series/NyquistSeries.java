package org.symplot.series;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Dash;
import org.symplot.mark.Label;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.FrequencyResponseData;
import org.symplot.numeric.uncertainty.Tolerances;
import org.symplot.series.internal.control.Captions;
import org.symplot.series.internal.control.SystemPath;
import org.symplot.series.internal.curve.Arrowheads;
import org.symplot.series.internal.frequency.Compression;
import org.symplot.series.internal.frequency.Contour;
import org.symplot.series.internal.frequency.FrequencyPath;
import org.symplot.series.internal.frequency.ModelPath;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.lti.TransferFunction;

/**
 * The frequency response of an open loop in the complex plane, with its dashed mirror image for
 * negative frequencies. Large gains and the arcs at infinity are compressed into a rim and dotted.
 * Each path of a larger system has its own curve, and is judged as a loop on its own. Measured data
 * gets no verdict, since it does not tell how many poles are unstable.
 */
public final class NyquistSeries extends FrequencySeries<NyquistSeries> {
  private enum Flag {
    NO_MIRROR,
    NO_START,
    NO_VERDICT,
    LEFT,
    CIRCLES
  }

  private record Shown(Set<Flag> flags, List<Double> arrows, OptionalDouble radius) {}

  private final Shown shown;

  private NyquistSeries(FrequencyPlan plan, Shown shown, Look look) {
    super(plan, look);
    this.shown = shown;
  }

  /** The Nyquist plot of an open loop. */
  public static NyquistSeries of(TransferFunction loop) {
    return of(FrequencySource.of(loop));
  }

  /** The Nyquist plot of measured data. */
  public static NyquistSeries of(FrequencyResponseData loop) {
    return of(FrequencySource.of(loop));
  }

  private static NyquistSeries of(FrequencySource source) {
    return new NyquistSeries(
        new FrequencyPlan(source),
        new Shown(Set.of(), Arrowheads.evenly(2), OptionalDouble.empty()),
        Look.of(source.label()));
  }

  /** With this many arrowheads on each half of the curve, in place of 2. */
  public NyquistSeries arrows(int count) {
    return showing(new Shown(shown.flags, Arrowheads.evenly(count), shown.radius));
  }

  /** With arrowheads at these shares, from 0 to 1, of the length of each half. */
  public NyquistSeries arrowsAt(double... shares) {
    return showing(new Shown(shown.flags, Arrowheads.checked(shares), shown.radius));
  }

  /** With gains above this one compressed. By default it is from 5 to 20, to suit the curve. */
  public NyquistSeries compressBeyond(double gain) {
    if (!(gain > 1 && gain < 1e100)) {
      throw new InputException(
          "The curve cannot be compressed beyond " + gain + ". Give a finite gain above 1.");
    }
    return showing(new Shown(shown.flags, shown.arrows, OptionalDouble.of(gain)));
  }

  /** With poles on the boundary passed on their stable side, so that they count as unstable. */
  public NyquistSeries detoursLeft() {
    return flagged(Flag.LEFT);
  }

  /** Over the usual {@link MagnitudeCircles}. */
  public NyquistSeries magnitudeCircles() {
    return flagged(Flag.CIRCLES);
  }

  /** For positive frequencies only. */
  public NyquistSeries withoutMirror() {
    return flagged(Flag.NO_MIRROR);
  }

  /** Without the dot at the lowest frequency. */
  public NyquistSeries withoutStart() {
    return flagged(Flag.NO_START);
  }

  /** Without the count of encirclements and the verdict. */
  public NyquistSeries withoutVerdict() {
    return flagged(Flag.NO_VERDICT);
  }

  private NyquistSeries flagged(Flag flag) {
    Set<Flag> flags = new HashSet<>(shown.flags);
    flags.add(flag);
    return showing(new Shown(Set.copyOf(flags), shown.arrows, shown.radius));
  }

  private NyquistSeries showing(Shown changed) {
    return new NyquistSeries(plan, changed, look);
  }

  @Override
  NyquistSeries with(Look changed) {
    return new NyquistSeries(plan, shown, changed);
  }

  @Override
  NyquistSeries at(FrequencyPlan changed) {
    return new NyquistSeries(changed, shown, look);
  }

  @Override
  Layer draw(View view) {
    Optional<Span> span = plan.given(view.parameters()).map(plan::inRadians);
    List<FrequencyPath> paths = plan.source().paths(view.parameters());
    Layer layer = Layer.of();
    int captions = 0;
    for (int k = 0; k < paths.size(); k++) {
      FrequencyPath path = paths.get(k);
      Style style = look.style().withSlot(k);
      Contour contour = Contour.of(path, span, plan.count(), shown.flags.contains(Flag.LEFT));
      layer = layer.plus(curve(contour, SystemPath.qualified(look.label(), path.name()), style));
      if (path instanceof ModelPath model) {
        NyquistVerdict verdict = NyquistVerdict.of(model.system(), contour);
        layer = layer.withWarnings(verdict.warnings());
        if (!shown.flags.contains(Flag.NO_VERDICT) && !verdict.words().isEmpty()) {
          captions++;
          layer =
              layer.withOverlay(
                  frame ->
                      Captions.inCorner(frame, style, verdict.words(), false).stream().toList());
        }
      }
    }
    DoubleSummaryStatistics x = extent(layer.marks(), 0);
    DoubleSummaryStatistics y = extent(layer.marks(), 1);
    x.accept(-1.2);
    x.accept(0);
    y.accept(0);
    // The verdicts get room beneath the curves.
    double room =
        0.07 * captions * Math.max(y.getMax() - y.getMin(), 0.6 * (x.getMax() - x.getMin()));
    Layer backdrop =
        shown.flags.contains(Flag.CIRCLES)
            ? MagnitudeCircles.of().sample(view)
            : MagnitudeCircles.plane(true);
    return layer
        .plus(backdrop)
        .including(Channel.X, x.getMin())
        .including(Channel.X, x.getMax())
        .including(Channel.Y, y.getMin() - room)
        .including(Channel.Y, y.getMax());
  }

  @Override
  Layer spread(View view, Layer drawn, Tolerances tolerances) {
    return NyquistScatter.of(plan, view, drawn, tolerances, look.style());
  }

  /** Of the guides too, since the compressed parts must stay in view. */
  private static DoubleSummaryStatistics extent(List<Mark> marks, int axis) {
    return marks.stream()
        .flatMapToDouble(mark -> Arrays.stream(mark.points().along(axis).toArray()))
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private Layer curve(Contour contour, Label label, Style style) {
    Compression compression =
        shown.radius.isPresent()
            ? new Compression(shown.radius.getAsDouble())
            : Compression.fitting(contour);
    Style far = style.withDash(Dash.DOTTED).withWidth(0.75 * style.width());
    Layer layer = Layer.of().withWarnings(contour.warnings());
    for (Contour.Part part : Contour.Part.values()) {
      boolean positive = part == Contour.Part.POSITIVE;
      if (!positive && shown.flags.contains(Flag.NO_MIRROR)) {
        continue;
      }
      List<Contour.Stretch> own =
          contour.stretches().stream().filter(stretch -> stretch.part() == part).toList();
      Style near = positive ? style : far.withDash(Dash.DASHED);
      for (LineMark inside : compression.line(own, false).stream().toList()) {
        Mark line = inside.withStyle(near).withLabel(positive ? label : Label.NONE);
        List<Double> shares =
            shown.arrows.stream().map(share -> positive ? share : 1 - share).toList();
        layer = layer.plus(Layer.of(line)).withOverlay(frame -> Arrowheads.at(line, shares, frame));
      }
      for (LineMark outside : compression.line(own, true).stream().toList()) {
        layer = layer.plus(rim(outside.withStyle(far), part == Contour.Part.DETOUR));
      }
      if (positive && !own.isEmpty() && !shown.flags.contains(Flag.NO_START)) {
        Complex start = compression.place(own.get(0).nodes(), 0);
        Mark dot =
            PointsMark.of(new double[] {start.getReal()}, new double[] {start.getImaginary()});
        layer = layer.plus(Layer.of(dot.withStyle(style.withMarkerSize(7)).withRole(Role.GUIDE)));
      }
    }
    return layer;
  }

  /** Compressed points are no values of the response, so they are a guide. */
  private Layer rim(Mark line, boolean detour) {
    Layer layer = Layer.of(line.withRole(Role.GUIDE));
    return detour && !shown.arrows.isEmpty()
        ? layer.withOverlay(frame -> Arrowheads.at(line, Arrowheads.evenly(2), frame))
        : layer;
  }
}
