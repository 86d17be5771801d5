package org.symplot.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.symplot.figure.Channel;
import org.symplot.figure.Frame;
import org.symplot.mark.Dash;
import org.symplot.mark.Limits;
import org.symplot.mark.Mark;
import org.symplot.mark.Style;
import org.symplot.series.internal.control.Captions;
import org.symplot.series.internal.control.Rules;
import org.symplot.series.internal.frequency.Sweep;
import org.symplot.symbolic.lti.Margins;

/** The margins of one path on a panel of a Bode plot: each crossover, and a bar for its margin. */
record MarginMarks(FrequencyPlan plan, BodeAxis axis, boolean wrapped, Style style) {
  /** The crossovers of the smallest gain margin and of every phase margin, in rad/s. */
  static DoubleStream frequencies(Margins margins) {
    return DoubleStream.concat(
        margins.gainMargin().stream().mapToDouble(Margins.Gain::frequency),
        margins.phaseMargins().stream().mapToDouble(Margins.Phase::frequency));
  }

  /** The level from which this panel's margin is measured, in decibels or degrees. */
  double reference(Margins margins, Sweep sweep) {
    double phase =
        margins
            .phaseMargin()
            .map(m -> sweep.interpolated(sweep.phases(), m.frequency()) - m.degrees())
            .filter(Double::isFinite)
            .orElse(-180.0);
    if (!axis.isPhase()) {
      return 0;
    }
    if (wrapped) {
      return margins.phaseMargin().filter(m -> m.degrees() <= 0).isPresent() ? 180 : -180;
    }
    return 360 * Math.rint((phase + 180) / 360) - 180;
  }

  List<Mark> marks(Margins margins, Sweep sweep, Frame frame) {
    List<Mark> marks = new ArrayList<>();
    double base = reference(margins, sweep);
    marks.add(Rules.horizontal(frame, axis.convert(base), ControlAxes.STYLE));
    Limits across = frame.axis(Channel.X).limits();
    Style faint = style.withWidth(1).withDash(Dash.DOTTED);
    frequencies(margins)
        .map(w -> w / plan.unit())
        .filter(across::contains)
        .forEach(x -> marks.add(Rules.vertical(frame, x, faint)));
    String name = axis.isPhase() ? "Phase margin " : "Gain margin ";
    Optional<Bar> found =
        axis.isPhase()
            ? margins.phaseMargin().map(m -> new Bar(m.frequency(), m.degrees(), angle(m)))
            : margins.gainMargin().map(m -> new Bar(m.frequency(), -m.decibels(), gain(m)));
    String words =
        name + found.map(bar -> bar.size + " at " + plan.describe(bar.frequency)).orElse("∞");
    found
        .filter(bar -> across.contains(bar.frequency / plan.unit()))
        .ifPresent(
            bar -> {
              double x = bar.frequency / plan.unit();
              Style solid = style.withWidth(3).withDash(Dash.SOLID);
              marks.add(
                  Rules.segment(x, axis.convert(base), x, axis.convert(base + bar.height), solid));
            });
    Captions.keepClear(frame, axis.convert(base));
    Captions.inCorner(frame, style, words, false).ifPresent(marks::add);
    return marks;
  }

  private record Bar(double frequency, double height, String size) {}

  private String angle(Margins.Phase margin) {
    return Captions.number(axis.convert(margin.degrees()))
        + (axis == BodeAxis.DEGREES ? "°" : " rad");
  }

  private String gain(Margins.Gain margin) {
    return axis == BodeAxis.RATIO
        ? Captions.number(margin.ratio())
        : Captions.number(margin.decibels()) + " dB";
  }
}
