package org.symplot.numeric.kernel.internal.interval;

/** Conditions and choices. One that is not decided on the box is a suspected jump. */
public enum Logic implements Rule {
  LESS,
  LESS_EQUAL,
  EQUAL,
  NOT,
  AND,
  OR,
  /** Of (test, then, else). */
  SELECT,
  /**
   * Of (witness, general, special), where the last is a tighter form of the same function that
   * holds if the witness is zero throughout the box.
   */
  UNLESS_ZERO,
  /** Of (value, witness): the value, but undefined where the witness is. */
  GUARDED,
  /** The first operand. The others serve the function that stands in for it at numbers. */
  FIRST;

  @Override
  public void bound(Cell y) {
    Cell a = y.a;
    Cell b = y.b;
    switch (this) {
      case LESS -> decide(y, a.hi < b.lo, a.lo >= b.hi);
      case LESS_EQUAL -> decide(y, a.hi <= b.lo, a.lo > b.hi);
      case EQUAL ->
          decide(y, a.isPoint() && b.isPoint() && a.lo == b.lo, a.hi < b.lo || b.hi < a.lo);
      case NOT -> decide(y, a.isZero(), !a.contains(0));
      case AND -> connect(y, a, b, false);
      case OR -> connect(y, a, b, true);
      case SELECT -> select(y, a, b, y.operands[2]);
      case UNLESS_ZERO -> take(y, isZero(a) ? y.operands[2] : b, a.flags & ~Cell.BREAK);
      case FIRST -> take(y, a, 0);
      case GUARDED -> take(y, a, b.flags & ~Cell.BREAK);
    }
  }

  private static boolean isZero(Cell x) {
    return x.isZero() && !x.has(Cell.EMPTY);
  }

  /** A condition that is decided is constant, whatever jumps its operands have. */
  private static void decide(Cell y, boolean always, boolean never) {
    y.set(always ? 1 : 0, never ? 0 : 1);
    if (always || never) {
      y.flags &= ~Cell.BREAK;
    } else {
      y.suspectBreak(y);
    }
  }

  /** One operand with the {@code dominant} truth value settles the result, even beside NaN. */
  private static void connect(Cell y, Cell a, Cell b, boolean dominant) {
    boolean possible = mayBe(a, dominant) || mayBe(b, dominant);
    boolean avoidable = mayBe(a, !dominant) && mayBe(b, !dominant);
    if (isAlways(a, dominant) || isAlways(b, dominant)) {
      y.fix(dominant ? 1 : 0);
    } else if (possible || avoidable) {
      y.flags &= ~Cell.EMPTY;
      decide(y, dominant ? !avoidable : !possible, dominant ? !possible : !avoidable);
    } else {
      y.empty();
    }
  }

  private static boolean mayBe(Cell x, boolean truth) {
    return !x.has(Cell.EMPTY) && (truth ? !x.isZero() : x.contains(0));
  }

  private static boolean isAlways(Cell x, boolean truth) {
    return !x.has(Cell.GAP) && !mayBe(x, !truth);
  }

  private static void select(Cell y, Cell test, Cell then, Cell otherwise) {
    if (test.has(Cell.EMPTY)) {
      y.flags = test.flags;
      y.empty();
    } else if (test.isZero() || !test.contains(0)) {
      take(y, test.isZero() ? otherwise : then, test.flags & ~Cell.BREAK);
    } else if (then.has(Cell.EMPTY) || otherwise.has(Cell.EMPTY)) {
      // What has values is one branch alone, so this is the edge of a domain and no jump.
      int others = y.flags & (Cell.GAP | Cell.ESCAPED | Cell.UNKNOWN);
      take(y, then.has(Cell.EMPTY) ? otherwise : then, others);
    } else {
      y.set(then).include(otherwise.lo, otherwise.hi);
      y.suspectBreak(test);
    }
  }

  private static void take(Cell y, Cell branch, int flags) {
    y.set(branch);
    y.flags = branch.flags | flags;
    y.nonZero = branch.nonZero;
  }

  @Override
  public void differentiate(Cell y, int operand) {
    y.partial.set(isTaken(y, operand) ? 1 : 0);
    if (this == UNLESS_ZERO && operand == 0 && isZero(y.a)) {
      // The special form says nothing of directions in which the witness changes.
      y.partial.entire();
    }
  }

  private boolean isTaken(Cell y, int operand) {
    return switch (this) {
      case SELECT ->
          operand > 0 && mayBe(y.a, operand == 1) && !y.operands[operand].has(Cell.EMPTY);
      case UNLESS_ZERO -> operand == (isZero(y.a) ? 2 : 1);
      case GUARDED, FIRST -> operand == 0;
      default -> false;
    };
  }

  @Override
  public boolean isSelective() {
    return this == AND || this == OR || this == SELECT || this == UNLESS_ZERO;
  }

  @Override
  public double error() {
    return 0;
  }
}
