package org.symplot.symbolic.algebra.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.internal.PowersOfTwo;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;

/**
 * Evaluates a rational function in doubles as the product of its linear factors, which loses no
 * digits to the degree. The roots are kept as offsets from an origin: from 1 in discrete time,
 * where fast sampling crowds them there.
 */
final class RootProduct {
  static final Complex INFINITE = Complex.ofCartesian(Double.POSITIVE_INFINITY, Double.NaN);

  private static final int DIGITS = 40;
  private static final MathContext PRECISION = new MathContext(DIGITS);
  private static final double LOG2_10 = 1 / Math.log10(2);

  private final Complex[] offsets;
  private final int[] powers;

  /** The gain is this times 2^exponent, because it may be beyond the range of a double. */
  private final Complex gain;

  private final int exponent;

  private RootProduct(List<Shape.ComplexRoot> roots, BigComplex gain, int origin) {
    BigComplex shift = BigComplex.of(origin, 0);
    offsets =
        roots.stream()
            .map(root -> root.value().minus(shift, PRECISION).toComplex())
            .toArray(Complex[]::new);
    powers = roots.stream().mapToInt(Shape.ComplexRoot::power).toArray();
    exponent = gain.isZero() ? 0 : (int) (gain.decades() * LOG2_10);
    this.gain = gain.times(BigDecimal.valueOf(2).pow(-exponent, PRECISION), PRECISION).toComplex();
  }

  /** Empty unless the shape is rational. */
  static Optional<RootProduct> of(Shape shape, int origin) {
    if (shape instanceof Shape.ComplexRational complex) {
      return Optional.of(new RootProduct(complex.roots(DIGITS), complex.gain(PRECISION), origin));
    }
    if (!(shape instanceof Shape.Rational rational)) {
      return Optional.empty();
    }
    RationalFunction function = rational.function();
    return Optional.of(
        new RootProduct(
            ComplexRoots.ofReal(function.factors(), DIGITS),
            BigComplex.of(function.gain().toDecimal(PRECISION)),
            origin));
  }

  /** The value at the origin plus an offset. */
  Complex at(Complex offset) {
    Complex value = gain;
    int scale = exponent;
    for (int k = 0; k < offsets.length; k++) {
      Complex factor = offset.subtract(offsets[k]);
      if (factor.getReal() == 0 && factor.getImaginary() == 0) {
        return powers[k] > 0 ? Complex.ZERO : INFINITE;
      }
      for (int n = Math.abs(powers[k]); n > 0; n--) {
        value = powers[k] > 0 ? value.multiply(factor) : value.divide(factor);
        int size = Math.getExponent(Math.abs(value.getReal()) + Math.abs(value.getImaginary()));
        value = PowersOfTwo.scaled(value, -size);
        scale += size;
      }
    }
    return PowersOfTwo.scaled(value, scale);
  }
}
