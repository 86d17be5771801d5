package org.symplot.symbolic.laplace.internal.rational;

import java.math.BigDecimal;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.compile.PreciseValue;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** Coefficients such as exp(1) or cos(pi/8), which exact arithmetic does not reach. */
public final class Constants {
  private static final double SETTLED = 1e-100;
  private static final int SHORT_DIGITS = 17;
  private static final int MAX_DECADES = 300;

  private Constants() {}

  /** The value of a real constant: exact if it is a short decimal, and else to 100 digits. */
  public static Scalar value(Term term) {
    return Evaluation.to(Scalar.PRECISION.getPrecision(), term)
        .filter(
            value -> value.isZero() || (value.isReal() && Math.abs(value.decades()) < MAX_DECADES))
        .map(value -> shortened(value.re().round(Scalar.PRECISION)))
        .orElseGet(() -> refined(term));
  }

  private static Scalar shortened(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    return bare.precision() <= SHORT_DIGITS
        ? Scalar.of(Num.of(bare).value())
        : new Scalar.Approximate(value);
  }

  /**
   * The precise evaluator returns doubles, but survives any cancellation. So it is asked again and
   * again for the relative error of the value so far, and each answer adds 15 digits.
   */
  private static Scalar refined(Term term) {
    PreciseValue first = PreciseValue.of(term);
    if (!first.warnings().isEmpty() || !Double.isFinite(first.re())) {
      throw new InputException(
          "The coefficient "
              + RationalShape.quote(term)
              + " has no usable value. "
              + String.join(" ", first.warnings()));
    }
    if (first.im() != 0) {
      throw new InputException(
          "The system has the complex coefficient "
              + RationalShape.quote(term)
              + ", and only real ones are supported. Write a conjugate pair as one quadratic, or"
              + " give i, j or I a value if it is a parameter.");
    }
    BigDecimal value = BigDecimal.valueOf(first.re());
    double error = value.signum();
    for (int round = 0; Math.abs(error) > SETTLED; round++) {
      PreciseValue rest = PreciseValue.of(Terms.minus(Terms.divide(term, Num.of(value)), Num.ONE));
      // A special function has only the digits of a double.
      if (!rest.warnings().isEmpty() || !(Math.abs(rest.re()) < Math.abs(error))) {
        return new Scalar.Approximate(value);
      }
      error = rest.re();
      if (round == 0 && error == 0) {
        return Scalar.of(Num.of(value).value());
      }
      value = value.add(value.multiply(BigDecimal.valueOf(error)), Scalar.PRECISION);
    }
    return value.signum() == 0 ? Scalar.of(0) : new Scalar.Approximate(value);
  }
}
