package org.symplot.symbolic.lti;

import org.symplot.symbolic.Expr;

/**
 * An interval of a parameter's values. An end is exact if it is rational or quadratic, has 20
 * digits if it is not, and may be infinite.
 *
 * @param low the lower end
 * @param includesLow whether that belongs to it
 * @param high the upper end
 * @param includesHigh whether that belongs to it
 */
public record ParameterInterval(Expr low, boolean includesLow, Expr high, boolean includesHigh) {
  /** The interval in the usual brackets, such as {@code [0, 6)}. */
  @Override
  public String toString() {
    return (includesLow ? "[" : "(") + low + ", " + high + (includesHigh ? "]" : ")");
  }
}
