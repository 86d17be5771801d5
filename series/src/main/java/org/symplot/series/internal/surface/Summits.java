package org.symplot.series.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.symplot.mark.Limits;
import org.symplot.series.internal.source.Sampling;

/**
 * Climbs to the extremes of each component, to learn how far it reaches and whether it has a pole.
 * The climb is a pattern search, which needs no derivatives and works for lambdas too.
 */
final class Summits {
  private static final int STARTS = 12;
  private static final int STEPS = 20;

  /** The share of the samples at either end that a pole may push out of sight. */
  private static final double POLE_SHARE = 0.05;

  /** The distances from a summit at which its growth is judged, in cells of the grid. */
  private static final double[] DISTANCES = {0x1p-14, 0x1p-10, 0x1p-6};

  private static final double[][] DIRECTIONS = {{1, 0.3}, {-0.3, 1}, {-1, -0.3}, {0.3, -1}};

  private final Survey survey;
  private final Grid grid;
  private final Patch patch;
  private final @Nullable Bounds bounds;
  private final List<Spot> found = new ArrayList<>();
  private final double[] ends;
  private final boolean[] poles;

  Summits(Survey survey, @Nullable Bounds bounds) {
    this.survey = survey;
    this.bounds = bounds;
    grid = survey.grid;
    patch = grid.patch;
    ends = grid.ends.clone();
    poles = new boolean[ends.length];
    int[] suspects = survey.suspects().stream().toArray();
    for (int k = patch.firstOutput(); k < patch.components(); k++) {
      if (!survey.witnesses.isEmpty()
          || (suspects.length > 0 && (bounds == null || !bounds.isBounded(k)))) {
        explore(k, suspects);
      }
    }
  }

  /** The extremes that were reached. */
  List<Spot> found() {
    return found;
  }

  /** The whole extent, but only the bulk and some room on a side with a pole. */
  Window window() {
    return new Window(patch, ends, poles);
  }

  private void explore(int component, int[] suspects) {
    double[] known = grid.values[component].clone();
    Arrays.setAll(known, i -> grid.isGap(i) ? Double.NaN : known[i]);
    Optional<Limits> bulk = Sampling.bulk(known, POLE_SHARE);
    for (int side = 0; side < 2; side++) {
      int end = 2 * component + side;
      int sign = 2 * side - 1;
      for (Spot summit : climb(starts(component, sign, suspects), component, sign)) {
        double value = summit.values[component];
        poles[end] =
            poles[end]
                || (bulk.isPresent()
                    && sign * (bulk.get().fraction(value) - 0.5) > 1
                    && isPole(summit, component, sign));
        // Near a removable singularity a climb ends on the greatest rounding error.
        if (poles[end] || bounds == null || bounds.isTrusted(summit, survey.window)) {
          found.add(summit);
          ends[end] = sign * Math.max(sign * ends[end], sign * value);
        }
      }
      if (poles[end]) {
        ends[end] = bulk.orElseThrow().at(0.5 + sign);
      }
    }
  }

  private List<Spot> starts(int component, int sign, int[] suspects) {
    List<Spot> starts = new ArrayList<>();
    double extreme = grid.ends[2 * component + (sign + 1) / 2];
    IntStream.range(0, grid.size())
        .filter(i -> grid.values[component][i] == extreme && !grid.isGap(i))
        .limit(1)
        .forEach(i -> starts.add(grid.spot(i)));
    if (!patch.source().isSlow()) {
      survey.witnesses.stream()
          .max(Comparator.comparingDouble(spot -> sign * spot.values[component]))
          .ifPresent(starts::add);
      spread(survey.witnesses.size()).forEach(i -> starts.add(survey.witnesses.get(i)));
      spread(suspects.length).forEach(i -> starts.add(grid.spot(suspects[i])));
    }
    return starts;
  }

  private static IntStream spread(int count) {
    int taken = Math.min(STARTS, count);
    return IntStream.range(0, taken).map(i -> (int) ((i + 0.5) * count / taken));
  }

  private List<Spot> climb(List<Spot> starts, int component, int sign) {
    Spot[] best = starts.toArray(Spot[]::new);
    double[] u = new double[9 * best.length];
    double[] v = new double[u.length];
    for (int step = 0; step <= STEPS; step++) {
      for (int i = 0; i < u.length; i++) {
        u[i] = moved(0, best[i / 9].u, Math.scalb(i % 3 - 1.0, -step));
        v[i] = moved(1, best[i / 9].v, Math.scalb(Math.floor(i % 9 / 3.0) - 1, -step));
      }
      double[][] values = patch.at(u, v);
      for (int i = 0; i < u.length; i++) {
        Spot held = best[i / 9];
        if (!Double.isNaN(values[Patch.Z][i])
            && (held.isGap() || sign * values[component][i] > sign * held.values[component])) {
          best[i / 9] = Spot.of(u[i], v[i], values, i);
        }
      }
    }
    return Arrays.stream(best).filter(spot -> !spot.isGap()).toList();
  }

  /**
   * Towards a pole, even a logarithmic one, each equal ratio of distance gains as much as the last.
   * Towards a peak, a cusp or a jump the gains die away.
   */
  private boolean isPole(Spot summit, int component, int sign) {
    double near = DISTANCES[0];
    if (bounds != null
        && !(component == Patch.COLOUR && patch.hasTint())
        && bounds.isWhole(
            moved(0, summit.u, -near),
            moved(0, summit.u, near),
            moved(1, summit.v, -near),
            moved(1, summit.v, near))) {
      return false;
    }
    for (double[] direction : DIRECTIONS) {
      double[] u =
          Arrays.stream(DISTANCES).map(d -> moved(0, summit.u, d * direction[0])).toArray();
      double[] v =
          Arrays.stream(DISTANCES).map(d -> moved(1, summit.v, d * direction[1])).toArray();
      double[] f = patch.at(u, v)[component];
      double last = sign * (f[0] - f[1]);
      double before = sign * (f[1] - f[2]);
      if (before > 0 && last > 0.7 * before && last > 1e-9 * Math.abs(f[0])) {
        return true;
      }
    }
    return false;
  }

  private double moved(int direction, double from, double cells) {
    double[] axis = direction == 0 ? grid.us : grid.vs;
    double to = from + cells * (axis[1] - axis[0]);
    return Math.max(axis[0], Math.min(axis[axis.length - 1], to));
  }
}
