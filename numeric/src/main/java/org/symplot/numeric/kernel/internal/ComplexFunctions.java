package org.symplot.numeric.kernel.internal;

import static org.symplot.numeric.kernel.internal.ComplexArithmetic.real;

import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.kernel.internal.special.Bessel;
import org.symplot.numeric.kernel.internal.special.ErrorFunction;
import org.symplot.numeric.kernel.internal.special.GammaFunction;
import org.symplot.numeric.kernel.internal.special.OrthogonalPolynomials;
import org.symplot.numeric.kernel.internal.special.SphericalHarmonic;

/**
 * The meaning of every operation on complex numbers: principal values, with each branch cut closed
 * by counter-clockwise continuity as in Symja. The sign of a zero never chooses the side, since a
 * formula has no signed zeros.
 */
final class ComplexFunctions {
  static final Complex UNDEFINED = Complex.ofCartesian(Double.NaN, Double.NaN);

  private static final double LN_10 = Math.log(10);

  private ComplexFunctions() {}

  /** Applies {@code op} to {@code parts}, which alternate real and imaginary and are not NaN. */
  static Complex apply(Op op, double[] parts) {
    int last = parts.length - 2;
    boolean allReal = true;
    for (int k = 1; k < parts.length; k += 2) {
      allReal &= parts[k] == 0;
    }
    if (allReal) {
      double value =
          RealFunctions.apply(
              op, parts[0], parts[Math.min(2, last)], parts[Math.min(4, last)], parts[last]);
      if (!Double.isNaN(value)) {
        return real(value);
      }
      if (op == Op.SQRT) {
        return Complex.ofCartesian(0, Math.sqrt(-parts[0]));
      }
      if (!op.leavesTheReals()) {
        return UNDEFINED;
      }
    }
    Complex z = Complex.ofCartesian(parts[last] + 0.0, parts[last + 1] + 0.0);
    return last == 0 ? unary(op, z) : several(op, parts, z);
  }

  private static Complex unary(Op op, Complex z) {
    return switch (op) {
      case NEG -> z.negate();
      case SQRT -> z.sqrt();
      case EXP -> z.exp();
      case EXPM1 -> expm1(z);
      case LOG -> z.log();
      case LOG1P -> log1p(z);
      case LOG10 -> z.log().divide(LN_10);
      case LOG2 -> z.log().divide(RealFunctions.LN_2);
      case SIN -> z.sin();
      case COS -> z.cos();
      case TAN -> z.tan();
      case ASIN -> besideRealCuts(z).asin();
      case ACOS -> besideRealCuts(z).acos();
      case ATAN -> besideImaginaryCuts(z).atan();
      case SINH -> z.sinh();
      case COSH -> z.cosh();
      case TANH -> z.tanh();
      case ASINH -> besideImaginaryCuts(z).asinh();
      case ACOSH -> z.acosh();
      case ATANH -> besideRealCuts(z).atanh();
      case SINC -> ComplexArithmetic.divide(z.sin(), z);
      case ABS -> real(z.abs());
      case SIGN -> sign(z);
      case RE -> real(z.real());
      case IM -> real(z.imag());
      case ARG -> real(z.arg());
      case CONJ -> z.conj();
      case FLOOR, CEIL, ROUND -> rounded(op, z);
      case GAMMA -> GammaFunction.gamma(z);
      case LOG_GAMMA -> GammaFunction.logGamma(z);
      case ERF -> ErrorFunction.erf(z);
      case ERFC -> ErrorFunction.erfc(z);
      default -> real(RealFunctions.apply(op, realValue(z.real(), z.imag()), 0, 0, 0));
    };
  }

