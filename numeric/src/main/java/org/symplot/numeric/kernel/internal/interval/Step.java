package org.symplot.numeric.kernel.internal.interval;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A real subexpression in a {@link Listing}. */
public final class Step {
  /** The bits of {@link #sources} below this stand for inputs, the others for loop depths. */
  static final int INPUT_BITS = 48;

  static final long INPUTS = (1L << INPUT_BITS) - 1;

  /** Where a step's value comes from. */
  enum Kind {
    CONSTANT,
    INPUT,
    RULE,
    /** Runs a loop; the operands are its first and last index. */
    LOOP,
    /** Is set by a loop: its index, a running total or a result. */
    VARIABLE
  }

  /** The steps of a loop, where each of {@code totals} is replaced by that in {@code next}. */
  record Body(
      Step index, List<Step> starts, List<Step> totals, List<Step> next, List<Step> results) {}

  /** The position in the listing, which is after that of every operand. */
  final int id;

  final Kind kind;
  final Rule rule;
  final Pointwise function;
  final List<Step> operands;

  /** A bit for each input and loop that it depends on. The last inputs may share one. */
  final long sources;

  /** The value of a constant or the position of an input. */
  final double number;

  final @Nullable Body body;

  Step(int id, Rule rule, Pointwise function, List<Step> operands) {
    this.id = id;
    this.kind = Kind.RULE;
    this.rule = rule;
    this.function = function;
    this.operands = operands;
    this.sources = sourcesOf(operands);
    this.number = Double.NaN;
    this.body = null;
  }

  Step(int id, Kind kind, List<Step> operands, long sources, double number, @Nullable Body body) {
    this.id = id;
    this.kind = kind;
    this.rule = Opaque.ANYTHING;
    this.function = arguments -> number;
    this.operands = operands;
    this.sources = sources;
    this.number = number;
    this.body = body;
  }

  public boolean isConstant() {
    return kind == Kind.CONSTANT;
  }

  /** The value of a constant, and NaN for any other step. */
  public double constant() {
    return isConstant() ? number : Double.NaN;
  }

  /** The operands if the step applies {@code wanted}, and else none. */
  public List<Step> operandsOf(Rule wanted) {
    return kind == Kind.RULE && rule.equals(wanted) ? operands : List.of();
  }

  /** Whether it was listed before another, which gives commutative operations a fixed order. */
  public boolean precedes(Step other) {
    return id < other.id;
  }

  static long bit(int input) {
    return 1L << Math.min(input, INPUT_BITS - 1);
  }

  static long sourcesOf(List<Step> steps) {
    long sources = 0;
    for (Step step : steps) {
      sources |= step.sources;
    }
    return sources;
  }
}
