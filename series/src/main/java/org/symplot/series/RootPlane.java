package org.symplot.series;

import static org.symplot.mark.TextMark.Placement.ABOVE;
import static org.symplot.mark.TextMark.Placement.BELOW;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.figure.Channel;
import org.symplot.figure.Frame;
import org.symplot.figure.Layer;
import org.symplot.mark.Label;
import org.symplot.mark.Mark;
import org.symplot.mark.Marker;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Style;
import org.symplot.mark.TextMark;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.scene.Axis;
import org.symplot.series.internal.control.Captions;
import org.symplot.series.internal.control.Ruling;
import org.symplot.series.internal.control.RulingTrace;

/** What pole-zero maps, root loci and their grids share: the s or z plane, and roots in it. */
final class RootPlane {
  /** Roots that are fewer points apart than this cannot be told apart. */
  private static final double COINCIDENT = 1.5;

  private RootPlane() {}

  /** With the names of the axes, and equal units on them. */
  static Layer named(Layer layer, TimeBase timeBase) {
    String variable = timeBase.variable();
    return layer
        .withLabel(Channel.X, Label.of("Re " + variable, "\\mathrm{Re}\\," + variable))
        .withLabel(Channel.Y, Label.of("Im " + variable, "\\mathrm{Im}\\," + variable))
        .withEqualAspect();
  }

  /** Named, with the axes through the origin and, in discrete time, the unit circle. */
  static Layer withBackdrop(Layer layer, TimeBase timeBase) {
    Layer axes = ControlAxes.of().addTo(named(layer, timeBase));
    if (!timeBase.isDiscrete()) {
      return axes;
    }
    List<Ruling> circle = List.of(new Ruling(t -> Complex.ofCis(2 * Math.PI * t), ""));
    return axes.including(Channel.X, -1)
        .including(Channel.X, 1)
        .including(Channel.Y, -1)
        .including(Channel.Y, 1)
        .withOverlay(frame -> RulingTrace.draw(circle, frame, ControlAxes.STYLE));
  }

  /**
   * Crosses, with a count beside those that coincide. Each root is listed as often as it occurs.
   */
  static Layer poles(List<Complex> roots, Label label, Style style) {
    return roots(roots, label, style.withMarker(Marker.CROSS), 1);
  }

  /** Rings, likewise. */
  static Layer zeros(List<Complex> roots, Label label, Style style) {
    return roots(roots, label, style.withMarker(Marker.HOLLOW_CIRCLE), -1);
  }

  private static Layer roots(List<Complex> roots, Label label, Style style, int side) {
    if (roots.isEmpty()) {
      return Layer.of();
    }
    Mark points =
        PointsMark.of(
            roots.stream().mapToDouble(Complex::getReal).toArray(),
            roots.stream().mapToDouble(Complex::getImaginary).toArray());
    return Layer.of(points.withLabel(label).withStyle(style))
        .withOverlay(frame -> counts(roots, frame, style, side));
  }

  private static List<Mark> counts(List<Complex> roots, Frame frame, Style style, int side) {
    List<Mark> counts = new ArrayList<>();
    List<Complex> left = new ArrayList<>(roots);
    Axis y = frame.axis(Channel.Y);
    while (!left.isEmpty()) {
      Complex root = left.get(0);
      List<Complex> group =
          left.stream().filter(other -> !(apart(frame, root, other) > COINCIDENT)).toList();
      left.removeAll(group);
      if (group.size() > 1) {
        boolean same = group.stream().allMatch(other -> other.subtract(root).abs() == 0);
        Label count = Label.of(group.size() + (same ? "" : " close"));
        List<TextMark> choices = new ArrayList<>();
        for (int way : new int[] {side, -side}) {
          double offset = way * 0.4 * style.markerSize() / frame.length(Channel.Y);
          double height = y.value(y.fraction(root.getImaginary()) + offset);
          choices.add(TextMark.of(root.getReal(), height, count).placed(way > 0 ? ABOVE : BELOW));
        }
        Style own = style.slot().isPresent() ? style : style.withSlot(0);
        Captions.firstThatFits(frame, own, choices).ifPresent(counts::add);
      }
    }
    // Later labels keep off the markers.
    roots.forEach(
        root -> frame.claim(TextMark.of(root.getReal(), root.getImaginary(), Label.of("O"))));
    return counts;
  }

  private static double apart(Frame frame, Complex a, Complex b) {
    return Math.hypot(
        apart(frame, Channel.X, a.getReal(), b.getReal()),
        apart(frame, Channel.Y, a.getImaginary(), b.getImaginary()));
  }

  private static double apart(Frame frame, Channel channel, double a, double b) {
    Axis axis = frame.axis(channel);
    return frame.length(channel) * (axis.fraction(a) - axis.fraction(b));
  }
}
