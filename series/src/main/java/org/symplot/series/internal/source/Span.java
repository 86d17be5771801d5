package org.symplot.series.internal.source;

import java.util.Arrays;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.symbolic.Expr;

/**
 * A range whose ends are numbers.
 *
 * @param logarithmic whether even steps are equal ratios; both ends are then positive
 */
public record Span(String variable, double low, double high, boolean logarithmic) {
  public Label label() {
    return Label.of(variable, Expr.symbol(variable).toLatex());
  }

  public Limits limits() {
    return new Limits(low, high);
  }

  /** The part inside the limits, or all of it if they leave nothing to sample. */
  public Span within(Limits limits) {
    double from = Math.max(low, limits.low());
    double to = Math.min(high, limits.high());
    return from < to ? new Span(variable, from, to, logarithmic) : this;
  }

  /** The value that lies a fraction of the way from the lower end to the upper. */
  public double at(double fraction) {
    if (fraction == 0 || fraction == 1) {
      return fraction == 0 ? low : high;
    }
    return logarithmic
        ? Math.pow(10, Math.log10(low) + fraction * (Math.log10(high) - Math.log10(low)))
        : low + fraction * (high - low);
  }

  /** The inverse of {@link #at}. */
  public double fraction(double value) {
    return logarithmic
        ? (Math.log10(value) - Math.log10(low)) / (Math.log10(high) - Math.log10(low))
        : (value - low) / (high - low);
  }

  /** Evenly spaced values from end to end. Whole and half-way values are hit exactly. */
  public double[] grid(int count) {
    double[] values;
    if (logarithmic) {
      values = evenly(Math.log10(low), Math.log10(high), count);
      Arrays.setAll(values, i -> Math.pow(10, values[i]));
    } else {
      values = evenly(low, high, count);
    }
    values[0] = low;
    values[count - 1] = high;
    return values;
  }

  /** A position for a warning, such as "x = 0.3", without the rounding noise near zero. */
  public String describe(double value) {
    return variable + " = " + brief(value);
  }

  /** A value of the variable for a warning. */
  public String brief(double value) {
    return Sampling.brief(!logarithmic && Math.abs(value) < 1e-9 * (high - low) ? 0 : value);
  }

  private static double[] evenly(double from, double to, int count) {
    double[] values = new double[count];
    int steps = count - 1;
    for (int i = 0; i < count; i++) {
      double weighted = (from * (steps - i) + to * i) / steps;
      values[i] = Double.isFinite(weighted) ? weighted : from + (to - from) / steps * i;
    }
    return values;
  }
}
