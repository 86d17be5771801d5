package org.symplot.numeric.kernel.internal.special;

import org.apache.commons.numbers.complex.Complex;

/**
 * The Bessel functions I and K in the right half plane, for an order that is not negative. Where
 * Debye's expansions fail, K comes from lower orders by forward recurrence, which is stable there,
 * and I from the Wronskian and the continued fraction for the ratio of neighbouring orders.
 */
final class ComplexBessel {
  /** The values of K at an order and at that order plus one. */
  record Pair(Wide lower, Wide upper) {}

  private ComplexBessel() {}

  /** Returns a I + b K. */
  static Complex combination(double order, Complex z, Wide a, Wide b) {
    if (z.imag() < 0) {
      return combination(order, z.conj(), a.conjugate(), b.conjugate()).conj();
    }
    if (!z.isFinite()) {
      if (Double.isFinite(z.real()) || a.isZero()) {
        return Complex.ZERO;
      }
      return a.times(Wide.exp(z)).toComplex();
    }
    Complex s = root(order, z);
    if (Debye.converges(order, s.abs())) {
      return debye(order, z, s, a, b).toComplex();
    }
    Pair k = recurrence(order, z);
    Wide value = b.times(k.lower());
    if (!a.isZero()) {
      Wide wronskian = k.upper().plus(k.lower().times(Wide.of(ratio(order, z)))).times(Wide.of(z));
      value = value.plus(a.times(wronskian.reciprocal()));
    }
    return value.toComplex();
  }

  /** Returns the square root of order^2 + z^2 that lies in the first quadrant. */
  private static Complex root(double order, Complex z) {
    double x = Math.abs(z.real());
    double y = Math.abs(z.imag());
    return x + y > 1e100
        ? z
        : Complex.ofCartesian((order - y) * (order + y) + x * x, 2 * x * y).sqrt();
  }

  private static Wide debye(double order, Complex z, Complex s, Wide a, Wide b) {
    Complex excess = Complex.ofCartesian(order * order, 0).divide(s.add(z));
    Complex log = arcsinh(order, z, s);
    Wide growth = Wide.exp(z).times(Wide.exp(excess.subtract(log.multiply(order))));
    Wide scale = Wide.of(s.sqrt()).times(Math.sqrt(2 * Math.PI)).reciprocal();
    // Above the turning point I oscillates, and takes in the exponential of K too (DLMF 10.40.5).
    Wide ofDecay = b.times(Math.PI);
    if (z.imag() > order) {
      ofDecay = ofDecay.plus(a.times(Wide.halfTurns(order)).times(Wide.of(0, 1)));
    }
    Wide value = Wide.ZERO;
    if (!a.isZero()) {
      value = a.times(growth).times(Wide.of(Debye.series(order, s)));
    }
    if (!ofDecay.isZero()) {
      Wide series = Wide.of(Debye.series(order, s.negate()));
      value = value.plus(ofDecay.times(growth.reciprocal()).times(series));
    }
    return value.times(scale);
  }

  /**
   * Returns asinh(order / z), keeping its digits when it is small and its range when it is large.
   */
  private static Complex arcsinh(double order, Complex z, Complex s) {
    double modulus = z.abs();
    if (modulus > 4 * order) {
      return Complex.ofCartesian(order, 0).divide(z).asinh();
    }
    Complex sum = s.add(order);
    return modulus < 1e-100 ? sum.log().subtract(z.log()) : sum.divide(z).log();
  }

  private static Pair recurrence(double order, Complex z) {
    double start = SmallArgument.fraction(order);
    Pair pair;
    if (z.imag() > 200) {
      start = order - Math.ceil(order - z.imag() + 12 * Math.cbrt(z.imag()) + 1);
      pair =
          new Pair(
              debye(start, z, root(start, z), Wide.ZERO, Wide.ONE),
              debye(start + 1, z, root(start + 1, z), Wide.ZERO, Wide.ONE));
    } else {
      pair = z.abs() <= SmallArgument.TEMME_LIMIT ? temme(start, z) : Confluent.k(start, z);
    }
    Wide inverse = Wide.of(z).reciprocal();
    Wide lower = pair.lower();
    Wide upper = pair.upper();
    int steps = (int) Math.rint(order - start);
    for (int k = 1; k <= steps; k++) {
      Wide next = upper.times(inverse).times(2 * (start + k)).plus(lower);
      lower = upper;
      upper = next;
    }
    return new Pair(lower, upper);
  }

  /** Temme's series, as in {@link SmallArgument#singular}. */
  private static Pair temme(double mu, Complex z) {
    Complex log = z.log().subtractFrom(Math.log(2));
    Complex sigma = log.multiply(mu);
    double even = ReciprocalGamma.even(mu);
    double odd = ReciprocalGamma.odd(mu);
    Complex p = sigma.exp().multiply(0.5 / (even + mu * odd));
    Complex q = sigma.negate().exp().multiply(0.5 / (even - mu * odd));
    Complex f =
        (Math.abs(mu) < 1e-100 ? log : sigma.sinh().divide(mu))
            .multiply(even)
            .subtract(sigma.cosh().multiply(odd))
            .divide(even * even - mu * mu * odd * odd);
    Complex step = z.multiply(z).multiply(0.25);
    Complex c = Complex.ONE;
    Complex lower = f;
    Complex upper = p;
    for (double k = 1; c.norm() > 1e-34; k++) {
      f = f.multiply(k).add(p).add(q).divide(k * k - mu * mu);
      p = p.divide(k - mu);
      q = q.divide(k + mu);
      c = c.multiply(step).divide(k);
      lower = lower.add(c.multiply(f));
      upper = upper.add(c.multiply(p.subtract(f.multiply(k))));
    }
    return new Pair(Wide.of(lower), Wide.of(upper).times(Wide.of(z).reciprocal()).times(2));
  }

  /** Returns I(order + 1) / I(order), by the continued fraction DLMF 10.33.1 from its far end. */
  private static Complex ratio(double order, Complex z) {
    double x = z.real();
    double y = z.imag();
    double modulus = z.abs();
    double re = 0;
    double im = 0;
    for (int k = (int) (Math.max(0, modulus - order) + 8 * Math.cbrt(modulus)) + 6; k > 0; k--) {
      double belowRe = 2 * (order + k) + x * re - y * im;
      double belowIm = x * im + y * re;
      if (Math.abs(belowRe) + Math.abs(belowIm) < 1e-30) {
        belowRe = 1e-30; // A zero of I: any tiny denominator gives the same result.
      }
      double scale = 1 / (belowRe * belowRe + belowIm * belowIm);
      re = (x * belowRe + y * belowIm) * scale;
      im = (y * belowRe - x * belowIm) * scale;
    }
    return Complex.ofCartesian(re, im);
  }
}
