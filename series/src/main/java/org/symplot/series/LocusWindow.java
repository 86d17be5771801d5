package org.symplot.series;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.figure.Channel;
import org.symplot.figure.View;
import org.symplot.mark.Limits;
import org.symplot.symbolic.lti.LocusBranch;
import org.symplot.symbolic.lti.RootLocus;

/**
 * The part of the plane that a root locus is drawn for.
 *
 * @param pixel the smaller side of a pixel
 * @param reach the distance from the origin to the furthest corner, once equal units on the axes
 *     have widened any open limits
 */
record LocusWindow(Limits x, Limits y, double pixel, double reach) {
  /** The room round the landmarks, as a share of their larger extent. */
  private static final double MARGIN = 0.22;

  /** The same round the unit circle. */
  private static final double TIGHT_MARGIN = 0.08;

  /**
   * The figure's limits, or else ones that hold the landmarks, and the origin or the unit circle.
   */
  static LocusWindow around(List<Complex> landmarks, boolean discrete, View view) {
    double unit = discrete ? 1 : 0;
    double left = landmarks.stream().mapToDouble(Complex::getReal).reduce(-unit, Math::min);
    double right = landmarks.stream().mapToDouble(Complex::getReal).reduce(unit, Math::max);
    double bottom = landmarks.stream().mapToDouble(Complex::getImaginary).reduce(-unit, Math::min);
    double top = landmarks.stream().mapToDouble(Complex::getImaginary).reduce(unit, Math::max);
    double extent = Math.max(right - left, top - bottom);
    double margin = extent > 0 ? (discrete ? TIGHT_MARGIN : MARGIN) * extent : 1;
    Limits x = view.limits(Channel.X).orElse(new Limits(left - margin, right + margin));
    // Landmarks on the real axis alone would leave the branches no room to show where they go.
    double room = Math.max(margin, (right - left + 2 * margin - (top - bottom)) / 2 - margin / 2);
    Limits y = view.limits(Channel.Y).orElse(new Limits(bottom - room, top + room));
    double across = (x.high() - x.low()) / view.size().width();
    double up = (y.high() - y.low()) / view.size().height();
    double wide = view.limits(Channel.X).isPresent() ? across : Math.max(across, up);
    double high = view.limits(Channel.Y).isPresent() ? up : Math.max(across, up);
    double reach =
        Math.hypot(
            Math.abs(x.at(0.5)) + wide * view.size().width() / 2,
            Math.abs(y.at(0.5)) + high * view.size().height() / 2);
    return new LocusWindow(x, y, Math.min(across, up), reach);
  }

  /** The branches, to a tenth of a pixel. */
  List<LocusBranch> branches(RootLocus locus) {
    double radius = Math.hypot(x.high() - x.low(), y.high() - y.low()) / 2;
    return locus.branches(Complex.ofCartesian(x.at(0.5), y.at(0.5)), radius, pixel / 10);
  }

  /** The distance from the origin to the furthest corner of some limits. */
  static double corner(Limits x, Limits y) {
    return Math.hypot(Math.max(-x.low(), x.high()), Math.max(-y.low(), y.high()));
  }
}
