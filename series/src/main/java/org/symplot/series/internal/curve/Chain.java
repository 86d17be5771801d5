package org.symplot.series.internal.curve;

import java.util.ArrayList;
import java.util.List;
import org.symplot.series.internal.curve.Segment.Proof;
import org.symplot.series.internal.curve.Singularities.Cut;

/** The knots of a curve in order, and the segments between them that are still to be judged. */
final class Chain {
  private Knot first;
  private int size;
  private List<Segment> open = new ArrayList<>();

  Chain(Knot[] knots) {
    first = knots[0];
    size = knots.length;
    for (int i = 1; i < knots.length; i++) {
      reopen(knots[i - 1], knots[i - 1].chain(knots[i]));
    }
  }

  /** The number of knots that it has ever had. */
  int size() {
    return size;
  }

  /** Hands over the open segments. */
  List<Segment> take() {
    List<Segment> taken = open;
    open = new ArrayList<>();
    taken.removeIf(segment -> !segment.isCurrent());
    return taken;
  }

  void split(Segment segment, Knot inner) {
    segment.left.chain(inner).chain(segment.right);
    Segment lower = new Segment(segment.left, inner, segment.proof, segment.doubt);
    Segment upper = new Segment(inner, segment.right, segment.proof, segment.doubt);
    lower.sibling = upper;
    upper.sibling = lower;
    open.add(lower);
    open.add(upper);
    size++;
  }

  /** Puts in a cut that was found in a segment, in place of all knots that it covers. */
  void splice(Segment segment, Cut cut) {
    Knot before = cut.before();
    Knot after = before.chain(cut.after());
    Knot lower = segment.right;
    while (lower.t >= before.t && lower.previous != lower) {
      lower = lower.previous;
    }
    Knot upper = segment.left;
    while (upper.t <= after.t && upper.next != upper) {
      upper = upper.next;
    }
    boolean starts = lower.t >= before.t;
    boolean ends = upper.t <= after.t;
    Knot last = ends ? upper : upper.previous;
    if (!ends) {
      after.link = last.link;
      after.jumps = last.jumps;
    }
    for (Knot gone = starts ? lower : lower.next; gone.t <= after.t; ) {
      inherit(cut, gone, gone != last);
      Knot following = gone.next;
      gone.previous = gone;
      gone.next = gone;
      if (gone == last) {
        break;
      }
      gone = following;
    }
    if (starts) {
      first = before;
    } else {
      reopen(lower, lower.chain(before));
    }
    if (!ends) {
      reopen(after, after.chain(upper));
    }
    size += 2;
  }

  /** What was known of a displaced knot is not lost. */
  private static void inherit(Cut cut, Knot gone, boolean linkGoesToo) {
    Knot heir = gone.t == cut.after().t ? cut.after() : cut.before();
    heir.poles |= heir.defined ? gone.poles : 0;
    if (linkGoesToo && gone.link != null && cut.before().link == Break.Kind.SEAM) {
      cut.before().link = gone.link;
      cut.before().jumps = gone.jumps;
    }
  }

  List<Knot> knots() {
    List<Knot> knots = new ArrayList<>(List.of(first));
    for (Knot knot = first; knot.next != knot; knot = knot.next) {
      knots.add(knot.next);
    }
    return knots;
  }

  private void reopen(Knot left, Knot right) {
    open.add(new Segment(left, right, Proof.OPEN, 0));
  }
}
