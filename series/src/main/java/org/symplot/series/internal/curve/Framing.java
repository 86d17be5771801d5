package org.symplot.series.internal.curve;

import java.util.Arrays;
import java.util.List;
import org.symplot.series.internal.source.Sampling;

/**
 * Chooses the window of one output. Without poles it is the extent of the values. With poles it
 * holds every peak and trough that is not close to one, and as much of their tails as is usual.
 */
final class Framing {
  /** The share of the first samples at each end of the axis that a pole may have thrown there. */
  private static final double OUTLIERS = 0.1;

  /** Within this share of the span from a pole, a tail is not shown and a peak does not count. */
  private static final double TAIL = 0.005;

  private static final double PEAK = 0.02;
  private static final double MARGIN = 0.05;

  /** A window, and whether it cuts off poles. */
  record Choice(Window window, boolean cut) {}

  private final Course course;
  private final int output;
  private final Window extent;
  private final Window usual;

  /** With the first, evenly spread samples. */
  Framing(Course course, int output, List<Knot> even) {
    this.course = course;
    this.output = output;
    this.extent = extent(even);
    double[] places =
        even.stream()
            .filter(knot -> knot.defined)
            .mapToDouble(knot -> knot.places[output])
            .toArray();
    this.usual =
        Sampling.bulk(places, OUTLIERS)
            .map(bulk -> new Window(bulk.low(), bulk.high()).padded(0.5, 0.5))
            .orElse(extent);
  }

  /** What the first samples suggest. */
  Window guess() {
    return extent.height() > 4 * usual.height() ? usual.within(extent) : extent;
  }

  Choice choose(List<Knot> knots) {
    Window all = extent(knots);
    double[] poles =
        knots.stream().filter(knot -> knot.hasPole(output)).mapToDouble(knot -> knot.t).toArray();
    if (poles.length == 0 || all.isLevel()) {
      return new Choice(all, false);
    }
    boolean[] tail = tails(knots);
    Window clear = Window.empty();
    Window peaks = Window.empty();
    for (int i = 0; i < tail.length; i++) {
      Knot knot = knots.get(i);
      double away = distance(poles, knot.t);
      if (knot.defined && away > TAIL) {
        clear = clear.including(knot.places[output]);
        peaks = tail[i] || away < PEAK ? peaks : peaks.including(knot.places[output]);
      }
    }
    Window inner = usual.within(all);
    if (!inner.within(clear).isLevel()) {
      inner = inner.within(clear);
    }
    if (peaks.low() <= peaks.high()) {
      inner = inner.including(peaks.low()).including(peaks.high());
    }
    if (inner.isLevel() || all.height() < 1.3 * inner.height()) {
      return new Choice(all, false);
    }
    double room = course.path ? 6 * MARGIN : 2 * MARGIN;
    Window wide = inner.padded(room, room);
    Window shown = wide.within(all);
    return new Choice(
        shown.padded(wide.low() <= all.low() ? MARGIN : 0, wide.high() >= all.high() ? MARGIN : 0),
        true);
  }

  /** The knots from each pole to the first turn of the curve, which is not among them. */
  private boolean[] tails(List<Knot> knots) {
    boolean[] tail = new boolean[knots.size()];
    for (int pole = 0; pole < tail.length; pole++) {
      for (int step = -1; step <= 1 && knots.get(pole).hasPole(output); step += 2) {
        double way = 0;
        for (int i = pole; i + step >= 0 && i + step < tail.length; i += step) {
          Knot here = knots.get(i);
          Knot there = knots.get(i + step);
          Break.Kind link = (step > 0 ? here : there).link;
          double change = Math.signum(there.places[output] - here.places[output]);
          if (!there.defined || (link != null && link != Break.Kind.SEAM) || change * way < 0) {
            break;
          }
          // Rounding may make the values waver right beside the pole.
          way = course.share(knots.get(pole).t, there.t) < TAIL / 8 || change == 0 ? way : change;
          tail[i] = true;
        }
      }
    }
    return tail;
  }

  /** To the nearest of some positions in order, as a share of the span. */
  private double distance(double[] positions, double t) {
    int found = Arrays.binarySearch(positions, t);
    int above = Math.min(positions.length - 1, found < 0 ? -found - 1 : found);
    return Math.min(
        course.share(t, positions[above]), course.share(t, positions[Math.max(0, above - 1)]));
  }

  private Window extent(List<Knot> knots) {
    Window all = Window.empty();
    for (Knot knot : knots) {
      all = knot.defined ? all.including(knot.places[output]) : all;
    }
    return all;
  }
}
