package org.symplot.series;

import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.Value;

/** A variable and the finite interval that it runs over. */
public final class Range {
  private final String variable;
  private final double low;
  private final double high;

  private Range(String variable, double low, double high) {
    this.variable = variable;
    this.low = low;
    this.high = high;
  }

  /** From low to high, which must be finite and increasing. */
  public static Range of(String variable, double low, double high) {
    Range range = new Range(Expr.symbol(variable).toString(), low, high);
    if (!Double.isFinite(high - low) || low >= high) {
      throw new InputException(
          "The range " + range + " cannot be used. Give two finite ends, the lower one first.");
    }
    if (high - low < 64 * Math.ulp(Math.max(Math.abs(low), Math.abs(high)))) {
      throw new InputException(
          "The ends of "
              + range
              + " differ only by rounding. Shift the variable or widen the range.");
    }
    return range;
  }

  /** With ends that are formulas without variables, such as {@code 2pi}. */
  public static Range of(String variable, Expr low, Expr high) {
    return of(variable, end(low), end(high));
  }

  private static double end(Expr end) {
    Value value = end.evaluate();
    if (!value.isReal()) {
      throw new InputException("A range cannot end at " + end + ". Give a real number.");
    }
    return value.re();
  }

  /** The variable's name. */
  public String variable() {
    return variable;
  }

  /** The lower end. */
  public double low() {
    return low;
  }

  /** The upper end. */
  public double high() {
    return high;
  }

  Label label() {
    return Label.of(variable, Expr.symbol(variable).toLatex());
  }

  Limits limits() {
    return new Limits(low, high);
  }

  /** The part inside the limits, or all of it if they leave nothing to sample. */
  Range within(Limits limits) {
    double from = Math.max(low, limits.low());
    double to = Math.min(high, limits.high());
    return from < to ? new Range(variable, from, to) : this;
  }

  /** Evenly spaced values from end to end. Whole and half-way values are hit exactly. */
  double[] grid(int count) {
    double[] values = new double[count];
    int steps = count - 1;
    for (int i = 0; i < count; i++) {
      double weighted = (low * (steps - i) + high * i) / steps;
      values[i] = Double.isFinite(weighted) ? weighted : low + (high - low) / steps * i;
    }
    values[0] = low;
    values[steps] = high;
    return values;
  }

  /** As on the command line: {@code x=-3..3}. */
  @Override
  public String toString() {
    return variable + "=" + Expr.number(low) + ".." + Expr.number(high);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Range range
        && variable.equals(range.variable)
        && low == range.low
        && high == range.high;
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }
}
