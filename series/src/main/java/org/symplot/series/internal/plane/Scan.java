package org.symplot.series.internal.plane;

import java.util.ArrayList;
import java.util.List;
import org.symplot.series.internal.source.Sampling;

/**
 * Finds where one function changes its sign or touches zero on a short straight line, and tells
 * roots from poles, jumps and the edge of its domain. Places run from 0 to 1 along the line.
 */
final class Scan {
  /**
   * @param after the sign from here on
   * @param root whether the function reaches zero here
   */
  record Change(int function, double place, int after, boolean root) {}

  /** Rounding splits a double root by the square root of the precision. Closer changes are one. */
  private static final double BLUR = 1e-7;

  private static final double GOLDEN = 0.3819660112501051;
  private static final int MOST_SPLITS = 48;
  private static final int SECANT_STEPS = 12;

  private final Field field;
  private final double level;
  private final int function;
  private final Site from;
  private final Site to;
  private final double length;
  private final double pixel;
  private final double tiny;
  private final List<Change> found = new ArrayList<>();
  private int splits;

  Scan(Locus locus, int function, Site from, Site to, double pixel) {
    this.field = locus.fields().get(function);
    this.level = locus.level();
    this.function = function;
    this.from = from;
    this.to = to;
    this.length = from.distance(to);
    this.pixel = pixel / length;
    this.tiny = field.resolution() / length;
  }

  /** The changes in order. They lead from the sign at the start to the sign at the end. */
  List<Change> changes(boolean thorough) {
    if (thorough && !field.isSlow()) {
      isolate(0, from.values[function], 1, to.values[function]);
    } else {
      locate(0, from.values[function], 1, to.values[function], false);
    }
    return merged();
  }

  /** The same for a function that is known to be smooth and monotone along the line. */
  List<Change> onlyChange() {
    if (Sign.of(from.values[function]) != Sign.of(to.values[function])) {
      locate(0, from.values[function], 1, to.values[function], true);
    }
    return merged();
  }

  private List<Change> merged() {
    if (found.size() < 2) {
      return found;
    }
    // Near a multiple root the function is zero, to within rounding, on a strip with ragged edges.
    boolean strip = found.stream().anyMatch(change -> change.after() == Sign.ZERO);
    double blur = strip ? pixel / 4 : BLUR / length;
    List<Change> merged = new ArrayList<>();
    int before = Sign.of(from.values[function]);
    for (int next = 0; next < found.size(); ) {
      double place = found.get(next).place();
      boolean root = false;
      for (; next < found.size() && found.get(next).place() - place <= blur; next++) {
        root |= found.get(next).root();
      }
      int after = found.get(next - 1).after();
      if (root || after != before) {
        merged.add(new Change(function, (place + found.get(next - 1).place()) / 2, after, root));
      }
      before = after;
    }
    return merged;
  }

  /** Bisects by intervals until a piece has one sign, is monotone, or is too short to matter. */
  private void isolate(double a, double atA, double b, double atB) {
    boolean alike = Sign.of(atA) == Sign.of(atB);
    boolean smooth = false;
    boolean simple = false;
    if (field.isProven()) {
      Bounds bounds = bound(a, b);
      smooth = bounds.smooth();
      simple =
          Integer.bitCount(bounds.signs(level)) == 1
              || (from.v == to.v && bounds.monotoneU())
              || (from.u == to.u && bounds.monotoneV());
    }
    if (simple) {
      if (!alike) {
        locate(a, atA, b, atB, smooth);
      }
      return;
    }
    double middle = a + Sampling.PROBE * (b - a);
    double atMiddle = at(middle);
    boolean flat = alike && atA == 0 && atMiddle == 0;
    if (field.isProven()
        && !flat
        && b - a > pixel * (smooth ? 1 : 1e-3)
        && splits++ < MOST_SPLITS) {
      isolate(a, atA, middle, atMiddle);
      isolate(middle, atMiddle, b, atB);
    } else if (!alike || Sign.of(atMiddle) != Sign.of(atA)) {
      locate(a, atA, middle, atMiddle, smooth);
      locate(middle, atMiddle, b, atB, smooth);
    } else if (Math.abs(atA) > 0) {
      descend(a, atA, middle, atMiddle, b, atB, smooth);
    }
  }

  /**
   * Between ends of one sign, follows the magnitude downhill by golden-section search, which needs
   * no derivative and so finds the tip of |f| as well as that of f².
   */
  private void descend(
      double a, double atA, double middle, double atMiddle, double b, double atB, boolean smooth) {
    double sign = Math.signum(atA);
    double left = a;
    double right = b;
    double atLeft = sign * atA;
    double atRight = sign * atB;
    double best = middle;
    double least = sign * atMiddle;
    if (Math.min(atLeft, atRight) <= least) {
      // The lowest sample is an end, so there is a dip only if the way in from it leads down.
      double end = Math.min(atLeft, atRight);
      if (end > 2 * (Math.max(Math.max(atLeft, atRight), least) - end)) {
        return;
      }
      best = atLeft < atRight ? a + 1e-5 * (b - a) : b - 1e-5 * (b - a);
      least = sign * at(best);
      if (least >= end) {
        return;
      }
    }
    while (least > 0 && right - left > 4 * tiny) {
      if (least > 16 * (Math.max(atLeft, atRight) - least)) {
        return;
      }
      double trial = best + GOLDEN * ((best - left > right - best ? left : right) - best);
      double value = sign * at(trial);
      boolean better = !(value >= least);
      if ((trial < best) == better) {
        right = better ? best : trial;
        atRight = better ? least : value;
      } else {
        left = better ? best : trial;
        atLeft = better ? least : value;
      }
      best = better ? trial : best;
      least = better ? value : least;
    }
    if (!(least >= 0)) {
      locate(a, atA, best, sign * least, smooth);
      locate(best, sign * least, b, atB, smooth);
    } else if (least == 0 || touches(left, best, right, least, smooth)) {
      found.add(new Change(function, best, Sign.of(atA), true));
    }
  }

