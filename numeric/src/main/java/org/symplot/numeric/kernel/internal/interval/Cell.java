package org.symplot.numeric.kernel.internal.interval;

import static org.symplot.numeric.kernel.internal.interval.Rounding.INFINITY;

/** The state of one step in one evaluator: its range, with flags for what may go wrong in it. */
public final class Cell extends Interval {
  /** It may be NaN somewhere. */
  static final int GAP = 1;

  /** It may have a jump or a pole. */
  static final int BREAK = 2;

  /** A function without a rule took part. */
  static final int UNKNOWN = 4;

  /** A real argument may have given a value that is not real, which the range leaves out. */
  static final int ESCAPED = 8;

  /** It is NaN everywhere. */
  static final int EMPTY = 16;

  final Step step;
  final Rule rule;
  final long sources;
  final Cell[] operands;

  /** The first two operands; a missing second is the first again. */
  final Cell a;

  final Cell b;
  final Scratch scratch;

  /** Where {@link Rule#differentiate} leaves its result. */
  final Interval partial;

  int flags;

  /** The true value is never zero, although the range may reach zero by underflow. */
  boolean nonZero;

  /** The ends of the slope by each input, in turn. */
  final double[] slopes;

  /** A bound on the rounding error of the kernel's value, which comes with the slopes. */
  double noise;

  Cell(Step step, Cell[] operands, Scratch scratch, int slopeCount) {
    this.step = step;
    this.rule = step.rule;
    this.sources = step.sources;
    this.operands = operands;
    this.a = operands.length > 0 ? operands[0] : this;
    this.b = operands.length > 1 ? operands[1] : a;
    this.scratch = scratch;
    this.partial = scratch.partial;
    this.slopes = new double[2 * slopeCount];
    if (step.isConstant()) {
      fix(step.number);
    }
  }

  /** Applies the rule. */
  void bound() {
    int inherited = a.flags | b.flags;
    for (int k = 2; k < operands.length; k++) {
      inherited |= operands[k].flags;
    }
    flags = inherited;
    nonZero = false;
    if ((inherited & EMPTY) == 0 || rule.isSelective()) {
      rule.bound(this);
    } else {
      entire();
    }
  }

  /** Takes the kernel's number, for a step that is constant in the box. */
  void evaluate() {
    double[] arguments = scratch.arguments;
    int inherited = 0;
    for (int k = 0; k < operands.length; k++) {
      arguments[k] = operands[k].has(EMPTY) ? Double.NaN : operands[k].lo;
      inherited |= operands[k].flags;
    }
    if ((inherited & UNKNOWN) != 0) {
      bound();
      return;
    }
    fix(step.function.at(arguments));
    if (has(EMPTY)) {
      flags |= (inherited & EMPTY) == 0 ? ESCAPED : inherited & ESCAPED;
    }
  }

  void fix(double value) {
    set(value);
    flags = Double.isNaN(value) ? EMPTY | GAP : 0;
    nonZero = false;
  }

  void copy(Cell other) {
    set(other);
    flags = other.flags;
    nonZero = other.nonZero;
    noise = other.noise;
    System.arraycopy(other.slopes, 0, slopes, 0, slopes.length);
  }

  /** The kernel's function of one argument. */
  double at(double x) {
    scratch.arguments[0] = x;
    return step.function.at(scratch.arguments);
  }

  boolean has(int anyOf) {
    return (flags & anyOf) != 0;
  }

  boolean mayBeZero() {
    return lo <= 0 && hi >= 0 && !nonZero;
  }

  /** Notes a possible jump or pole, unless the suspicion comes from an unknown function. */
  void suspectBreak(Cell cause) {
    if (!cause.has(UNKNOWN)) {
      flags |= BREAK;
    }
  }

  void suspectPole(Cell cause) {
    suspectBreak(cause);
    flags |= GAP;
  }

  void gapIf(boolean possible) {
    if (possible) {
      flags |= GAP;
    }
  }

  void empty() {
    flags |= EMPTY | GAP;
    set(-INFINITY, INFINITY);
  }

  void unknown() {
    flags |= UNKNOWN | GAP | ESCAPED;
    set(-INFINITY, INFINITY);
  }
}
