package org.symplot.series.internal.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The points of the unit square where some functions, each less a level, meet a condition.
 *
 * @param stroked whether a jump is a border to be drawn, as that of a predicate is
 */
record Locus(List<Field> fields, double level, Condition condition, boolean stroked) {
  /** Changes of two functions that lie this many resolutions apart happen at the same place. */
  private static final double TOGETHER = 64;

  boolean isProven() {
    return fields.stream().allMatch(Field::isProven);
  }

  boolean isSlow() {
    return fields.stream().anyMatch(Field::isSlow);
  }

  long work() {
    long sum = 0;
    for (Field field : fields) {
      sum += field.work();
    }
    return sum;
  }

  Site at(double u, double v) {
    double[] values = new double[fields.size()];
    for (int k = 0; k < values.length; k++) {
      values[k] = fields.get(k).above(level, u, v);
    }
    return new Site(u, v, values);
  }

  boolean holds(Site site) {
    return condition.mayHold(site.signs());
  }

  Bounds[] bound(double u0, double v0, double u1, double v1) {
    Bounds[] bounds = new Bounds[fields.size()];
    Arrays.setAll(bounds, k -> fields.get(k).bound(u0, v0, u1, v1));
    return bounds;
  }

  /** The bounds on a box with these corners, in which every function is monotone both ways. */
  Bounds[] between(Site... corners) {
    Bounds[] bounds = new Bounds[fields.size()];
    for (int k = 0; k < bounds.length; k++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (Site corner : corners) {
        low = Math.min(low, corner.values[k]);
        high = Math.max(high, corner.values[k]);
      }
      bounds[k] =
          new Bounds(Math.nextDown(low + level), Math.nextUp(high + level), true, true, true, true);
    }
    return bounds;
  }

  int[] signs(Bounds[] bounds) {
    int[] signs = new int[bounds.length];
    Arrays.setAll(signs, k -> bounds[k].signs(level));
    return signs;
  }

  /**
   * Where the border of the locus crosses a straight line, in order.
   *
   * @param thorough whether to look for more than the signs at the ends demand
   * @param monotone whether every function is proven to be so along the line
   */
  List<Crossing> crossings(Site from, Site to, double pixel, boolean thorough, boolean monotone) {
    List<Scan.Change> changes = new ArrayList<>();
    double together = 0;
    for (int k = 0; k < fields.size(); k++) {
      Scan scan = new Scan(this, k, from, to, pixel);
      changes.addAll(monotone ? scan.onlyChange() : scan.changes(thorough));
      together = Math.max(together, TOGETHER * fields.get(k).resolution());
    }
    if (changes.isEmpty()) {
      return List.of();
    }
    together = Math.min(together, pixel / 16) / from.distance(to);
    changes.sort(Comparator.comparingDouble(Scan.Change::place));
    List<Crossing> crossings = new ArrayList<>();
    int[] signs = from.signs();
    for (int next = 0; next < changes.size(); ) {
      Scan.Change first = changes.get(next);
      boolean before = condition.mayHold(signs);
      int[] there = signs.clone();
      boolean root = false;
      int function = first.function();
      for (;
          next < changes.size() && changes.get(next).place() - first.place() <= together;
          next++) {
        Scan.Change change = changes.get(next);
        signs[change.function()] = change.after();
        there[change.function()] = change.root() ? Sign.ZERO : change.after();
        root |= change.root();
        function = Math.min(function, change.function());
      }
      boolean border = condition.mayHold(signs) != before;
      boolean included = condition.mayHold(there);
      if (border || (root && included != before)) {
        crossings.add(
            new Crossing(
                from.u + first.place() * (to.u - from.u),
                from.v + first.place() * (to.v - from.v),
                function,
                stroke(root, included),
                !border));
      }
    }
    return crossings;
  }

  private Crossing.Stroke stroke(boolean root, boolean included) {
    if (stroked || (root && included)) {
      return Crossing.Stroke.SOLID;
    }
    return root ? Crossing.Stroke.DASHED : Crossing.Stroke.NONE;
  }
}
