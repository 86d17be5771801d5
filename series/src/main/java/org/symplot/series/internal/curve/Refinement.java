package org.symplot.series.internal.curve;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.symplot.numeric.internal.Progress;
import org.symplot.series.internal.curve.Segment.Proof;
import org.symplot.series.internal.curve.Singularities.Cut;
import org.symplot.series.internal.curve.Singularities.Finding;
import org.symplot.series.internal.curve.Singularities.Stranger;
import org.symplot.series.internal.source.Sampling;

/**
 * Bisects a curve for one view, until intervals prove each segment close to its chord. It works
 * breadth first, so that kernels get arrays and a budget that runs out is spread evenly.
 *
 * <p>Intervals may overestimate for ever, so below the width of a column straight samples are
 * believed, but for a pursuit: overestimation shrinks in both halves of a segment, whereas a hidden
 * spike stays in one, and that half is followed. Without intervals, a small bend that does not
 * shrink as a smooth one would is followed in the same way.
 */
final class Refinement {
  private static final int BUDGET = 600_000;
  private static final int SLOW_BUDGET = 3000;
  private static final long MOST_BOUNDS = 4_000_000;

  /** A second probe, where an S-shaped stretch that crosses its chord is furthest from it. */
  private static final double FLANK = 0.2113;

  /** A segment this many resolutions wide is not split. Rounding would make one pole several. */
  private static final double NARROWEST = 16;

  /** Within a column, doubts of fewer allowances are not pursued. */
  private static final double VISIBLE = 4;

  /** Until so many doubts have been pursued, both halves are. */
  private static final int THOROUGH_PURSUITS = 2000;

  /** The searches of a column, and what one counts for if it finds nothing. */
  private static final int MOST_SEARCHES = 9;

  private static final int IN_VAIN = 3;

  /** The splits that fill the envelope of a crowded column, and the most that perfect it. */
  private static final int FILL = 128;

  private static final int MOST_FILL = 512;

  /**
   * The outcome. The positions are where the budget ran out, and where rounding drowns the curve.
   */
  @SuppressWarnings("ArrayRecordComponent") // Made and used once, never compared.
  record Result(
      Ruler ruler, List<Knot> knots, Columns columns, double[] unresolved, double[] noisy) {}

  private final Ruler ruler;
  private final Course course;
  private final Prover prover;
  private final Singularities singularities;
  private final Columns columns;
  private final Chain chain;
  private final double[] exact;
  private final int budget;

  /** The least bend that is pursued without intervals, in allowances. */
  private final double faintest;

  private final long firstCall;
  private final DoubleStream.Builder unresolved = DoubleStream.builder();
  private final DoubleStream.Builder noisy = DoubleStream.builder();
  private int pursuits;

  Refinement(Ruler ruler, Prover prover, Knot[] start) {
    this.ruler = ruler;
    this.course = ruler.course;
    this.prover = prover;
    this.singularities = new Singularities(ruler, prover);
    this.columns = new Columns(ruler);
    this.chain = new Chain(start);
    this.exact = new double[course.outputs];
    this.budget = start.length + (course.slow ? SLOW_BUDGET : BUDGET);
    this.faintest = course.slow ? 0.1 : 0.004;
    this.firstCall = prover.calls();
  }

  Result run() {
    for (List<Segment> open = chain.take(); !open.isEmpty(); open = chain.take()) {
      round(open);
    }
    return new Result(
        ruler,
        chain.knots(),
        columns,
        unresolved.build().sorted().toArray(),
        noisy.build().sorted().toArray());
  }

  private void round(List<Segment> open) {
    Knot[] middles = probes(open, Sampling.PROBE);
    Knot[] flanks = probes(open, FLANK);
    for (int i = 0; i < middles.length; i++) {
      Progress.checkCancelled();
      if (open.get(i).isCurrent()) {
        judge(open.get(i), middles[i], flanks[i]);
      }
    }
    long wanted = open.stream().filter(segment -> segment.split != null).count();
    boolean spent = chain.size() + wanted > budget || prover.calls() - firstCall > MOST_BOUNDS;
    for (int i = 0; i < middles.length; i++) {
      Segment segment = open.get(i);
      Knot inner = segment.split;
      if (!segment.isCurrent() || (inner == null && !isPursued(segment))) {
        continue;
      }
      if (!spent) {
        split(segment, inner == null ? middles[i] : inner);
      } else if (inner != null) {
        unresolved.add(segment.left.t);
      }
    }
  }

