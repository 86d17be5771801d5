package org.symplot.series.internal.frequency;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.symplot.numeric.internal.Progress;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.lti.Resonance;

/**
 * Frequencies at which straight lines follow a response. It starts from points that crowd round
 * every known resonance, so that none is missed, and divides each step that changes too much.
 */
public final class FrequencyGrid {
  /** The most frequencies in one sweep. */
  public static final int BUDGET = 200_000;

  /** The largest change of the complex logarithm in one step: 0.35 dB, or 2.3°. */
  static final double STEP = 0.04;

  /** How near the points come to a root on the boundary, relative to its frequency. */
  private static final double CLOSEST = 1e-11;

  /** How much a response changes from one frequency to another, on the scale of the step. */
  @FunctionalInterface
  interface Change {
    double between(int from, int to);
  }

  private final NavigableSet<Double> points = new TreeSet<>();
  private final NavigableSet<Double> breaks = new TreeSet<>();
  private final Span span;
  private boolean exhausted;

  FrequencyGrid(Span span, List<Resonance> resonances) {
    this.span = span;
    double low = span.low() > 0 ? span.low() : 1e-6 * span.high();
    int count = (int) Math.max(200, 30 * (Math.log10(span.high()) - Math.log10(low)));
    Arrays.stream(new Span("w", low, span.high(), true).grid(count)).forEach(points::add);
    if (!span.logarithmic()) {
      Arrays.stream(span.grid(400)).forEach(points::add);
    }
    for (Resonance resonance : resonances) {
      surround(resonance.frequency(), resonance.width());
    }
    for (double at : breaks) {
      points.subSet(at * (1 - CLOSEST / 2), true, at * (1 + CLOSEST / 2), true).clear();
    }
    points.addAll(breaks);
  }

  private void surround(double centre, double width) {
    double least = CLOSEST * centre;
    boolean onBoundary = width < least;
    if (centre == 0 || (onBoundary && hasBreakNear(centre))) {
      return;
    }
    if (!onBoundary) {
      add(centre);
    } else if (centre >= span.low() * (1 - CLOSEST) && centre <= span.high() * (1 + CLOSEST)) {
      breaks.add(centre);
    }
    double offset = onBoundary ? least : width / 4;
    while (offset < 0.1 * centre && offset < 1e3 * Math.max(width, onBoundary ? centre : 0)) {
      add(centre - offset);
      add(centre + offset);
      offset = onBoundary ? 4 * offset : 1.3 * offset + width / 4;
    }
  }

  private boolean hasBreakNear(double centre) {
    return !breaks.subSet(centre * (1 - 2 * CLOSEST), centre * (1 + 2 * CLOSEST)).isEmpty();
  }

  private void add(double frequency) {
    if (span.limits().contains(frequency)) {
      exhausted |= points.size() >= BUDGET;
      if (!exhausted) {
        points.add(frequency);
      }
    }
  }

  boolean isBreak(double frequency) {
    return breaks.contains(frequency);
  }

  /** Divides steps until none changes too much. The function evaluates all frequencies at once. */
  double[] refined(Function<double[], Change> response) {
    while (true) {
      Progress.checkCancelled();
      double[] w = points.stream().mapToDouble(Double::doubleValue).toArray();
      Change change = response.apply(w);
      int[] pieces = new int[w.length];
      for (int i = 1; i < w.length; i++) {
        double size = isBreak(w[i - 1]) || isBreak(w[i]) ? 0 : change.between(i - 1, i);
        if (size > STEP && w[i] - w[i - 1] > CLOSEST * w[i] && w[i - 1] > 0) {
          pieces[i] = (int) Math.min(16, Math.ceil(1.2 * size / STEP));
        } else if (size > 1 && w[i - 1] > 0) {
          // A jump that no division resolves is a root that was not known.
          pieces[i] = -1;
        }
      }
      int wanted = Arrays.stream(pieces).map(n -> Math.max(0, n - 1)).sum();
      exhausted |= points.size() + wanted > BUDGET;
      if (wanted == 0 || exhausted) {
        IntStream.range(1, w.length)
            .filter(i -> pieces[i] < 0)
            .forEach(i -> breaks.add((w[i - 1] + w[i]) / 2));
        points.addAll(breaks);
        return points.stream().mapToDouble(Double::doubleValue).toArray();
      }
      for (int i = 1; i < w.length; i++) {
        for (int k = 1; k < pieces[i]; k++) {
          points.add(w[i - 1] + (w[i] - w[i - 1]) * k / pieces[i]);
        }
      }
    }
  }

  List<String> warnings() {
    return exhausted
        ? List.of(
            ("The frequency response has more detail than " + BUDGET + " points can follow, ")
                + "so parts of the curve may be wrong. Narrow the range of frequencies.")
        : List.of();
  }
}
