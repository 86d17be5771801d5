package org.symplot.series.internal.volume;

import org.jspecify.annotations.Nullable;
import org.symplot.series.internal.volume.Breaks.Reach;
import org.symplot.series.internal.volume.Segments.Segment;

/** Locates the first break along a segment by interval bisection, and confirms it by samples. */
final class BreakSearch {
  private static final int DEPTH = 24;
  private static final int MOST_BOUNDS = 8 * DEPTH;
  private static final int MOST_FALSE_ALARMS = 4;

  /** Across a bracket this many times wider, a continuous function changes clearly more. */
  private static final double WIDER = 64;

  private final Field field;
  private final Bounds bounds;
  private final Segment line;
  private final boolean gapsToo;
  private @Nullable Reach beyond;
  private int boundsLeft = MOST_BOUNDS;
  private int alarmsLeft = MOST_FALSE_ALARMS;

  BreakSearch(Field field, Bounds bounds, Segment line, boolean gapsToo) {
    this.field = field;
    this.bounds = bounds;
    this.line = line;
    this.gapsToo = gapsToo;
  }

  /** The last point before a break on the way from one fraction of the segment to another. */
  @Nullable Reach first(double from, double to) {
    return search(from, to, 0);
  }

  /** The first point after the last break of the segment, once its first break has been found. */
  Reach last() {
    Reach after = beyond;
    if (after != null && Double.isFinite(after.value()) && isUnbroken(after.fraction(), 1)) {
      return after;
    }
    Reach found = new BreakSearch(field, bounds, line, gapsToo).first(1, 0);
    return found == null ? new Reach(1, line.highValue) : found;
  }

  private @Nullable Reach search(double from, double to, int depth) {
    if (boundsLeft-- <= 0 || alarmsLeft == 0 || isUnbroken(from, to)) {
      return null;
    }
    if (depth == DEPTH) {
      return confirm(from, to);
    }
    double middle = (from + to) / 2;
    Reach found = search(from, middle, depth + 1);
    return found != null ? found : search(middle, to, depth + 1);
  }

  private boolean isUnbroken(double from, double to) {
    bounds.boundBetween(line.at(from), line.at(to));
    return gapsToo ? bounds.isWhole() : bounds.isContinuous();
  }

  private @Nullable Reach confirm(double from, double to) {
    double width = to - from;
    double[] fractions = {from - width, to + width, from - WIDER * width, to + WIDER * width};
    double[][] columns = new double[3][fractions.length];
    for (int k = 0; k < fractions.length; k++) {
      fractions[k] = Math.max(0, Math.min(1, fractions[k]));
      for (int axis = 0; axis < 3; axis++) {
        columns[axis][k] = line.at(axis, fractions[k]);
      }
    }
    double[] values = field.at(columns);
    boolean closes = Math.abs(values[1] - values[0]) <= Math.abs(values[3] - values[2]) / 2;
    if (closes || !Double.isFinite(values[0])) {
      alarmsLeft--;
      return null;
    }
    beyond = new Reach(fractions[1], values[1]);
    return new Reach(fractions[0], values[0]);
  }
}
