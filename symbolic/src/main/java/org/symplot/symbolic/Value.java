package org.symplot.symbolic;

import java.util.List;
import org.symplot.numeric.InputException;

/**
 * The value of an expression. Both parts are NaN where it has none.
 *
 * @param re the real part
 * @param im the imaginary part
 * @param warnings why the value is not finite, or has fewer correct digits than it shows
 */
public record Value(double re, double im, List<String> warnings) {
  /** Keeps a copy of the warnings. */
  public Value {
    warnings = List.copyOf(warnings);
  }

  /** Whether there is a value and its imaginary part is 0. */
  public boolean isReal() {
    return im == 0 && !Double.isNaN(re);
  }

  /**
   * The value as a real number, which may be infinite.
   *
   * @throws InputException if it is not real, or there is none
   */
  public double toDouble() {
    if (!isReal()) {
      throw new InputException(
          (Double.isNaN(re) ? "The formula has no value" : "The value " + this + " is not real")
              + ". Give a real number.");
    }
    return re;
  }

  /** The value as a formula, such as {@code 1.5 - 2*I}. */
  @Override
  public String toString() {
    if (isReal() || Double.isNaN(re)) {
      return text(re);
    }
    String imaginary = Math.abs(im) == 1 ? "I" : text(Math.abs(im)) + "*I";
    return re == 0
        ? (im < 0 ? "-" : "") + imaginary
        : text(re) + (im < 0 ? " - " : " + ") + imaginary;
  }

  private static String text(double part) {
    return Expr.number(part).toString();
  }
}
