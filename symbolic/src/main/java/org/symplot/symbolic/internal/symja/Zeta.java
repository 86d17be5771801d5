package org.symplot.symbolic.internal.symja;

import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.kernel.internal.special.GammaFunction;

/**
 * Riemann's zeta function in doubles, because Symja takes a tenth of a second for each value. It
 * uses Euler-Maclaurin summation (DLMF 25.2.9), and the reflection formula in the left half-plane.
 */
final class Zeta {
  private static final double REACH = 1e5;

  /** Beyond this the factors of the reflection formula overflow. */
  private static final double MIRRORED_REACH = 300;

  /** B(2k)/(2k)! for k = 1, 2, ... */
  private static final double[] WEIGHTS = {
    1.0 / 12,
    -1.0 / 720,
    1.0 / 30240,
    -1.0 / 1209600,
    1.0 / 47900160,
    -691.0 / 1307674368000.0,
    1.0 / 74724249600.0,
    -3617.0 / 10670622842880000.0,
    43867.0 / 5109094217170944000.0
  };

  private Zeta() {}

  /** Whether this class serves an argument. Symja has exact values at the whole numbers. */
  static boolean reaches(org.hipparchus.complex.Complex s) {
    return !s.isMathematicalInteger() && s.norm() < (s.getReal() >= 0 ? REACH : MIRRORED_REACH);
  }

  static org.hipparchus.complex.Complex of(org.hipparchus.complex.Complex s) {
    Complex value = anywhere(Complex.ofCartesian(s.getReal(), s.getImaginary()));
    return new org.hipparchus.complex.Complex(
        value.getReal(), s.isReal() ? 0 : value.getImaginary());
  }

  private static Complex anywhere(Complex s) {
    if (s.getReal() >= -0.25) {
      return summed(s);
    }
    Complex mirror = s.subtractFrom(1);
    double turns = Math.rint(s.getReal() / 2);
    Complex sine =
        s.divide(2).subtract(turns).multiply(Math.PI).sin().multiply(turns % 2 == 0 ? 1 : -1);
    Complex size = GammaFunction.logGamma(mirror).add(s.multiply(Math.log(2 * Math.PI))).exp();
    return size.multiply(sine).multiply(summed(mirror)).divide(Math.PI);
  }

  private static Complex summed(Complex s) {
    int terms = 12 + (int) (1.5 * s.abs());
    Complex sum = Complex.ZERO;
    for (int n = terms - 1; n >= 1; n--) {
      sum = sum.add(s.multiply(-Math.log(n)).exp());
    }
    Complex tail = Complex.ofCartesian(terms, 0).divide(s.subtract(1)).add(0.5);
    Complex rising = s.divide(terms);
    for (int k = 0; k < WEIGHTS.length; k++) {
      tail = tail.add(rising.multiply(WEIGHTS[k]));
      rising =
          rising
              .multiply(s.add(2 * k + 1))
              .multiply(s.add(2 * k + 2))
              .divide((double) terms * terms);
    }
    return sum.add(tail.multiply(s.multiply(-Math.log(terms)).exp()));
  }
}
