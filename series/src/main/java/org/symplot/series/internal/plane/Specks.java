package org.symplot.series.internal.plane;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.symplot.numeric.internal.Progress;

/**
 * Finds the parts of a locus that cross no edge, or are too small to see: tiny loops, isolated
 * zeros, and the points where two curves meet. It is a depth-first branch and bound, which ends at
 * a point that meets the condition or at a box too small to divide.
 */
final class Specks {
  /** The side of the squares that are marked as holding something drawn, in pixels. */
  private static final double TILE = 2;

  private static final int BUDGET = 1_500_000;
  private static final int BOXES_PER_CELL = 600;

  private final Locus locus;
  private final double pixel;
  private final double smallest;
  private final Map<Long, Double> inked = new HashMap<>();
  private final List<Path> found = new ArrayList<>();
  private int spent;
  private int limit;

  Specks(Locus locus, double pixel, List<Crossing.Chord> strokes) {
    this.locus = locus;
    this.pixel = pixel;
    double resolution = locus.fields().stream().mapToDouble(Field::resolution).max().orElse(0);
    this.smallest = Math.max(16 * resolution, locus.isProven() ? 0 : 1e-9);
    for (Crossing.Chord chord : strokes) {
      Crossing from = chord.from();
      Crossing to = chord.to();
      int steps = (int) (chord.length() / pixel) + 1;
      for (int k = 0; k < steps; k++) {
        double part = (k + 0.5) / steps;
        double u = from.u + part * (to.u - from.u);
        double v = from.v + part * (to.v - from.v);
        inked.merge(tile(u, v, 0, 0), chord.length() / steps, Double::sum);
      }
    }
  }

  /** Marks the lines that are so short, and so far from others, that they would be overlooked. */
  void notice(List<Path> lines) {
    for (Path line : lines) {
      double length = line.distances()[line.x.length - 1];
      double u = line.x[0];
      double v = line.y[0];
      boolean inside = Math.min(Math.min(u, 1 - u), Math.min(v, 1 - v)) > 0;
      if (inside && length < 6 * pixel && ink(u, v, 3) <= 1.5 * length) {
        add(u, v);
      }
    }
  }

  /** Searches the box between two corners, which no border crosses. */
  void search(Site low, Site high) {
    int reach = (int) ((high.u - low.u) / (TILE * pixel) / 2) + 1;
    if (isComplete()
        && !locus.holds(low)
        && ink((low.u + high.u) / 2, (low.v + high.v) / 2, reach) == 0) {
      Progress.checkCancelled();
      limit = spent + BOXES_PER_CELL;
      descend(low.u, low.v, high.u, high.v, locus.bound(low.u, low.v, high.u, high.v), 0);
    }
  }

  List<Path> found() {
    return found;
  }

  boolean isComplete() {
    return spent < BUDGET;
  }

  private boolean descend(double u0, double v0, double u1, double v1, Bounds[] first, int depth) {
    if (spent++ > limit) {
      return false;
    }
    Bounds[] bounds = depth == 0 ? first : locus.bound(u0, v0, u1, v1);
    int[] signs = locus.signs(bounds);
    if (!locus.condition().mayHold(signs)) {
      return false;
    }
    double u = (u0 + u1) / 2;
    double v = (v0 + v1) / 2;
    boolean last = u1 - u0 < smallest;
    boolean closing = true;
    for (int k = 0; k < signs.length; k++) {
      if (Integer.bitCount(signs[k]) > 1) {
        // Bounds close in on a zero, but not on a jump or a pole.
        double width = bounds[k].high() - bounds[k].low();
        closing &= bounds[k].smooth() || width < 0.25 * (first[k].high() - first[k].low());
        signs[k] &= Sign.ZERO;
      }
    }
    if (locus.holds(locus.at(u, v)) || (last && closing && locus.condition().mayHold(signs))) {
      add(u, v);
      return true;
    }
    if (last || (depth >= 6 && !closing)) {
      limit = last ? limit : spent;
      return false;
    }
    return descend(u0, v0, u, v, first, depth + 1)
        || descend(u, v0, u1, v, first, depth + 1)
        || descend(u0, v, u, v1, first, depth + 1)
        || descend(u, v, u1, v1, first, depth + 1);
  }

  private void add(double u, double v) {
    double end = u + (u < 0.5 ? 0.01 : -0.01) * pixel;
    found.add(new Path(new double[] {u, end}, new double[] {v, v}));
    inked.merge(tile(u, v, 0, 0), TILE * pixel, Double::sum);
  }

  /** The length of what is drawn within some tiles of a point. */
  private double ink(double u, double v, int reach) {
    double sum = 0;
    for (int i = -reach; i <= reach; i++) {
      for (int j = -reach; j <= reach; j++) {
        sum += inked.getOrDefault(tile(u, v, i, j), 0.0);
      }
    }
    return sum;
  }

  private long tile(double u, double v, int right, int up) {
    return Quadtree.key((int) (u / (TILE * pixel)) + right, (int) (v / (TILE * pixel)) + up);
  }
}