  private Knot[] probes(List<Segment> open, double share) {
    return course.at(
        open.stream()
            .mapToDouble(each -> course.between(each.left.t, each.right.t, share))
            .toArray());
  }

  private void split(Segment segment, Knot inner) {
    if (inner.t > segment.left.t && inner.t < segment.right.t) {
      if (isFine(segment)) {
        columns.split(column(segment), segment.left, inner, segment.right);
      }
      chain.split(segment, inner);
    }
  }

  private void judge(Segment segment, Knot middle, Knot flank) {
    boolean defined = segment.left.defined;
    if (defined != segment.right.defined) {
      if (!isFine(segment)) {
        segment.split = middle;
      } else if (maySearch(segment)) {
        apply(segment, singularities.edge(segment.left, segment.right));
      }
    } else if (middle.defined != defined || flank.defined != defined) {
      if (!isFine(segment) || maySearch(segment)) {
        segment.split = middle.defined != defined ? middle : flank;
      } else if (defined) {
        sever(segment);
      }
    } else if (!defined) {
      judgeGap(segment, middle);
    } else if (!isFine(segment) || segment.proof != Proof.OPEN || !isSingular(segment, middle)) {
      judgeLine(segment, middle, flank);
    }
  }

  private void judgeGap(Segment segment, Knot middle) {
    if (!prover.over(segment.left.t, segment.right.t).isKnown() || prover.isEmpty()) {
      return;
    }
    if (!isFine(segment)) {
      segment.split = middle;
    } else if (maySearch(segment)) {
      singularities.island(segment.left, segment.right).ifPresent(found -> apply(segment, found));
    }
  }

  /**
   * Deals with a jump, pole or hole that intervals point to, or else settles the segment's proof.
   */
  private boolean isSingular(Segment segment, Knot middle) {
    int column = column(segment);
    prover.over(segment.left.t, segment.right.t);
    boolean known = prover.isKnown();
    segment.proof = prover.isWhole() ? Proof.WHOLE : Proof.BLIND;
    if (!prover.isSuspect()) {
      return false;
    }
    if (maySearch(segment)) {
      Optional<Finding> found = singularities.search(segment.left, segment.right);
      if (found.isPresent()) {
        segment.proof = Proof.OPEN;
        apply(segment, found.get());
        return true;
      }
      if (known && singularities.foundNothing()) {
        segment.proof = Proof.WHOLE;
      } else {
        columns.searches[column] += IN_VAIN;
      }
    } else if (known && prover.mayBreak() && 2 * columns.breaks[column] > MOST_SEARCHES) {
      shatter(segment, middle);
      return true;
    }
    return false;
  }

  /** Where jumps are too many to find, only what is proven whole or too small to see is joined. */
  private void shatter(Segment segment, Knot middle) {
    int column = column(segment);
    segment.proof = Proof.OPEN;
    if (prover.size(ruler) <= 2 * VISIBLE) {
      return;
    }
    if (columns.splits[column] < (chain.size() < budget / 20 ? MOST_FILL : FILL / 4)) {
      segment.split = middle;
    } else {
      sever(segment);
    }
  }

  private void sever(Segment segment) {
    segment.left.link = Break.Kind.JUMP;
    segment.left.jumps = -1;
    columns.shattered[column(segment)] = true;
  }

  private void judgeLine(Segment segment, Knot middle, Knot flank) {
    boolean fine = isFine(segment);
    if (fine && columns.isCrowded(column(segment))) {
      fill(segment, middle, flank);
      return;
    }
    double bend = bend(segment, middle, flank, exact);
    if (isNarrowest(segment)) {
      if (segment.proof == Proof.BLIND && bend > faintest) {
        isBroken(segment, segment.left.t, segment.right.t);
      }
    } else if (bend > 1) {
      if (fine) {
        judgeBend(segment, middle, flank);
      } else {
        segment.split = middle;
      }
    } else if (segment.proof == Proof.BLIND) {
      segment.doubt = bend;
    } else if (prover.over(segment.left.t, segment.right.t).isWhole()) {
      segment.proof = Proof.WHOLE;
      double doubt = prover.doubt(ruler, segment.left, segment.right);
      segment.doubt = fine ? doubt : 0;
      segment.split = !fine && doubt > 1 ? middle : null;
    } else if (segment.proof == Proof.WHOLE) {
      segment.doubt = Double.POSITIVE_INFINITY;
    } else if (prover.isKnown() || prover.isSuspect()) {
      segment.split = middle;
    } else {
      segment.proof = Proof.BLIND;
      segment.doubt = bend;
    }
  }

