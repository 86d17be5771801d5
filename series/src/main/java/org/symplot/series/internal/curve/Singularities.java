package org.symplot.series.internal.curve;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds jumps, poles, holes, islands and the edges of gaps within a column, and says what they are.
 */
final class Singularities {
  /** The boxes that one search may bound: a few descents to the resolution of a double. */
  private static final int MOST_BOXES = 400;

  /** A jump must be this many times the uncertainty of the limits on its sides. */
  private static final double CERTAIN = 4;

  private static final double SURROUNDINGS = 32;

  /** What a search has found. */
  sealed interface Finding {}

  /** A sample that is defined where its surroundings are not, or the reverse. */
  record Stranger(Knot knot) implements Finding {}

  /**
   * A singular place between two knots, which are to replace whatever lies from one to the other.
   */
  record Cut(Knot before, Knot after) implements Finding {}

  private record Spot(double from, double to) {}

  private final Ruler ruler;
  private final Course course;
  private final Prover prover;
  private int boxesLeft;
  private boolean cleared;

  Singularities(Ruler ruler, Prover prover) {
    this.ruler = ruler;
    this.course = ruler.course;
    this.prover = prover;
  }

  /** The first place between two defined knots that intervals cannot clear of suspicion. */
  Optional<Finding> search(Knot left, Knot right) {
    boxesLeft = MOST_BOXES;
    Spot spot = descend(left.t, right.t, false);
    cleared = spot == null && boxesLeft > 0;
    if (spot == null) {
      return Optional.empty();
    }
    return spot.from == spot.to
        ? Optional.of(new Stranger(course.single(spot.from)))
        : examine(spot.from, spot.to, 0);
  }

  /** Whether the last search cleared its whole stretch of suspicion. */
  boolean foundNothing() {
    return cleared;
  }

  /** A defined sample between two that are not. */
  Optional<Finding> island(Knot left, Knot right) {
    boxesLeft = MOST_BOXES;
    return Optional.ofNullable(descend(left.t, right.t, true))
        .filter(spot -> spot.from > left.t && spot.from < right.t)
        .map(spot -> new Stranger(course.single(spot.from)));
  }

  /** Depth-first bisection of the boxes that may hold what is sought. */
  private @Nullable Spot descend(double a, double b, boolean island) {
    if (boxesLeft-- <= 0) {
      return null;
    }
    prover.over(a, b);
    if (island ? prover.isEmpty() : !prover.isSuspect()) {
      return null;
    }
    double middle = Course.middle(a, b);
    if ((b - a <= course.resolution(middle) && middle != 0) || middle <= a || middle >= b) {
      return island ? definedEnd(a, b) : new Spot(a, b);
    }
    if (!prover.isDefined() && prover.isKnown()) {
      prover.beside(middle, 1);
      if (island ? prover.isDefined() : prover.isEmpty()) {
        return new Spot(middle, middle);
      }
    }
    Spot first = descend(a, middle, island);
    return first != null ? first : descend(middle, b, island);
  }

  private @Nullable Spot definedEnd(double a, double b) {
    for (Knot end : course.at(a, b)) {
      if (end.defined) {
        return new Spot(end.t, end.t);
      }
    }
    return null;
  }

  /**
   * A break that samples alone point to. Near a pole many segments do so, and rounding moves it, so
   * it is examined with its surroundings.
   */
  Optional<Finding> around(double from, double to, double least) {
    double margin = SURROUNDINGS * Math.max(to - from, course.resolution(from));
    return examine(
            Math.max(course.span.low(), from - margin),
            Math.min(course.span.high(), to + margin),
            least)
        .filter(found -> found instanceof Cut cut && cut.before.link != Break.Kind.SEAM);
  }

  /**
   * Compares the limits on the two sides of a very short stretch.
   *
   * @param least the least jump that counts, in allowances
   */
  private Optional<Finding> examine(double from, double to, double least) {
    double step = Math.max(to - from, course.resolution(from));
    Approach below = new Approach(ruler, prover, from, -1, step, false);
    Approach above = new Approach(ruler, prover, to, 1, step, false);
    if (!below.isTrusted() || !above.isTrusted()) {
      return Optional.empty();
    }
    Knot before = below.end();
    Knot after = above.end();
    for (int k = 0; k < course.outputs; k++) {
      double doubt = CERTAIN * (below.uncertainty(k) + above.uncertainty(k));
      if (Math.abs(after.places[k] - before.places[k]) > doubt + least * ruler.unit(k)) {
        before.jumps |= 1 << k;
      }
    }
    if ((before.poles | after.poles) != 0) {
      before.link = Break.Kind.POLE;
    } else {
      before.link = before.jumps != 0 ? Break.Kind.JUMP : Break.Kind.SEAM;
    }
    return Optional.of(new Cut(before, after));
  }

  /** The edge between a defined knot and one that is not, to the last double that has a value. */
  Cut edge(Knot left, Knot right) {
    int side = left.defined ? -1 : 1;
    Knot inside = left.defined ? left : right;
    Knot outside = left.defined ? right : left;
    while (true) {
      double a = Math.min(inside.t, outside.t);
      double b = Math.max(inside.t, outside.t);
      boolean close = b - a <= course.resolution(a);
      double middle = close && (a >= 0 || b <= 0) ? ordinalMiddle(a, b) : Course.middle(a, b);
      if (middle <= a || middle >= b || (close && course.slow)) {
        break;
      }
      Knot probe = course.single(middle);
      inside = probe.defined ? probe : inside;
      outside = probe.defined ? outside : probe;
    }
    Approach approach =
        new Approach(ruler, prover, inside.t, side, course.resolution(inside.t), true);
    Knot end = approach.isTrusted() ? approach.end() : course.single(inside.t);
    Knot beyond = course.single(outside.t);
    Cut cut = side < 0 ? new Cut(end, beyond) : new Cut(beyond, end);
    cut.before.link = Break.Kind.GAP;
    return cut;
  }

  /** The double with as many between it and a as between it and b, which have one sign. */
  private static double ordinalMiddle(double a, double b) {
    long sum = Double.doubleToLongBits(Math.abs(a)) + Double.doubleToLongBits(Math.abs(b));
    return Math.copySign(Double.longBitsToDouble(sum >>> 1), a + b);
  }
}
