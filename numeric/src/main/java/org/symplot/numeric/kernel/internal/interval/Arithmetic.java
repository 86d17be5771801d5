package org.symplot.numeric.kernel.internal.interval;

import static org.symplot.numeric.kernel.internal.interval.Rounding.INFINITY;

/** Arithmetic, and the functions that are linear in pieces but continuous. */
public enum Arithmetic implements Rule {
  ADD,
  SUB,
  MUL,
  DIV,
  NEG,
  SQUARE,
  ABS,
  MIN,
  MAX,
  /** The operand, give or take the rounding of a number near 1. */
  PADDED;

  @Override
  public void bound(Cell y) {
    Cell a = y.a;
    Cell b = y.b;
    switch (this) {
      case ADD -> sum(y, b.lo, b.hi);
      case SUB -> sum(y, -b.hi, -b.lo);
      case MUL -> product(y, a, b);
      case DIV -> quotient(y, a, b);
      case NEG -> keepingZeros(y).negate();
      case SQUARE -> keepingZeros(y).square();
      case ABS -> keepingZeros(y).abs();
      case MIN -> y.set(Math.min(a.lo, b.lo), Math.min(a.hi, b.hi));
      case PADDED -> y.set(a).add(-0x1p-51, 0x1p-51);
      case MAX -> y.set(Math.max(a.lo, b.lo), Math.max(a.hi, b.hi));
    }
  }

  private static Interval keepingZeros(Cell y) {
    y.nonZero = !y.a.mayBeZero();
    return y.set(y.a);
  }

  private static void sum(Cell y, double low, double high) {
    Cell a = y.a;
    y.set(a).add(low, high);
    if (y.lo == 0 || y.hi == 0) {
      boolean alike = (a.lo >= 0 && low >= 0) || (a.hi <= 0 && high <= 0);
      y.nonZero = alike && !(a.mayBeZero() && y.b.mayBeZero());
    }
    if (!y.isBounded()) {
      y.gapIf((a.hi == INFINITY && low == -INFINITY) || (a.lo == -INFINITY && high == INFINITY));
    }
  }

  private static void product(Cell y, Cell a, Cell b) {
    y.set(a).multiply(b);
    y.nonZero = (y.lo == 0 || y.hi == 0) && !a.mayBeZero() && !b.mayBeZero();
    y.gapIf((!a.isBounded() && b.contains(0)) || (!b.isBounded() && a.contains(0)));
  }

  private static void quotient(Cell y, Cell a, Cell b) {
    if (b.isZero()) {
      y.flags |= Cell.GAP;
      if (a.isZero()) {
        y.empty();
      } else if (a.contains(0)) {
        y.suspectPole(a);
        y.entire();
      } else {
        y.set(a.lo / b.lo);
      }
      return;
    }
    y.set(a).divide(b);
    y.nonZero = !a.mayBeZero();
    if (b.mayBeZero()) {
      y.suspectPole(b);
    }
    y.gapIf((a.contains(0) && b.contains(0)) || !(a.isBounded() || b.isBounded()));
  }

  @Override
  public void differentiate(Cell y, int operand) {
    Cell own = operand == 0 ? y.a : y.b;
    Cell other = operand == 0 ? y.b : y.a;
    Interval d = y.partial;
    switch (this) {
      case ADD, PADDED -> d.set(1);
      case SUB -> d.set(operand == 0 ? 1 : -1);
      case MUL -> d.set(other);
      case DIV -> (operand == 0 ? d.set(1) : d.set(y).negate()).divide(y.b);
      case NEG -> d.set(-1);
      case SQUARE -> d.set(own).multiply(2);
      case ABS -> d.set(own.lo >= 0 && own.hi > 0 ? 1 : -1, own.hi <= 0 && own.lo < 0 ? -1 : 1);
      case MIN -> share(d, isBelow(own, other), isBelow(other, own));
      case MAX -> share(d, isBelow(other, own), isBelow(own, other));
    }
  }

  /** Two equal points are a kink, so neither is below the other. */
  private static boolean isBelow(Cell a, Cell b) {
    return a.hi <= b.lo && a.lo < b.hi;
  }

  private static void share(Interval d, boolean always, boolean never) {
    d.set(always ? 1 : 0, never ? 0 : 1);
  }

  @Override
  public double error() {
    return switch (this) {
      case NEG, ABS, MIN, MAX -> 0;

      default -> 0x1p-52;
    };
  }
}
