package org.symplot.numeric.kernel.internal.interval;

/** The functions with jumps. Each is continuous on a box that lies within one of its pieces. */
public enum Jumping implements Rule {
  /** Any function that rises in steps, such as floor or sign. */
  STAIRS,
  MOD,
  /** Of (y, x). The cut along the negative x axis belongs to the upper side. */
  ATAN2;

  @Override
  public void bound(Cell y) {
    switch (this) {
      case STAIRS -> stairs(y, y.a);
      case MOD -> remainder(y, y.a, y.b);
      case ATAN2 -> angle(y, y.a, y.b);
    }
  }

  private static void stairs(Cell y, Cell x) {
    y.set(y.at(x.lo), y.at(x.hi));
    if (!y.isPoint()) {
      y.suspectBreak(x);
    }
  }

  private static void remainder(Cell y, Cell a, Cell b) {
    if (b.isZero()) {
      y.empty();
      return;
    }
    y.gapIf(b.contains(0) || !a.isBounded());
    Interval turns = turns(y.scratch.first, a, b);
    if (turns.isPoint() && !b.contains(0) && turns.isBounded()) {
      if (b.isPoint()) {
        // One rounding, as in the kernel, however large the dividend is.
        y.between(Math.fma(-turns.lo, b.lo, a.lo), Math.fma(-turns.lo, b.lo, a.hi), 0x1p-52);
      } else {
        y.set(b).multiply(-turns.lo).add(a);
      }
    } else {
      y.entire();
      y.suspectBreak(a.has(Cell.UNKNOWN) ? a : b);
    }
    y.clamp(Math.min(b.lo, 0), Math.max(b.hi, 0));
  }

  private static Interval turns(Interval into, Cell a, Cell b) {
    into.set(a).divide(b);
    return into.set(Math.floor(into.lo), Math.floor(into.hi));
  }

  private static void angle(Cell result, Cell y, Cell x) {
    boolean origin = x.mayBeZero() && y.mayBeZero() && !(y.isZero() && x.lo >= 0);
    if (origin || Planar.crossesCut(x, y)) {
      result.suspectBreak(result);
    }
    angle(result, y.lo, y.hi, x.lo, x.hi);
  }

  /** The angles of a rectangle, which are extreme at its corners unless it crosses the cut. */
  static Interval angle(Interval into, double bottom, double top, double left, double right) {
    if (bottom >= 0) {
      into.set(atan2(right >= 0 ? bottom : top, right), atan2(left >= 0 ? top : bottom, left));
    } else if (top < 0) {
      into.set(atan2(left >= 0 ? bottom : top, left), atan2(right >= 0 ? top : bottom, right));
    } else if (left >= 0) {
      into.set(atan2(bottom, left), atan2(top, left));
    } else {
      into.set(-Math.PI, Math.PI);
    }
    return into.widen(0x1p-50);
  }

  private static double atan2(double y, double x) {
    return Math.atan2(y + 0.0, x + 0.0);
  }

  @Override
  public void differentiate(Cell y, int operand) {
    Interval d = y.partial;
    if (this == STAIRS) {
      d.set(0);
    } else if (this == MOD) {
      d.set(1);
      if (operand == 1) {
        turns(d, y.a, y.b).negate();
      }
    } else {
      Interval norm = y.scratch.first.set(y.a).square().add(d.set(y.b).square());
      (operand == 0 ? d.set(y.b) : d.set(y.a).negate()).divide(norm);
    }
  }

  @Override
  public double error() {
    return this == STAIRS ? 0 : 0x1p-50;
  }
}
