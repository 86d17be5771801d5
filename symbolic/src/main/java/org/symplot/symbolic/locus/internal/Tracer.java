package org.symplot.symbolic.locus.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;

/**
 * Fills in slices between given ones until the branches are certain and straight. An interval is
 * split, and its three slices are matched. It is kept if no root has moved much against any other,
 * so that the matching cannot be in doubt, and if each middle root lies close to its chord.
 */
final class Tracer {
  private static final int MAX_SLICES = 100_000;

  /** The largest sag as a share of the chord. */
  private static final double BEND = 0.02;

  /** Turns that are smaller than this share of a root's size are followed only for a view. */
  private static final double DETAIL = 1e-6;

  /** A search looks for a second meeting down to this share of the range from the first. */
  private static final double NEXT_MEETING = 1e-7;

  private final Family family;
  private final Sheet sheet;
  private final double far;
  private final @Nullable Focus focus;

  /** The width of the range if meetings and crossings are to be found, and else infinite. */
  private final double searched;

  private final List<Slice> slices = new ArrayList<>();
  private final BitSet jumps = new BitSet();

  private Tracer(Family family, Sheet sheet, double far, @Nullable Focus focus, double searched) {
    this.family = family;
    this.sheet = sheet;
    this.far = far;
    this.focus = focus;
    this.searched = searched;
  }

  /**
   * The branches through these slices, which ascend and include each meeting of branches.
   *
   * @param far branches are not followed further from the origin
   * @param focus without one, each part is as fine as its own size asks
   */
  static Trace follow(
      Family family, Sheet sheet, List<Slice> seeds, double far, @Nullable Focus focus) {
    return new Tracer(family, sheet, far, focus, Double.POSITIVE_INFINITY).through(seeds);
  }

  /** Closes in on each meeting of branches and each crossing of the boundary. */
  static Trace search(Family family, Sheet sheet, List<Slice> seeds, double far) {
    double width = seeds.get(seeds.size() - 1).parameter - seeds.get(0).parameter;
    return new Tracer(family, sheet, far, null, width).through(seeds);
  }

  private Trace through(List<Slice> seeds) {
    Slice last = seeds.get(0);
    slices.add(last);
    for (Slice seed : seeds.subList(1, seeds.size())) {
      last = walk(last, seed);
    }
    return new Trace(List.copyOf(slices), jumps, sheet, far);
  }

  /** Adds the slices after the first, and returns the end in their order. */
  private Slice walk(Slice from, Slice end) {
    if (slices.size() > MAX_SLICES) {
      throw new InputException(
          "The poles change too often to be followed in "
              + MAX_SLICES
              + " steps, which is the limit. Use a narrower range or a lower order.");
    }
    double parameter = family.between(from.parameter, end.parameter);
    if (Double.isNaN(parameter)) {
      Slice to = Matching.follow(from, end);
      jumps.set(slices.size(), family.jumps(from.parameter, end.parameter));
      slices.add(to);
      return to;
    }
    Slice middle = Matching.follow(from, family.solve(parameter, from.betterGuess(end)));
    Slice to = Matching.follow(middle, end);
    if (!isSettled(from, middle, to)) {
      return walk(walk(from, middle), end);
    }
    slices.add(middle);
    slices.add(to);
    return to;
  }

  private boolean isSettled(Slice a, Slice m, Slice b) {
    int[] near =
        IntStream.range(0, a.roots.length)
            .filter(i -> !(isFar(a, i) && isFar(m, i) && isFar(b, i)))
            .toArray();
    boolean narrow = !(b.parameter - a.parameter > NEXT_MEETING * searched);
    for (int i : near) {
      if (!isStraight(a, m, b, i)) {
        return false;
      }
      for (int k = 0; near[k] < i; k++) {
        int j = near[k];
        boolean meet = narrow && (a.coincide(i, j) || b.coincide(i, j));
        if (!meet && (a.shiftsAgainst(m, i, j) || m.shiftsAgainst(b, i, j))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isFar(Slice slice, int i) {
    return !(sheet.place(slice.roots[i]).abs() <= far);
  }

  private boolean isStraight(Slice a, Slice m, Slice b, int i) {
    Complex from = sheet.place(a.roots[i]);
    Complex middle = sheet.place(m.roots[i]);
    Complex to = sheet.place(b.roots[i]);
    if (!(from.isFinite() && middle.isFinite() && to.isFinite())) {
      return false;
    }
    double chord = to.subtract(from).abs();
    double sag = Chord.sag(middle, from, to);
    double size = Math.max(from.abs(), to.abs());
    double error = Math.max(Math.max(a.errors[i], m.errors[i]), b.errors[i]);
    double noise = 100 * (sheet.power() == 1 ? error : 0) + 1e-14 * size;
    if (sag > Math.max(Math.max(BEND * chord, DETAIL * size), noise)) {
      return false;
    }
    boolean inside = sheet.holds(m.roots[i]);
    boolean leaves = sheet.holds(a.roots[i]) != inside || sheet.holds(b.roots[i]) != inside;
    if (focus != null) {
      double remoteness = focus.remoteness(from, to);
      double tolerance = Math.max(focus.tolerance() * remoteness, noise);
      return leaves
          ? chord <= Math.max(tolerance, 1e-3 * Math.min(size, focus.radius()))
          : !inside
              || (sag <= tolerance && chord <= Math.max(focus.radius() * remoteness / 3, noise));
    }
    if (leaves) {
      return chord <= 0.02 * size;
    }
    return !inside || Double.isInfinite(searched) || keepsItsSide(from, middle, to, noise);
  }

  /** Also false where the branch bends enough to dip across the boundary between the points. */
  private boolean keepsItsSide(Complex from, Complex middle, Complex to, double noise) {
    double[] excess = Stream.of(from, middle, to).mapToDouble(sheet::excess).toArray();
    if (Arrays.stream(excess).map(Math::signum).distinct().count() > 1) {
      return false;
    }
    double clearance = Arrays.stream(excess).map(Math::abs).min().orElseThrow();
    double share = Math.max(0, Math.min(1, Chord.along(middle, from, to)));
    double bend = Math.abs(excess[1] - excess[0] - share * (excess[2] - excess[0]));
    return bend <= noise || clearance >= 4 * bend;
  }
}
