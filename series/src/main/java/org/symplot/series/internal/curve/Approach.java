package org.symplot.series.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The limit of a curve from one side of a singular place. It is read off rungs, samples whose
 * distances from the place grow fourfold: towards a finite limit their values draw together, and
 * towards a pole, even a logarithmic one, they do not. Rungs that rounding has spoilt are left out,
 * as those of (1 - cos x)/x² are below 1e-6.
 */
final class Approach {
  /** The outermost rung is at most this many columns away. */
  private static final double REACH = 4;

  /** The rungs are compared in two groups of up to this many steps. */
  private static final int GROUP = 4;

  /** Values that draw together more slowly than those of |x|^0.03 have no limit. */
  private static final double CONVERGING = 0.85;

  /** Beyond this, a value at the edge of a gap is about to overflow. */
  private static final double OVERFLOWING = 1e300;

  /** The tail of a pole is drawn until it is this many heights out of view. */
  private static final double REMOTE = 1e6;

  private final Ruler ruler;
  private final int outputs;

  /** From the innermost that can be trusted outwards. */
  private List<Knot> rungs = new ArrayList<>();

  private double[] noise;
  private boolean trusted;

  /**
   * Approaches a position from below (side -1) or above (1).
   *
   * @param step the distance of the second rung from the first, which is at the position
   * @param edge whether a gap begins there
   */
  Approach(Ruler ruler, Prover prover, double position, int side, double step, boolean edge) {
    Course course = ruler.course;
    this.ruler = ruler;
    this.outputs = course.outputs;
    this.noise = new double[outputs];
    DoubleStream.Builder positions = DoubleStream.builder().add(position);
    for (double distance = step; ; distance *= 4) {
      double t = position + side * distance;
      if (t < course.span.low() || t > course.span.high() || course.width(position, t) > REACH) {
        break;
      }
      positions.add(t);
    }
    for (Knot knot : course.at(positions.build().toArray())) {
      if (knot.defined) {
        rungs.add(knot);
      } else if (edge) {
        break;
      }
    }
    for (int i = 0; i < rungs.size() && !trusted; i++) {
      prover.beside(rungs.get(i).t, side);
      if (!prover.mayBreak() && (edge || !prover.isSuspect())) {
        noise = prover.widths();
        trusted = isAccurate(rungs.get(i));
      }
      if (trusted) {
        rungs = rungs.subList(edge && !prover.isKnown() ? firstClean() : i, rungs.size());
      }
    }
    if (!trusted) {
      noise = new double[outputs];
      // At the end of the span there is no side to approach from, only the value itself.
      trusted =
          !rungs.isEmpty()
              && course.share(position, side < 0 ? course.span.low() : course.span.high()) < 1e-12;
    }
  }

  /** Whether any rung can be believed. */
  boolean isTrusted() {
    return trusted;
  }

  /** The sample nearest to the place that is fit to be drawn, with its poles noted. */
  Knot end() {
    int poles = 0;
    for (int k = 0; k < outputs; k++) {
      poles |= diverges(k) ? 1 << k : 0;
    }
    Knot end = rungs.get(0);
    for (int i = 1;
        i < rungs.size()
            && (isRemote(rungs.get(i), poles) || (poles != 0 && size(end) > OVERFLOWING));
        i++) {
      end = rungs.get(i);
    }
    end.poles = poles;
    return end;
  }

  /** How far the end may be from the limit. */
  double uncertainty(int output) {
    return spread(output, 0, Math.min(GROUP, rungs.size() - 1))
        + noise[output]
        + Math.ulp(rungs.get(0).places[output]);
  }

  /** Near a pole rounding errors are large, but small beside the growth. */
  private boolean isAccurate(Knot rung) {
    Knot outermost = rungs.get(rungs.size() - 1);
    for (int k = 0; k < outputs; k++) {
      double growth = Math.abs(rung.places[k] - outermost.places[k]);
      double harmless = Math.max(ruler.unit(k) / 4, 1e-13 * Math.abs(rung.places[k]));
      if (!(noise[k] <= Math.max(harmless, 0.1 * growth))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Without intervals, rounding shows as values that have settled and then stray again without
   * running steadily one way.
   */
  private int firstClean() {
    int settled = rungs.size() - 3;
    while (settled > 0 && !isSteady(settled, settled + 2, 1.0 / 16)) {
      settled--;
    }
    if (settled <= 0 || isSteady(0, settled, 1)) {
      return 0;
    }
    for (int k = 0; k < outputs; k++) {
      if (spread(k, 0, settled) > ruler.unit(k) && !runsOneWay(k, 0, Math.min(settled, GROUP))) {
        return settled;
      }
    }
    return 0;
  }

  private boolean isSteady(int first, int last, double allowances) {
    for (int k = 0; k < outputs; k++) {
      if (spread(k, first, last) > allowances * ruler.unit(k)) {
        return false;
      }
    }
    return true;
  }

  private boolean isRemote(Knot knot, int poles) {
    return poles != 0
        && IntStream.range(0, outputs)
            .allMatch(k -> (poles >> k & 1) == 0 || away(knot, k) > REMOTE);
  }

  private double away(Knot knot, int output) {
    Window window = ruler.windows.get(output);
    return window.distance(knot.places[output]) / window.height();
  }

  private boolean diverges(int output) {
    // Rounding may flatten the top of a pole, as it does that of 1/(x^2 - 2x + 1).
    double top = away(rungs.get(0), output);
    if (top > REMOTE && away(rungs.get(rungs.size() - 1), output) < top / 1000) {
      return true;
    }
    if (Math.abs(rungs.get(0).values[output]) > OVERFLOWING && ruler.unit(output) < OVERFLOWING) {
      return true;
    }
    // The first rungs are too close to the place for their distances to be known.
    int first = Math.max(0, Math.min(3, (rungs.size() - 3) / 2));
    int steps = Math.min(GROUP, (rungs.size() - 1 - first) / 2);
    if (steps == 0) {
      return false;
    }
    double inner = spread(output, first, first + steps);
    double outer = spread(output, first + steps, first + 2 * steps);
    double level = Math.abs(rungs.get(first).places[output]);
    if (spread(output, 0, first + steps) <= 4 * noise[output] || inner <= 256 * Math.ulp(level)) {
      return false;
    }
    return runsOneWay(output, first, first + steps)
        ? inner >= CONVERGING * outer
        : inner > 0.1 * ruler.windows.get(output).height();
  }

  private boolean runsOneWay(int output, int first, int last) {
    double way = Math.signum(rungs.get(last).places[output] - rungs.get(first).places[output]);
    for (int i = first; i < last; i++) {
      if (!(way * (rungs.get(i + 1).places[output] - rungs.get(i).places[output]) > 0)) {
        return false;
      }
    }
    return true;
  }

  private double spread(int output, int first, int last) {
    Window range = Window.empty();
    for (int i = first; i <= last; i++) {
      range = range.including(rungs.get(i).places[output]);
    }
    return range.height();
  }

  private static double size(Knot knot) {
    return DoubleStream.of(knot.values).map(Math::abs).max().orElse(0);
  }
}
