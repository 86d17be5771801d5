package org.symplot.symbolic.laplace.internal.rational;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.polynomial.internal.BigComplex;

/**
 * Splits the linear and quadratic factors off a rational polynomial.
 *
 * <p>By Gauss's lemma, the coefficients of a monic factor become whole when multiplied by the
 * polynomial's whole lead. So each root, and each pair of roots, proposes at most one factor, and
 * an exact division proves it. Unlike complete factorisation, this takes polynomial time.
 */
public final class LowFactors {
  /** A polynomial that would need roots with more digits stays whole. */
  private static final int MAX_DIGITS = 500;

  private static final int GUARD_DIGITS = 15;

  private final BigInteger lead;
  private final List<Polynomial> found = new ArrayList<>();
  private Polynomial rest;

  private LowFactors(Polynomial polynomial) {
    rest = polynomial;
    lead = CommonFactor.integers(polynomial)[polynomial.degree()];
  }

  /** The same function, with its denominator split as far as this goes. */
  public static RationalFunction split(RationalFunction function) {
    List<Factor> factors = new ArrayList<>();
    for (Factor factor : function.factors()) {
      Polynomial base = factor.base();
      boolean splits = factor.power() < 0 && base.degree() > 2 && base.isRational();
      for (Polynomial part : splits ? new LowFactors(base).parts() : List.of(base)) {
        factors.add(new Factor(part, factor.power()));
      }
    }
    return new RationalFunction(function.gain(), factors);
  }

  private List<Polynomial> parts() {
    double largest =
        rest.roots(GUARD_DIGITS).stream().mapToDouble(BigComplex::decades).max().orElse(0);
    int digits =
        (int) (BigComplex.decades(new BigDecimal(lead)) + 2 * Math.max(0, largest)) + GUARD_DIGITS;
    if (digits > MAX_DIGITS) {
      return List.of(rest);
    }
    MathContext mc = new MathContext(digits + 5);
    List<BigDecimal> irrational = new ArrayList<>();
    for (BigComplex root : rest.roots(digits)) {
      if (!root.isReal()) {
        takePair(root, root.conjugate(), mc);
      } else if (!take(root.re().negate())) {
        irrational.add(root.re());
      }
    }
    for (int i = 0; i < irrational.size(); i++) {
      for (int j = 0; j < i; j++) {
        takePair(BigComplex.of(irrational.get(i)), BigComplex.of(irrational.get(j)), mc);
      }
    }
    if (rest.degree() > 0) {
      found.add(rest);
    }
    return found;
  }

  private void takePair(BigComplex first, BigComplex second, MathContext mc) {
    take(first.times(second, mc).re(), first.plus(second, mc).re().negate());
  }

  /** Splits off the monic polynomial with about these lower coefficients, if it is a factor. */
  private boolean take(BigDecimal... lower) {
    Scalar[] coefficients = new Scalar[lower.length + 1];
    coefficients[lower.length] = Scalar.of(1);
    for (int k = 0; k < lower.length; k++) {
      BigDecimal scaled = lower[k].multiply(new BigDecimal(lead));
      BigDecimal whole = scaled.setScale(0, RoundingMode.HALF_EVEN);
      if (BigComplex.decades(scaled.subtract(whole)) > 5 - GUARD_DIGITS) {
        return false;
      }
      coefficients[k] = Scalar.of(new BigFraction(whole.toBigInteger(), lead));
    }
    Polynomial factor = Polynomial.of(coefficients);
    Polynomial.Division division = rest.divide(factor);
    if (division.remainder().degree() >= 0) {
      return false;
    }
    found.add(factor);
    rest = division.quotient();
    return true;
  }
}
