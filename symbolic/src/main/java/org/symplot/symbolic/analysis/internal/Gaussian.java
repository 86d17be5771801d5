package org.symplot.symbolic.analysis.internal;

import java.math.MathContext;
import java.util.List;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/** A polynomial with complex coefficients, as two real ones. */
record Gaussian(Polynomial re, Polynomial im) {
  private static final Polynomial MINUS_ONE = Polynomial.of(Scalar.of(-1));

  static Gaussian of(Polynomial real) {
    return new Gaussian(real, Polynomial.ZERO);
  }

  /** The coprime numerator and denominator of real + i imaginary, by Euclid's algorithm. */
  static List<Gaussian> lowestTerms(RationalFunction real, RationalFunction imaginary) {
    RationalFunction first = RationalFunction.of(real.denominator());
    RationalFunction common =
        first.times(RationalFunction.of(imaginary.times(first).denominator()));
    Gaussian above =
        new Gaussian(real.times(common).numerator(), imaginary.times(common).numerator());
    Gaussian below = of(common.numerator());
    Gaussian divisor = below;
    for (Gaussian rest = above; rest.degree() >= 0; ) {
      Gaussian larger = divisor;
      divisor = rest.monic();
      rest = larger.divide(divisor).get(1);
    }
    return List.of(above.divide(divisor).get(0), below.divide(divisor).get(0));
  }

  private Gaussian monic() {
    int n = degree();
    Gaussian lead =
        new Gaussian(Polynomial.of(re.coefficient(n)), Polynomial.of(im.coefficient(n)));
    Gaussian scaled = timesConjugate(lead).times(Polynomial.of(lead.norm().lead().reciprocal()));
    return new Gaussian(scaled.re.monic(), Polynomial.of(n - 1, scaled.im::coefficient));
  }

  /** The quotient and remainder by a monic divisor, whose norm is a real one. */
  private List<Gaussian> divide(Gaussian divisor) {
    Gaussian product = timesConjugate(divisor);
    Polynomial norm = divisor.norm();
    Gaussian quotient = new Gaussian(product.re.without(norm), product.im.without(norm));
    Gaussian rest =
        plus(quotient.timesConjugate(new Gaussian(divisor.re.times(MINUS_ONE), divisor.im)));
    int n = divisor.degree() - 1;
    return List.of(
        quotient,
        new Gaussian(
            Polynomial.of(n, rest.re::coefficient), Polynomial.of(n, rest.im::coefficient)));
  }

  int degree() {
    return Math.max(re.degree(), im.degree());
  }

  boolean isReal() {
    return im.degree() < 0;
  }

  Gaussian plus(Gaussian other) {
    return new Gaussian(re.plus(other.re), im.plus(other.im));
  }

  Gaussian times(Polynomial real) {
    return new Gaussian(re.times(real), im.times(real));
  }

  /** The product with the polynomial whose coefficients are the conjugates of the other's. */
  Gaussian timesConjugate(Gaussian other) {
    return new Gaussian(
        re.times(other.re).plus(im.times(other.im)), im.times(other.re).minus(re.times(other.im)));
  }

  /** The squared modulus at real arguments. */
  Polynomial norm() {
    return re.times(re).plus(im.times(im));
  }

  /** p(jx) as a polynomial in x. */
  Gaussian onAxis() {
    Polynomial negated = im.times(MINUS_ONE);
    Polynomial[] cycle = {re, negated, re.times(MINUS_ONE), im};
    return new Gaussian(
        Polynomial.of(degree(), k -> cycle[k % 4].coefficient(k)),
        Polynomial.of(degree(), k -> cycle[(k + 3) % 4].coefficient(k)));
  }

  /**
   * (1 − w)^n p((1 + w)/(1 − w)), which has the unit circle on its imaginary axis and the inside on
   * the left.
   */
  Gaussian bilinear(int n) {
    return new Gaussian(bilinear(re, n), bilinear(im, n));
  }

  private static Polynomial bilinear(Polynomial p, int n) {
    Polynomial above = Polynomial.VARIABLE.plus(Polynomial.ONE);
    Polynomial below = Polynomial.ONE.minus(Polynomial.VARIABLE);
    Polynomial sum = Polynomial.ZERO;
    Polynomial power = Polynomial.ONE;
    for (int k = n; k >= 0; k--) {
      sum = sum.times(above).plus(power.times(Polynomial.of(p.coefficient(k))));
      power = power.times(below);
    }
    return sum;
  }

  /** The lowest power that occurs, in a polynomial that is not zero. */
  int lowestPower() {
    int k = 0;
    while (re.coefficient(k).isZero() && im.coefficient(k).isZero()) {
      k++;
    }
    return k;
  }

  BigComplex coefficient(int power, MathContext mc) {
    return new BigComplex(re.coefficient(power).toDecimal(mc), im.coefficient(power).toDecimal(mc));
  }

  BigComplex at(BigComplex z, MathContext mc) {
    BigComplex value = BigComplex.ZERO;
    for (int k = degree(); k >= 0; k--) {
      value = value.times(z, mc).plus(coefficient(k, mc), mc);
    }
    return value;
  }
}
