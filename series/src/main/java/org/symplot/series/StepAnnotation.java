package org.symplot.series;

import static org.symplot.mark.TextMark.Placement.ABOVE;
import static org.symplot.mark.TextMark.Placement.BELOW;
import static org.symplot.mark.TextMark.Placement.LEFT;
import static org.symplot.mark.TextMark.Placement.RIGHT;
import static org.symplot.series.internal.control.Captions.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.symplot.figure.Channel;
import org.symplot.figure.Frame;
import org.symplot.figure.Layer;
import org.symplot.mark.BandMark;
import org.symplot.mark.Dash;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.Marker;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.mark.TextMark;
import org.symplot.numeric.InputException;
import org.symplot.scene.Axis;
import org.symplot.series.internal.control.Captions;
import org.symplot.symbolic.lti.StepMetrics;
import org.symplot.symbolic.lti.StepThresholds;
import org.symplot.symbolic.lti.TransferFunction;

/** The step metrics to mark on a response. They come from the analysis, not from the samples. */
record StepAnnotation(Set<StepFeature> features, StepThresholds thresholds) {
  static final StepAnnotation NONE = new StepAnnotation(Set.of(), StepThresholds.DEFAULT);

  /** The share of the response's height that is kept free above a peak for its words. */
  private static final double HEADROOM = 0.06;

  /** The layer with the marks for one system added, or with a warning if it has no metrics. */
  Layer addTo(Layer layer, TransferFunction system, Style style) {
    Optional<StepMetrics> found;
    try {
      found = system.stepMetrics(thresholds);
    } catch (InputException unknown) {
      return layer.withWarnings(List.of("The step is not annotated. " + unknown.getMessage()));
    }
    if (found.isEmpty()) {
      return layer.withWarnings(
          List.of(
              "The step response has no final value, so it has no rise, peak or settling time to mark. Annotate a stable system."));
    }
    StepMetrics metrics = found.get();
    Pen pen = new Pen(system, style.withDash(Dash.SOLID).withOpacity(1));
    Layer marked = layer;
    if (features.contains(StepFeature.PEAK) && Double.isFinite(metrics.peakTime())) {
      double value = pen.valueAt(metrics.peakTime());
      marked =
          marked
              .including(Channel.Y, value * (1 + HEADROOM))
              .withOverlay(frame -> peak(frame, pen, metrics, value));
    }
    if (features.contains(StepFeature.RISE) && metrics.riseTime().isPresent()) {
      double start = metrics.riseStart().orElseThrow();
      double end = start + metrics.riseTime().orElseThrow();
      marked = marked.withOverlay(frame -> rise(frame, pen, start, end));
    }
    return features.contains(StepFeature.SETTLING)
        ? marked.withOverlay(frame -> settling(frame, pen, metrics))
        : marked;
  }

  private static List<Mark> peak(Frame frame, Pen pen, StepMetrics metrics, double value) {
    double time = metrics.peakTime();
    boolean overshoots = value * metrics.finalValue() > 0 && metrics.overshoot().orElse(0) > 0;
    String words =
        ("peak " + number(value) + " at " + pen.time(time))
            + (overshoots ? ", overshoot " + number(metrics.overshoot().orElse(0)) + "%" : "");
    List<Mark> marks = new ArrayList<>(List.of(pen.dot(time, value)));
    pen.caption(frame, time, value, words, value > 0).ifPresent(marks::add);
    return marks;
  }

  private static List<Mark> rise(Frame frame, Pen pen, double start, double end) {
    double from = pen.valueAt(start);
    double to = pen.valueAt(end);
    List<Mark> marks = new ArrayList<>();
    marks.add(pen.line(new double[] {start, end, end}, new double[] {from, from, to}));
    marks.add(pen.dot(start, from));
    marks.add(pen.dot(end, to));
    String words = "rise " + pen.time(end - start);
    Captions.beside(frame, pen.style, end, (from + to) / 2, words, RIGHT)
        .or(() -> Captions.beside(frame, pen.style, end, from, words, RIGHT, BELOW))
        .or(() -> Captions.beside(frame, pen.style, end, to, words, RIGHT, LEFT))
        .ifPresent(marks::add);
    return marks;
  }

  private List<Mark> settling(Frame frame, Pen pen, StepMetrics metrics) {
    double rest = metrics.finalValue();
    double half = thresholds.settlingBand() * (rest == 0 ? metrics.peak() : Math.abs(rest));
    Limits times = frame.axis(Channel.X).limits();
    double[] across = {times.low(), times.high()};
    List<Mark> marks = new ArrayList<>();
    marks.add(
        BandMark.between(
                across,
                new double[] {rest - half, rest - half},
                new double[] {rest + half, rest + half})
            .withStyle(pen.style.withOpacity(0.12))
            .withRole(Role.GUIDE));
    marks.add(pen.line(across, new double[] {rest, rest}));
    double time = metrics.settlingTime();
    double value = pen.valueAt(time);
    marks.add(pen.dot(time, value));
    String words =
        "settles to " + number(100 * thresholds.settlingBand()) + "% in " + pen.time(time);
    pen.caption(frame, time, value, words, Math.abs(value) > Math.abs(rest) == value > 0)
        .ifPresent(marks::add);
    return marks;
  }

  /** Draws guides on one response in its colour. */
  private record Pen(TransferFunction system, Style style) {
    double valueAt(double time) {
      return system.step().numeric(time)[0];
    }

    String time(double time) {
      return Captions.time(time, system.timeBase());
    }

    Mark dot(double x, double y) {
      return PointsMark.of(new double[] {x}, new double[] {y})
          .withStyle(style.withMarker(Marker.CIRCLE).withMarkerSize(7))
          .withRole(Role.GUIDE);
    }

    Mark line(double[] x, double[] y) {
      return LineMark.of(x, y)
          .withStyle(style.withWidth(1).withDash(Dash.DOTTED))
          .withRole(Role.GUIDE);
    }

    /** Words that start at a point and clear the curve, in the first line that is free. */
    Optional<Mark> caption(Frame frame, double x, double y, String words, boolean above) {
      Axis axis = frame.axis(Channel.Y);
      double line = (above ? 15 : -15) / frame.length(Channel.Y);
      List<TextMark> choices = new ArrayList<>();
      for (double lines : new double[] {0.8, 1.9, 3, -1, -2.1, -3.2}) {
        TextMark text =
            TextMark.of(x, axis.value(axis.fraction(y) + lines * line), Label.of(words));
        choices.addAll(
            List.of(text.placed(RIGHT), text.placed(above ? ABOVE : BELOW), text.placed(LEFT)));
      }
      return Captions.firstThatFits(frame, style, choices);
    }
  }
}