  private double bend(Segment segment, Knot middle, Knot flank, double[] noise) {
    Knot left = segment.left;
    Knot right = segment.right;
    return segment.proof == Proof.WHOLE && ruler.isUpright(left, right)
        ? Math.max(
            ruler.overshoot(left, middle, right, noise), ruler.overshoot(left, flank, right, noise))
        : Math.max(ruler.bend(left, middle, right, noise), ruler.bend(left, flank, right, noise));
  }

  /** A bend is followed unless rounding errors explain it. They may also hide a pole. */
  private void judgeBend(Segment segment, Knot middle, Knot flank) {
    boolean drowned = prover.beside(middle.t, 1).mayBreak();
    boolean noise = prover.isWhole() && bend(segment, middle, flank, prover.widths()) <= 1;
    if ((drowned || noise)
        && segment.proof == Proof.BLIND
        && prover.over(segment.left.t, segment.right.t).mayBreak()
        && isBroken(segment, middle.t, middle.t)) {
      return;
    }
    if (noise) {
      noisy.add(middle.t);
    } else {
      segment.split = middle;
    }
  }

  /** Cuts a segment if the limits around a stretch of it differ. */
  private boolean isBroken(Segment segment, double from, double to) {
    if (columns.examinations[column(segment)]++ >= 4 * MOST_SEARCHES) {
      return false;
    }
    Optional<Finding> found = singularities.around(from, to, faintest);
    found.ifPresent(cut -> apply(segment, cut));
    return found.isPresent();
  }

  /** In a crowded column, only a segment that may widen the envelope is split. */
  private void fill(Segment segment, Knot middle, Knot flank) {
    int column = column(segment);
    int splits = columns.splits[column];
    double byMiddle = columns.excess(column, middle.places, middle.places, 0);
    double byFlank = columns.excess(column, flank.places, flank.places, 0);
    if (splits >= MOST_FILL) {
      if (Math.max(byMiddle, byFlank) > 4 * VISIBLE) {
        unresolved.add(middle.t);
      }
    } else if (Math.max(byMiddle, byFlank) > 1) {
      segment.split = byMiddle > byFlank ? middle : flank;
    } else if (splits < FILL && bend(segment, middle, flank, exact) > 1) {
      segment.split = middle;
    } else if (segment.proof == Proof.WHOLE) {
      prover.over(segment.left.t, segment.right.t);
      double excess = columns.excess(column, prover.low, prover.high, splits < FILL ? 0 : 0.6);
      segment.split = excess > VISIBLE ? middle : null;
    }
  }

  private boolean isPursued(Segment segment) {
    double doubt = segment.doubt;
    if (segment.proof == Proof.BLIND) {
      return doubt > faintest
          && doubt > 0.4 * segment.parentDoubt
          && doubt >= 0.8 * segment.siblingDoubt();
    }
    if (doubt <= VISIBLE) {
      return false;
    }
    int splits = columns.splits[column(segment)];
    return pursuits++ < THOROUGH_PURSUITS
        || (doubt >= segment.siblingDoubt() && splits < MOST_FILL / 2)
        || (doubt > 0.7 * segment.parentDoubt && splits < FILL / 4);
  }

  private void apply(Segment segment, Finding finding) {
    int column = column(segment);
    columns.searches[column]++;
    if (finding instanceof Stranger stranger) {
      segment.split = stranger.knot();
    } else if (finding instanceof Cut cut) {
      Break.Kind kind = cut.before().link;
      columns.breaks[column] += kind == Break.Kind.JUMP || kind == Break.Kind.POLE ? 1 : 0;
      chain.splice(segment, cut);
    }
  }

  private boolean maySearch(Segment segment) {
    return columns.searches[column(segment)] < MOST_SEARCHES;
  }

  private boolean isFine(Segment segment) {
    return course.width(segment.left.t, segment.right.t) <= 1 || isNarrowest(segment);
  }

  private boolean isNarrowest(Segment segment) {
    return segment.right.t - segment.left.t <= NARROWEST * course.resolution(segment.left.t)
        && (course.width(segment.left.t, segment.right.t) <= 1.0 / NARROWEST
            || segment.right.t - segment.left.t <= 4 * Math.ulp(segment.left.t));
  }

  private int column(Segment segment) {
    return course.column(segment.left.t);
  }
}
