package org.symplot.series.internal.curve;

import org.jspecify.annotations.Nullable;

/** A stretch between two neighbouring knots that has yet to be judged. */
final class Segment {
  /** What is known of jumps, poles and holes in a segment. Its halves inherit it. */
  enum Proof {
    /** Intervals have not been asked, or only about a wide stretch. */
    OPEN,
    /** There are none. */
    WHOLE,
    /** Intervals cannot tell, so samples must. */
    BLIND
  }

  final Knot left;
  final Knot right;
  final double parentDoubt;
  Proof proof;
  @Nullable Segment sibling;

  /**
   * How far it may be off in allowances, if it is narrow or blind, and its samples look straight.
   */
  double doubt;

  /** Where it is to be split for certain. */
  @Nullable Knot split;

  Segment(Knot left, Knot right, Proof proof, double parentDoubt) {
    this.left = left;
    this.right = right;
    this.proof = proof;
    this.parentDoubt = parentDoubt;
  }

  /** Whether its knots are still neighbours. A singular place nearby may have displaced them. */
  boolean isCurrent() {
    return left.next == right && right.previous == left && left.link == null;
  }

  double siblingDoubt() {
    return sibling == null ? 0 : sibling.doubt;
  }
}
