package org.symplot.symbolic.laplace.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.symplot.numeric.polynomial.internal.BigComplex;

/**
 * Sums modes with a fixed number of digits, at ascending times. An even grid has only a few
 * distinct steps, so most exponentials are the previous one times a remembered factor. Not
 * thread-safe.
 */
final class PreciseSum {
  /** Covers the rounding in a billion steps. */
  private static final int GUARD_DIGITS = 10;

  /** No weight can bring a larger exponent back into the range of a double. */
  private static final double MAX_EXPONENT = 1e7;

  private static final int REMEMBERED_STEPS = 64;

  private final List<ComplexMode> modes;
  private final double[] rates;
  private final int digits;
  private final MathContext mc;
  private final Map<Double, BigComplex[]> steps = new HashMap<>();
  private BigComplex[] exponentials = new BigComplex[0];
  private double previous;

  PreciseSum(List<ComplexMode> modes, int digits) {
    this.modes = modes;
    this.digits = digits;
    rates = modes.stream().mapToDouble(mode -> mode.pole().real()).toArray();
    mc = new MathContext(digits + GUARD_DIGITS);
  }

  /** The time must be positive, and not before that of the last call. */
  Estimate at(double t) {
    if (Arrays.stream(rates).anyMatch(rate -> rate * t > MAX_EXPONENT)) {
      return new Estimate(Double.NaN, Double.NEGATIVE_INFINITY);
    }
    advance(t);
    BigDecimal time = new BigDecimal(t, mc);
    BigComplex sum = BigComplex.ZERO;
    double error = Double.NEGATIVE_INFINITY;
    for (int m = 0; m < rates.length; m++) {
      ComplexMode mode = modes.get(m);
      BigComplex weight = BigComplex.ZERO;
      for (int k = mode.weights().size() - 1; k >= 0; k--) {
        weight = weight.times(time, mc).plus(mode.weights().get(k), mc);
      }
      sum = sum.plus(weight.times(exponentials[m], mc), mc);
      double turns = Math.max(0, mode.pole().decades() + Math.log10(t));
      error = Math.max(error, mode.decades(t) + turns + 2 - digits);
    }
    double size = BigComplex.decades(sum.re());
    if (size > 309 && size > error) {
      return new Estimate(sum.real(), Double.NEGATIVE_INFINITY);
    }
    return new Estimate(size > error ? sum.real() : 0, error);
  }

  private void advance(double t) {
    // Within a factor of two, the difference of two doubles is exact.
    if (previous < t / 2 || previous == 0) {
      exponentials = exponentials(t);
    } else {
      if (steps.size() > REMEMBERED_STEPS) {
        steps.clear();
      }
      BigComplex[] factors = steps.computeIfAbsent(t - previous, this::exponentials);
      Arrays.setAll(
          exponentials,
          m -> isDead(m, t) ? BigComplex.ZERO : exponentials[m].times(factors[m], mc));
    }
    previous = t;
  }

  private BigComplex[] exponentials(double t) {
    BigDecimal time = new BigDecimal(t);
    BigComplex[] values = new BigComplex[rates.length];
    Arrays.setAll(
        values, m -> isDead(m, t) ? BigComplex.ZERO : modes.get(m).pole().times(time, mc).exp(mc));
    return values;
  }

  private boolean isDead(int mode, double t) {
    return rates[mode] * t < -MAX_EXPONENT;
  }
}
