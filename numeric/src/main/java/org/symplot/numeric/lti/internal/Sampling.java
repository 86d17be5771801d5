package org.symplot.numeric.lti.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/**
 * Times at which a polyline is true to a response. Fast modes matter only early, so the range is
 * cut into octaves. Each gets an even grid, which simulates fast, and that grid is refined until it
 * bends little and predicts the response at scattered times, which aliasing cannot fool.
 */
public final class Sampling {
  /** The most steps in all. */
  public static final int BUDGET = 200_000;

  /** The fewest steps across the range. */
  public static final int MIN_STEPS = 400;

  /** The error allowed, as a fraction of the curve's height: a fifth of a pixel in a thousand. */
  public static final double TOLERANCE = 2e-4;

  /** The warning that values are not finite. */
  public static final String OVERFLOW =
      "The response grows past the largest number, about 1e308, and is a gap from there on."
          + " Use a shorter time range.";

  private static final int PROBES = 32;

  /** A stretch of the range, and the response at its ends and at scattered times between. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Piece(double from, double to, double[] t, double[] y) {}

  private final Simulation response;
  private final double from;
  private final double to;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final double[] times;

  public Sampling(Simulation response, double from, double to) {
    Times.requireRange(from, to);
    this.response = response;
    this.from = from;
    this.to = to;
    DoubleStream.Builder all = DoubleStream.builder();
    if (from < 0) {
      // The rest before the input, up to the foot of a possible jump.
      all.add(from).add(Math.min(to, 1e-9 * from));
    }
    if (to > 0) {
      sample(all);
    }
    times = withoutRepeats(all.add(to).build().toArray());
  }

  /** Ascending, with both ends of the range. */
  public double[] times() {
    return times.clone();
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void sample(DoubleStream.Builder all) {
    double[] ends = Times.octaves(Math.max(0, from), to, 1 / response.model().fastestRate());
    for (int k = 1; k < ends.length; k++) {
      double[] t = Times.scattered(ends[k - 1], ends[k], PROBES);
      t[0] = ends[k - 1];
      t[PROBES - 1] = ends[k];
      pieces.add(new Piece(ends[k - 1], ends[k], t, response.ascending(t)));
    }
    double[] seen = pieces.stream().flatMapToDouble(piece -> Arrays.stream(piece.y)).toArray();
    double[] finite = Arrays.stream(seen).filter(Double::isFinite).toArray();
    double peak = Arrays.stream(finite).map(Math::abs).max().orElse(0);
    // A curve that is flat to rounding error has no shape to resolve.
    double tolerance = Math.max(TOLERANCE * Horizon.heights(seen)[seen.length - 1], 1e-12 * peak);
    if (finite.length < seen.length) {
      warnings.add(OVERFLOW);
      tolerance = Double.POSITIVE_INFINITY;
    }
    int[] steps = new int[pieces.size()];
    for (int k = 0; k < steps.length; k++) {
      steps[k] = stepsFor(pieces.get(k), tolerance);
    }
    int cap = cap(steps);
    double unresolved = Double.POSITIVE_INFINITY;
    for (int k = 0; k < steps.length; k++) {
      Piece piece = pieces.get(k);
      if (steps[k] > cap && error(piece, cap) > 10 * tolerance) {
        unresolved = Math.min(unresolved, piece.from);
      }
      Arrays.stream(Times.even(piece.from, piece.to, Math.min(steps[k], cap))).forEach(all);
    }
    if (Double.isFinite(unresolved)) {
      warnings.add(tooFast(unresolved));
    }
  }

  /** The warning that the budget ran out. */
  public static String tooFast(double since) {
    return String.format(
        Locale.ROOT,
        "The response oscillates too fast for the limit of %d samples, so the curve is not"
            + " true from t = %.3g on. Use a shorter time range.",
        BUDGET,
        since);
  }

  private int stepsFor(Piece piece, double tolerance) {
    double steps = Math.max(2, MIN_STEPS * ((piece.to - piece.from) / (to - from)));
    while (steps < BUDGET) {
      double excess = error(piece, (int) Math.ceil(steps)) / tolerance;
      if (!(excess > 1)) {
        return (int) Math.ceil(steps);
      }
      // The error of a chord falls with the square of the step.
      steps = Math.ceil(steps) * Math.min(8, 1.15 * Math.sqrt(excess));
    }
    return BUDGET + 1;
  }

  /** Estimates how far the polyline over an even grid strays from the response. */
  private double error(Piece piece, int steps) {
    double[] y = response.ascending(Times.even(piece.from, piece.to, steps));
    double error = 0;
    for (int i = 1; i < steps; i++) {
      error = Math.max(error, Math.abs((y[i - 1] - y[i]) + (y[i + 1] - y[i])) / 8);
    }
    for (int k = 0; k < PROBES; k++) {
      double place = (piece.t[k] - piece.from) / (piece.to - piece.from) * steps;
      int i = Math.min(steps - 1, (int) place);
      error = Math.max(error, Math.abs(y[i] + (place - i) * (y[i + 1] - y[i]) - piece.y[k]));
    }
    return error;
  }

  /** The most steps that one piece may have, if the modest pieces get all they need. */
  private static int cap(int[] steps) {
    int[] sorted = steps.clone();
    Arrays.sort(sorted);
    int left = BUDGET - 3;
    for (int k = 0; k < sorted.length; k++) {
      int share = left / (sorted.length - k);
      if (sorted[k] > share) {
        return share;
      }
      left -= sorted[k];
    }
    return BUDGET;
  }

  private static double[] withoutRepeats(double[] t) {
    int count = 0;
    for (double time : t) {
      if (count == 0 || time > t[count - 1]) {
        t[count++] = time;
      }
    }
    return Arrays.copyOf(t, count);
  }
}
