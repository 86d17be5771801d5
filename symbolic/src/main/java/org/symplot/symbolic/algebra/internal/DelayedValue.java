package org.symplot.symbolic.algebra.internal;

import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/** The value of a ratio of delayed polynomials, with as many digits as cancel in it. */
final class DelayedValue {
  private static final int MAX_DIGITS = 2000;

  /** Beyond this exponent a delay's factor is far outside the range of a double. */
  private static final double MAX_EXPONENT = 1e7;

  private DelayedValue() {}

  static Complex at(Shape.Delayed shape, Complex point) {
    if (point.abs() == 0) {
      return atZero(shape);
    }
    double longest =
        Stream.concat(shape.numerator().stream(), shape.denominator().stream())
            .mapToDouble(piece -> DelayChain.rounded(piece.delay()))
            .max()
            .orElseThrow();
    if (Math.abs(point.getReal()) * longest > MAX_EXPONENT) {
      throw new InputException(
          "The point "
              + point
              + " is too far from the imaginary axis for the system's delays. Give a nearer one.");
    }
    BigComplex s = BigComplex.of(point.getReal(), point.getImaginary());
    int digits = 40 + (int) Math.max(0, s.decades() + Math.log10(longest));
    BigComplex below = sum(shape.denominator(), s, digits);
    if (below.isZero()) {
      return RootProduct.INFINITE;
    }
    BigComplex value = sum(shape.numerator(), s, digits).dividedBy(below, MathContext.DECIMAL128);
    return value.toComplex();
  }

  private static BigComplex sum(List<Shape.Piece> pieces, BigComplex s, int digits) {
    MathContext mc = new MathContext(digits);
    BigComplex sum = BigComplex.ZERO;
    double largest = Double.NEGATIVE_INFINITY;
    for (Shape.Piece piece : pieces) {
      BigComplex delay = s.times(piece.delay().negate().toDecimal(mc), mc).exp(mc);
      BigComplex term = piece.polynomial().at(s, digits).times(delay, mc);
      largest = Math.max(largest, term.decades());
      sum = sum.plus(term, mc);
    }
    boolean enough = sum.decades() >= largest - digits / 2.0 || digits > MAX_DIGITS;
    return enough ? sum : sum(pieces, s, 2 * digits);
  }

  /** The limit at s = 0, from the first Taylor coefficients that are not zero. */
  private static Complex atZero(Shape.Delayed shape) {
    for (int power = 0; ; power++) {
      Scalar above = Shape.Piece.taylor(shape.numerator(), power);
      Scalar below = Shape.Piece.taylor(shape.denominator(), power);
      if (!below.isZero()) {
        return Complex.ofCartesian(DelayChain.rounded(above.dividedBy(below)), 0);
      }
      if (!above.isZero()) {
        return RootProduct.INFINITE;
      }
    }
  }
}
