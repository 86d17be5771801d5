package org.symplot.series.internal.curve;

import java.util.ArrayList;
import java.util.List;

/**
 * Drops the knots that only a proof needed, by Douglas and Peucker's method, which keeps peaks. Of
 * a crowded column only the highest and the lowest stay.
 */
final class Thinning {
  /** A longer stretch is halved, since the method is quadratic on periodic curves. */
  private static final int LONGEST = 256;

  private final Ruler ruler;
  private final List<Knot> knots;
  private final double[] exact;

  private Thinning(Ruler ruler, List<Knot> knots) {
    this.ruler = ruler;
    this.knots = knots;
    this.exact = new double[ruler.course.outputs];
  }

  static List<Knot> of(Refinement.Result result) {
    List<Knot> all = result.knots();
    Course course = result.ruler().course;
    for (Knot knot : all) {
      boolean end = knot.previous == knot || knot.next == knot;
      boolean border = knot.previous.defined != knot.defined || knot.next.defined != knot.defined;
      knot.pinned |= end || border || knot.link != null || knot.previous.link != null;
    }
    pinExtremes(all, course.outputs);
    List<Knot> left = new ArrayList<>();
    for (int from = 0, to = 0; from < all.size(); from = to) {
      int column = course.column(all.get(from).t);
      while (to < all.size() && course.column(all.get(to).t) == column) {
        to++;
      }
      List<Knot> part = all.subList(from, to);
      if (result.columns().isCrowded(column)) {
        pinExtremes(part, course.outputs);
        part.get(0).pinned |= column == 0 || !result.columns().isCrowded(column - 1);
        part.get(part.size() - 1).pinned |=
            column + 1 == course.columns || !result.columns().isCrowded(column + 1);
        part.stream().filter(knot -> knot.pinned).forEach(left::add);
      } else {
        left.addAll(part);
      }
    }
    Thinning thinning = new Thinning(result.ruler(), left);
    for (int from = 0, to = 1; to < left.size(); to++) {
      if (left.get(to).pinned) {
        thinning.simplify(from, to);
        from = to;
      }
    }
    return left.stream().filter(knot -> knot.pinned).toList();
  }

  private static void pinExtremes(List<Knot> knots, int outputs) {
    List<Knot> defined = knots.stream().filter(knot -> knot.defined).toList();
    for (int k = 0; k < outputs && !defined.isEmpty(); k++) {
      Knot lowest = defined.get(0);
      Knot highest = lowest;
      for (Knot knot : defined) {
        lowest = knot.places[k] < lowest.places[k] ? knot : lowest;
        highest = knot.places[k] > highest.places[k] ? knot : highest;
      }
      lowest.pinned = true;
      highest.pinned = true;
    }
  }

  private void simplify(int from, int to) {
    Knot left = knots.get(from);
    Knot right = knots.get(to);
    boolean upright = ruler.isUpright(left, right);
    int worst = from;
    double most = 1;
    for (int i = from + 1; i < to && left.defined; i++) {
      double bend =
          upright
              ? ruler.overshoot(left, knots.get(i), right, exact)
              : ruler.bend(left, knots.get(i), right, exact);
      if (!(bend <= most)) {
        most = bend;
        worst = i;
      }
    }
    if (worst > from) {
      int kept = to - from > LONGEST ? (from + to) / 2 : worst;
      knots.get(kept).pinned = true;
      simplify(from, kept);
      simplify(kept, to);
    }
  }
}
