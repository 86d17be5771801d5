package org.symplot.numeric.response.internal;

import static org.symplot.numeric.lti.internal.Sampling.BUDGET;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.symplot.numeric.lti.internal.Horizon;
import org.symplot.numeric.lti.internal.Sampling;
import org.symplot.numeric.lti.internal.Times;

/**
 * Times at which a polyline is true to any signal. They start as an even grid, the signal's
 * landmarks and the foot of each jump. Then each segment is cut in three for as long as it misses
 * the signal at the cuts, whose places follow no even grid, so that no oscillation hides.
 */
public final class Refinement {
  private static final double[] CUTS = {0.3473, 0.6598};

  /** A jump is drawn over this share of the range. */
  private static final double UPRIGHT = 1e-10;

  private record Segment(double from, double to, double left, double right) {
    double time(double place) {
      return from + place * (to - from);
    }
  }

  private final Signal signal;
  private final DoubleStream.Builder chosen = DoubleStream.builder();
  private final List<String> warnings = new ArrayList<>();
  private final double[] times;
  private double tolerance;

  public Refinement(Signal signal, double from, double to) {
    Times.requireRange(from, to);
    this.signal = signal;
    double[] marks = signal.landmarks(to).filter(t -> t > from).map(t -> Math.min(t, to)).toArray();
    Arrays.sort(marks);
    int stride = 1 + marks.length / (BUDGET / 3);
    double[] kept =
        IntStream.range(0, marks.length)
            .filter(i -> i % stride == 0)
            .mapToDouble(i -> marks[i])
            .toArray();
    double[] seeds = distinct(Times.even(from, to, Sampling.MIN_STEPS), kept);
    double[] y = signal.at(seeds, 0);
    double peak = Arrays.stream(y).map(Math::abs).filter(Double::isFinite).max().orElse(0);
    tolerance = Math.max(Sampling.TOLERANCE * Horizon.heights(y)[y.length - 1], 1e-9 * peak);
    if (!Double.isFinite(y[y.length - 1]) && !Double.isFinite(y[y.length - 2])) {
      warnings.add(Sampling.OVERFLOW);
      tolerance = Double.POSITIVE_INFINITY;
    }
    double[] start = distinct(seeds, feet(distinct(kept, new double[0]), from, to));
    Arrays.stream(start).forEach(chosen);
    refine(start, UPRIGHT * (to - from));
    times = distinct(chosen.build().toArray(), new double[] {to});
    times[0] = from;
    times[times.length - 1] = to;
  }

  /** Ascending, with both ends of the range. */
  public double[] times() {
    return times.clone();
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The times of both lists, ascending, without those that differ only by rounding. */
  private static double[] distinct(double[] some, double[] others) {
    double[] all =
        DoubleStream.concat(Arrays.stream(some), Arrays.stream(others)).sorted().toArray();
    return IntStream.range(0, all.length)
        .filter(i -> i == 0 || Signal.since(all[i], all[i - 1]) > 0)
        .mapToDouble(i -> all[i])
        .toArray();
  }

  /** A time just before each landmark at which the signal jumps. */
  private double[] feet(double[] marks, double from, double to) {
    double[] before = new double[marks.length];
    for (int i = 0; i < marks.length; i++) {
      double room = marks[i] - (i == 0 ? from : marks[i - 1]);
      double gap = Math.max(UPRIGHT * (to - from), 8 * Signal.ROUNDING * Math.abs(marks[i]));
      before[i] = marks[i] - Math.min(gap, room / 2);
    }
    double[] left = signal.at(before, 0);
    double[] right = signal.at(marks, 0);
    return IntStream.range(0, marks.length)
        .filter(i -> Math.abs(left[i] - right[i]) > tolerance / 100)
        .mapToDouble(i -> before[i])
        .toArray();
  }

  private void refine(double[] t, double narrowest) {
    double[] values = signal.at(t, 0);
    List<Segment> open = new ArrayList<>();
    for (int i = 1; i < t.length; i++) {
      open.add(new Segment(t[i - 1], t[i], values[i - 1], values[i]));
    }
    int count = t.length;
    while (!open.isEmpty()) {
      open.removeIf(
          segment ->
              !Double.isFinite(segment.right - segment.left)
                  || segment.to - segment.from
                      <= Math.max(2 * narrowest, 16 * Signal.ROUNDING * Math.abs(segment.to)));
      double[] cuts =
          open.stream().flatMapToDouble(s -> Arrays.stream(CUTS).map(s::time)).toArray();
      double[] y = signal.at(cuts, 0);
      List<Segment> next = new ArrayList<>();
      for (int k = 0; k < open.size(); k++) {
        Segment s = open.get(k);
        double first = y[2 * k];
        double second = y[2 * k + 1];
        double miss =
            Math.max(
                Math.abs(first - s.left - CUTS[0] * (s.right - s.left)),
                Math.abs(second - s.left - CUTS[1] * (s.right - s.left)));
        if (miss > 0.8 * tolerance && count + 2 <= BUDGET) {
          count += 2;
          chosen.add(cuts[2 * k]).add(cuts[2 * k + 1]);
          next.add(new Segment(s.from, cuts[2 * k], s.left, first));
          next.add(new Segment(cuts[2 * k], cuts[2 * k + 1], first, second));
          next.add(new Segment(cuts[2 * k + 1], s.to, second, s.right));
        } else if (miss > 10 * tolerance) {
          warnings.add(Sampling.tooFast(open.get(0).from));
          return;
        }
      }
      open = next;
    }
  }
}
