package org.symplot.symbolic.laplace.internal;

import java.math.MathContext;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.laplace.internal.rational.Coefficients;
import org.symplot.symbolic.laplace.internal.rational.Scalar;
import org.symplot.symbolic.laplace.internal.rational.Transcendental;

/** Numbers that print exactly while they are exact, and otherwise with a given precision. */
record Decimals(MathContext printed) implements Coefficients<Scalar> {
  @Override
  public Scalar of(long value) {
    return Scalar.of(value);
  }

  @Override
  public Scalar plus(Scalar a, Scalar b) {
    return a.plus(b);
  }

  @Override
  public Scalar times(Scalar a, Scalar b) {
    return a.times(b);
  }

  @Override
  public Scalar divide(Scalar a, Scalar b) {
    return a.dividedBy(b);
  }

  @Override
  public Scalar negate(Scalar a) {
    return a.negate();
  }

  @Override
  public boolean isZero(Scalar a) {
    return a.isZero();
  }

  @Override
  public Scalar root(Scalar square) {
    return square.sqrt();
  }

  @Override
  public Term write(Scalar a) {
    return a.isExact() ? a.toTerm() : Num.of(a.toDecimal(printed).stripTrailingZeros());
  }

  @Override
  public Term angle(Scalar x, Scalar y, Scalar radius) {
    MathContext mc = new MathContext(printed.getPrecision() + 25);
    BigComplex log = Transcendental.log(new BigComplex(x.toDecimal(mc), y.toDecimal(mc)), mc);
    return write(new Scalar.Approximate(log.im()));
  }
}
