package org.symplot.numeric.kernel.internal;

import java.util.List;

/**
 * Decides whether an imaginary part is only rounding error.
 *
 * <p>It is if it is negligible beside the real part. That test fails near the zeros of a real
 * function written with complex terms, such as a Fourier sum or Cardano's formula, so the general
 * program also carries each number's size, the magnitude it would have if its complex terms did not
 * cancel, and accepts what is negligible beside that.
 */
final class Realness {
  static final double OF_REAL_PART = 0x1p-40;
  static final double OF_SIZE = 0x1p-44;

  private final Values values;

  Realness(Values values) {
    this.values = values;
  }

  static boolean isReal(double re, double im) {
    return Math.abs(im) - OF_REAL_PART * Math.abs(re) <= 0;
  }

  /** The real part of {@code z}, or NaN where it is not real. The size may be absent. */
  Value realValue(Pair z, Value size) {
    if (values.isAbsent(z.im())) {
      return z.re();
    }
    Value real = negligible(z.im(), OF_REAL_PART, values.real(Op.ABS, z.re()));
    if (!values.isAbsent(size)) {
      real = values.real(Op.OR, real, negligible(z.im(), OF_SIZE, size));
    }
    return values.real(Op.SELECT, real, z.re(), values.constant(Double.NaN));
  }

  /** The size of {@code result}, given the arguments of {@code op} and their sizes. */
  Value size(Op op, Pair result, List<Pair> args, List<Value> sizes) {
    return switch (op) {
      case NEG, CONJ -> sizes.get(0);
      case ADD, SUB ->
          values.isAbsent(result.im())
              ? magnitude(result)
              : values.plus(
                  ifComplex(args.get(0), sizes.get(0)), ifComplex(args.get(1), sizes.get(1)));
      case MUL -> values.times(sizes.get(0), sizes.get(1));
      case DIV -> values.over(sizes.get(0), magnitude(args.get(1)));
      case SELECT -> values.real(Op.SELECT, args.get(0).re(), sizes.get(1), sizes.get(2));
      default -> magnitude(result);
    };
  }

  /** The larger part, which is within a factor of 1.5 of the modulus and never above it. */
  Value magnitude(Pair z) {
    Value re = values.real(Op.ABS, z.re());
    return values.isAbsent(z.im()) ? re : values.real(Op.MAX, re, values.real(Op.ABS, z.im()));
  }

  /** A real term adds no error to the imaginary part, however large it is. */
  private Value ifComplex(Pair term, Value size) {
    return values.isAbsent(term.im()) ? values.absent : size;
  }

  /** Subtracts before comparing, so that two infinities give NaN. */
  private Value negligible(Value im, double fraction, Value scale) {
    Value excess =
        values.minus(values.real(Op.ABS, im), values.times(values.constant(fraction), scale));
    return values.real(Op.LESS_EQUAL, excess, values.constant(0));
  }
}