  private boolean touches(double left, double best, double right, double least, boolean smooth) {
    if (smooth) {
      return (bound(left, right).signs(level) & Sign.ZERO) != 0;
    }
    double step = Math.max(16 * tiny, 1e-3 * pixel);
    return 20 * least < Math.min(Math.abs(at(best - step)), Math.abs(at(best + step)));
  }

  /** Finds a change between two places, if their signs differ. */
  private void locate(double a, double atA, double b, double atB, boolean smooth) {
    if (Sign.of(atA) == Sign.of(atB)) {
      return;
    }
    boolean opposite = (Sign.of(atA) | Sign.of(atB)) == (Sign.NEGATIVE | Sign.POSITIVE);
    double root = opposite && Double.isFinite(atA - atB) ? secant(a, atA, b, atB) : Double.NaN;
    if (Double.isNaN(root)) {
      bisect(a, atA, b, atB, smooth);
    } else {
      found.add(new Change(function, root, Sign.of(atB), true));
    }
  }

  /** The secant method, which takes few steps to a simple root. It gives NaN for anything else. */
  private double secant(double a, double atA, double b, double atB) {
    double small = 1e-3 * Math.min(Math.abs(atA), Math.abs(atB));
    double last = a;
    double atLast = atA;
    double place = b;
    double value = atB;
    for (int step = 0; step < SECANT_STEPS; step++) {
      double next = place - (place - last) * (value / (value - atLast));
      if (!(next >= a && next <= b)) {
        break;
      }
      if (Math.abs(next - place) <= 4 * tiny && Math.abs(value) <= small) {
        return next;
      }
      last = place;
      atLast = value;
      place = next;
      value = at(place);
      if (value == 0) {
        return place;
      }
    }
    return Double.NaN;
  }

  private void bisect(double start, double atStart, double end, double atEnd, boolean smooth) {
    double a = start;
    double b = end;
    double atA = atStart;
    double atB = atEnd;
    while (b - a > tiny) {
      double middle = (a + b) / 2;
      double value = at(middle);
      if (Sign.of(value) == Sign.of(atStart)) {
        a = middle;
        atA = value;
      } else if (Sign.of(value) == Sign.of(atEnd) || splits++ > MOST_SPLITS) {
        b = middle;
        atB = value;
      } else {
        locate(a, atA, middle, value, smooth);
        locate(middle, value, b, atB, smooth);
        return;
      }
    }
    found.add(new Change(function, (a + b) / 2, Sign.of(atEnd), smooth || isRoot(a, atA, b, atB)));
  }

  /**
   * Across a root the step shrinks with the bracket. Across a jump it stays, and a pole's grows.
   */
  private boolean isRoot(double a, double atA, double b, double atB) {
    if (!Double.isFinite(atA) || !Double.isFinite(atB)) {
      return Double.isFinite(atA) ? tendsToZero(a, -tiny) : tendsToZero(b, tiny);
    }
    double step = Math.abs(atB - atA);
    double wider = Math.max(16 * tiny, Math.sqrt(tiny));
    double ends = Math.max(Math.abs(from.values[function]), Math.abs(to.values[function]));
    return step < 0.5 * Math.abs(at(b + wider) - at(a - wider))
        || (step < 1e-7 * ends && Double.isFinite(ends));
  }

  /**
   * Whether the function runs into zero at the edge of its domain, as a square root does, or heads
   * for it without slowing down, as a logarithm does that meets it too near the edge to be seen.
   */
  private boolean tendsToZero(double edge, double inwards) {
    double near = Math.abs(at(edge + 4 * inwards));
    double farther = Math.abs(at(edge + 400 * inwards));
    double fall = farther - near;
    double earlierFall = Math.abs(at(edge + 40_000 * inwards)) - farther;
    return fall > 1e-6 * near && (near < fall || (earlierFall > 0 && fall > 0.85 * earlierFall));
  }

  private double at(double place) {
    return field.above(level, from.u + place * (to.u - from.u), from.v + place * (to.v - from.v));
  }

  private Bounds bound(double a, double b) {
    double u0 = from.u + a * (to.u - from.u);
    double v0 = from.v + a * (to.v - from.v);
    double u1 = from.u + b * (to.u - from.u);
    double v1 = from.v + b * (to.v - from.v);
    return field.bound(Math.min(u0, u1), Math.min(v0, v1), Math.max(u0, u1), Math.max(v0, v1));
  }
}
