package org.symplot.symbolic.laplace.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.laplace.internal.rational.Field;

/** Arithmetic in which a part that is only rounding error becomes zero. */
record Complexes(MathContext mc, int digits) implements Field<BigComplex> {
  @Override
  public BigComplex of(long value) {
    return BigComplex.of(BigDecimal.valueOf(value));
  }

  @Override
  public BigComplex plus(BigComplex a, BigComplex b) {
    return a.plus(b, mc).chop(Math.max(a.decades(), b.decades()) - digits);
  }

  @Override
  public BigComplex times(BigComplex a, BigComplex b) {
    return a.times(b, mc);
  }

  @Override
  public BigComplex divide(BigComplex a, BigComplex b) {
    BigComplex quotient = a.dividedBy(b, mc);
    return quotient.chop(quotient.decades() - digits);
  }

  @Override
  public BigComplex negate(BigComplex a) {
    return a.negate();
  }
}
