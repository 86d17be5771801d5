package org.symplot.symbolic.laplace.internal.rational;

import java.math.BigInteger;
import java.util.Arrays;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.internal.Progress;

/** The greatest common divisor of two polynomials. */
public final class CommonFactor {
  /** The exponents of Mersenne primes, which serve as moduli that need no search. */
  private static final int[] MERSENNE = {61, 521, 2281, 9689, 44497};

  private CommonFactor() {}

  /**
   * The monic gcd of two monic polynomials. Over the rationals Euclid's remainders grow to
   * thousands of digits, so the gcd is found modulo a prime and proved by division; a prime that is
   * too small or unlucky fails the proof.
   */
  public static Polynomial of(Polynomial a, Polynomial b) {
    if (a.degree() > 1 && b.degree() > 1 && a.isRational() && b.isRational()) {
      BigInteger[] x = integers(a);
      BigInteger[] y = integers(b);
      for (int exponent : MERSENNE) {
        BigInteger prime = BigInteger.ONE.shiftLeft(exponent).subtract(BigInteger.ONE);
        if (x[a.degree()].multiply(y[b.degree()]).mod(prime).signum() != 0) {
          Polynomial guess = modular(x, y, prime);
          if (guess.degree() == 0 || (divides(guess, a) && divides(guess, b))) {
            return guess;
          }
        }
      }
    }
    // With approximate coefficients, rounding may suggest a factor that does not divide cleanly.
    Polynomial guess = euclid(a, b);
    return guess.degree() > 0 && divides(guess, a) && divides(guess, b) ? guess : Polynomial.ONE;
  }

  private static boolean divides(Polynomial factor, Polynomial whole) {
    return whole.divide(factor).remainder().degree() < 0;
  }

  /** The smallest multiple of a monic rational polynomial that has whole coefficients. */
  static BigInteger[] integers(Polynomial p) {
    BigFraction[] ratios =
        p.coefficients().stream().map(c -> ((Scalar.Exact) c).ratio()).toArray(BigFraction[]::new);
    BigInteger scale =
        Arrays.stream(ratios)
            .map(BigFraction::getDenominator)
            .reduce(BigInteger.ONE, (m, n) -> m.multiply(n.divide(m.gcd(n))));
    return Arrays.stream(ratios)
        .map(r -> r.getNumerator().multiply(scale.divide(r.getDenominator())))
        .toArray(BigInteger[]::new);
  }

  private static Polynomial euclid(Polynomial a, Polynomial b) {
    Polynomial larger = a.degree() < b.degree() ? b : a;
    Polynomial smaller = a.degree() < b.degree() ? a : b;
    while (smaller.degree() > 0) {
      Polynomial remainder = larger.divide(smaller).remainder();
      if (remainder.degree() < 0) {
        break;
      }
      larger = smaller;
      smaller = remainder.monic();
    }
    return smaller;
  }

  private static Polynomial modular(BigInteger[] x, BigInteger[] y, BigInteger prime) {
    BigInteger[] a = reduced(x, prime);
    BigInteger[] b = reduced(y, prime);
    while (b.length > 0) {
      Progress.checkCancelled();
      BigInteger inverse = b[b.length - 1].modInverse(prime);
      for (int shift = a.length - b.length; shift >= 0; shift--) {
        BigInteger quotient = a[shift + b.length - 1].multiply(inverse).mod(prime);
        for (int k = 0; k < b.length; k++) {
          a[shift + k] = a[shift + k].subtract(quotient.multiply(b[k]));
        }
      }
      BigInteger[] remainder = reduced(a, prime);
      a = b;
      b = remainder;
    }
    // The true gcd has whole coefficients once its lead is the gcd of the two leads.
    BigInteger[] gcd = a;
    BigInteger lead = x[x.length - 1].gcd(y[y.length - 1]);
    BigInteger scale = lead.multiply(gcd[gcd.length - 1].modInverse(prime));
    BigInteger half = prime.shiftRight(1);
    return Polynomial.of(
            gcd.length - 1,
            k ->
                Scalar.of(
                    new BigFraction(gcd[k].multiply(scale).add(half).mod(prime).subtract(half))))
        .monic();
  }

  private static BigInteger[] reduced(BigInteger[] p, BigInteger prime) {
    BigInteger[] residues = Arrays.stream(p).map(c -> c.mod(prime)).toArray(BigInteger[]::new);
    int size = residues.length;
    while (size > 0 && residues[size - 1].signum() == 0) {
      size--;
    }
    return Arrays.copyOf(residues, size);
  }

  /** The monic gcd of any two real polynomials that are not both zero. */
  public static Polynomial ofAny(Polynomial a, Polynomial b) {
    if (a.degree() < 0 || b.degree() < 0) {
      return a.plus(b).monic();
    }
    return of(a.monic(), b.monic());
  }
}
