package org.symplot.symbolic.locus.internal;

import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.DD;

/** A complex number with about 32 digits, a hundred times as fast as one of decimals. */
record WideComplex(DD re, DD im) {
  static final WideComplex ZERO = of(0, 0);
  static final WideComplex ONE = of(1, 0);

  static WideComplex of(double re, double im) {
    return new WideComplex(DD.of(re), DD.of(im));
  }

  WideComplex plus(WideComplex z) {
    return new WideComplex(re.add(z.re), im.add(z.im));
  }

  WideComplex times(WideComplex z) {
    return new WideComplex(
        re.multiply(z.re).subtract(im.multiply(z.im)), re.multiply(z.im).add(im.multiply(z.re)));
  }

  /** The product with a power of two. */
  WideComplex scalb(int twos) {
    return new WideComplex(re.scalb(twos), im.scalb(twos));
  }

  WideComplex reciprocal() {
    DD norm = re.square().add(im.square());
    return new WideComplex(re.divide(norm), im.negate().divide(norm));
  }

  WideComplex pow(int exponent) {
    if (exponent <= 0) {
      return exponent == 0 ? ONE : reciprocal().pow(-exponent);
    }
    WideComplex half = pow(exponent / 2);
    return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
  }

  Complex rounded() {
    return Complex.ofCartesian(re.doubleValue(), im.doubleValue());
  }
}