  /** The operations with several arguments, of which {@code z} is the last. */
  private static Complex several(Op op, double[] parts, Complex z) {
    Complex first = Complex.ofCartesian(parts[0] + 0.0, parts[1] + 0.0);
    double n = realValue(parts[0], parts[1]);
    double x = realValue(z.real(), z.imag());
    double p = parts.length > 4 ? realValue(parts[2], parts[3]) : 0;
    double q = parts.length > 6 ? realValue(parts[4], parts[5]) : 0;
    return switch (op) {
      case ADD -> first.add(z);
      case SUB -> first.subtract(z);
      case MUL -> ComplexArithmetic.multiply(first, z);
      case DIV -> ComplexArithmetic.divide(first, z);
      case POW -> ComplexArithmetic.pow(first, z);
      case EQUAL -> real(n == x || first.equals(z) ? 1 : 0);
      case ATAN2, MOD, MIN, MAX, LESS, LESS_EQUAL, AND, OR ->
          real(RealFunctions.apply(op, n, x, 0, 0));
      default -> Double.isNaN(n + p + q) ? UNDEFINED : family(op, n, p, q, z);
    };
  }

  private static Complex family(Op op, double n, double p, double q, Complex z) {
    return switch (op) {
      case BESSEL_J -> Bessel.j(n, z);
      case BESSEL_Y -> Bessel.y(n, z);
      case BESSEL_I -> Bessel.i(n, z);
      case BESSEL_K -> Bessel.k(n, z);
      case CHEBYSHEV_T -> OrthogonalPolynomials.chebyshevT(n, z);
      case CHEBYSHEV_U -> OrthogonalPolynomials.chebyshevU(n, z);
      case HERMITE -> OrthogonalPolynomials.hermite(n, z);
      case LEGENDRE -> OrthogonalPolynomials.legendre(n, p, z);
      case LAGUERRE -> OrthogonalPolynomials.laguerre(n, p, z);
      case GEGENBAUER -> OrthogonalPolynomials.gegenbauer(n, p, z);
      case JACOBI -> OrthogonalPolynomials.jacobi(n, p, q, z);
      case YNM ->
          Realness.isReal(z.real(), z.imag())
              ? SphericalHarmonic.ynm(n, p, q, z.real())
              : UNDEFINED;
      default -> throw new IllegalArgumentException(op + " has no parameters");
    };
  }

  private static double realValue(double re, double im) {
    return Realness.isReal(re, im) ? re : Double.NaN;
  }

  /** The cut to the right of 1 is approached from below, the one to the left of -1 from above. */
  private static Complex besideRealCuts(Complex z) {
    return z.imag() == 0 && z.real() > 0 ? z.conj() : z;
  }

  /** The cut above i is approached from the right, the one below -i from the left. */
  private static Complex besideImaginaryCuts(Complex z) {
    return z.real() == 0 && z.imag() < 0 ? Complex.ofCartesian(-0.0, z.imag()) : z;
  }

  /** Rounds each part, but does not let rounding error in the imaginary part become -1 or 1. */
  private static Complex rounded(Op op, Complex z) {
    double im = Realness.isReal(z.real(), z.imag()) ? 0 : z.imag();
    return Complex.ofCartesian(
        RealFunctions.apply(op, z.real(), 0, 0, 0), RealFunctions.apply(op, im, 0, 0, 0));
  }

  private static Complex sign(Complex z) {
    if (z.real() == 0) {
      return Complex.ofCartesian(0, Math.signum(z.imag()));
    }
    Complex scaled = z.divide(Math.max(Math.abs(z.real()), Math.abs(z.imag())));
    return scaled.divide(scaled.abs());
  }

  /** Near 0, e^x cos y - 1 is written as expm1(x) cos y - 2 sin^2(y/2), which does not cancel. */
  private static Complex expm1(Complex z) {
    if (Math.abs(z.real()) > 1) {
      return z.exp().subtract(1);
    }
    double halfSine = Math.sin(z.imag() / 2);
    return Complex.ofCartesian(
        Math.expm1(z.real()) * Math.cos(z.imag()) - 2 * halfSine * halfSine,
        Math.exp(z.real()) * Math.sin(z.imag()));
  }

  /** Near 0, |1 + z|^2 - 1 is formed without the 1. */
  private static Complex log1p(Complex z) {
    double x = z.real();
    double y = z.imag();
    if (z.norm() > 0.25) {
      return z.add(1).log();
    }
    return Complex.ofCartesian(Math.log1p(x * (2 + x) + y * y) / 2, Math.atan2(y, 1 + x));
  }
}
