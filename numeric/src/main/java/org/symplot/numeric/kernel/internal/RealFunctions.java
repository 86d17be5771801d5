package org.symplot.numeric.kernel.internal;

import org.symplot.numeric.kernel.internal.elementary.Angles;
import org.symplot.numeric.kernel.internal.elementary.Basics;
import org.symplot.numeric.kernel.internal.elementary.Erf;
import org.symplot.numeric.kernel.internal.elementary.Exponentials;
import org.symplot.numeric.kernel.internal.elementary.Logarithms;
import org.symplot.numeric.kernel.internal.elementary.Trigonometry;
import org.symplot.numeric.kernel.internal.special.Bessel;
import org.symplot.numeric.kernel.internal.special.ErrorFunction;
import org.symplot.numeric.kernel.internal.special.GammaFunction;
import org.symplot.numeric.kernel.internal.special.OrthogonalPolynomials;

/**
 * The meaning of every operation on real numbers. The result is NaN where the value is not real,
 * and NaN in an operand gives NaN unless the result holds whatever that operand may be: the
 * optimistic program depends on it.
 */
final class RealFunctions {
  static final double LN_2 = Logarithms.log(2);

  /** Above this, x^2 + 1 rounds to x^2. */
  private static final double LARGE = 0x1p28;

  private RealFunctions() {}

  /** Applies {@code op} to as many of the operands as it takes. */
  static double apply(Op op, double a, double b, double c, double d) {
    return switch (op) {
      case NEG -> -a;
      case SQRT -> Basics.sqrt(a);
      case CBRT -> Logarithms.cbrt(a);
      case EXP -> Exponentials.exp(a);
      case EXPM1 -> Exponentials.expm1(a);
      case LOG -> Logarithms.log(a);
      case LOG1P -> Logarithms.log1p(a);
      case LOG10 -> Logarithms.log10(a);
      case LOG2 -> log2(a);
      case SIN -> Trigonometry.sin(a);
      case COS -> Trigonometry.cos(a);
      case TAN -> Trigonometry.tan(a);
      case ASIN -> Angles.asin(a);
      case ACOS -> Angles.acos(a);
      case ATAN -> Angles.atan(a);
      case SINH -> Exponentials.sinh(a);
      case COSH -> Exponentials.cosh(a);
      case TANH -> Exponentials.tanh(a);
      case ASINH -> Math.copySign(asinh(Math.abs(a)), a);
      case ACOSH -> acosh(a);
      case ATANH -> Math.copySign(atanh(Math.abs(a)), a);
      case SINC -> Trigonometry.sinc(a);
      case ABS -> Math.abs(a);
      case SIGN -> Math.signum(a);
      case RE, CONJ -> a;
      case IM -> Double.isNaN(a) ? a : 0;
      case ARG -> a < 0 ? Math.PI : a >= 0 ? 0 : a;
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a) + 0.0;
      case ROUND -> Math.rint(a) + 0.0;
      case HEAVISIDE -> (Math.signum(a) + 1) / 2;
      case NOT -> condition(a == 0, a, a);
      case ADD -> a + b;
      case SUB -> a - b;
      case MUL -> a * b;
      case DIV -> a / b;
      case POW -> Logarithms.pow(a, b);
      case ATAN2 -> Angles.atan2(a, b);
      case MOD -> mod(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case LESS -> condition(a < b, a, b);
      case LESS_EQUAL -> condition(a <= b, a, b);
      case EQUAL -> condition(a == b, a, b);
      case AND -> a == 0 || b == 0 ? 0 : condition(true, a, b);
      case OR -> Math.abs(a) > 0 || Math.abs(b) > 0 ? 1 : condition(false, a, b);
      case SELECT -> a == 0 ? c : Double.isNaN(a) ? a : b;
      case GAMMA -> GammaFunction.gamma(a);
      case LOG_GAMMA -> GammaFunction.logGamma(a);
      case ERF -> Erf.erf(a);
      case ERFC -> ErrorFunction.erfc(a);
      case BESSEL_J, BESSEL_Y, BESSEL_I, BESSEL_K, CHEBYSHEV_T, CHEBYSHEV_U, HERMITE ->
          family(op, a, 0, 0, b);
      case LEGENDRE, LAGUERRE, GEGENBAUER -> family(op, a, b, 0, c);
      case JACOBI -> family(op, a, b, c, d);
      case YNM -> Double.NaN;
    };
  }

  private static double family(Op op, double n, double p, double q, double x) {
    if (Double.isNaN(x) || Double.isNaN(n + p + q)) {
      return Double.NaN;
    }
    return switch (op) {
      case BESSEL_J -> Bessel.j(n, x);
      case BESSEL_Y -> Bessel.y(n, x);
      case BESSEL_I -> Bessel.i(n, x);
      case BESSEL_K -> Bessel.k(n, x);
      case CHEBYSHEV_T -> OrthogonalPolynomials.chebyshevT(n, x);
      case CHEBYSHEV_U -> OrthogonalPolynomials.chebyshevU(n, x);
      case HERMITE -> OrthogonalPolynomials.hermite(n, x);
      case LEGENDRE -> OrthogonalPolynomials.legendre(n, p, x);
      case LAGUERRE -> OrthogonalPolynomials.laguerre(n, p, x);
      case GEGENBAUER -> OrthogonalPolynomials.gegenbauer(n, p, x);
      case JACOBI -> OrthogonalPolynomials.jacobi(n, p, q, x);
      default -> throw new IllegalArgumentException(op + " has no parameters");
    };
  }

  private static double condition(boolean holds, double a, double b) {
    return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
  }

  private static double mod(double a, double b) {
    double remainder = a % b;
    return remainder != 0 && (remainder < 0) != (b < 0) ? remainder + b : remainder + 0.0;
  }

  /** Splits off the exponent, so that powers of two are exact and floor(log2(x)) is right. */
  private static double log2(double x) {
    if (!(x > 0 && x < Double.POSITIVE_INFINITY)) {
      return Logarithms.log(x);
    }
    if (x < Double.MIN_NORMAL) {
      return log2(x * 0x1p54) - 54;
    }
    int exponent = Math.getExponent(x * 1.5);
    return exponent + Logarithms.log(Math.scalb(x, -exponent)) / LN_2;
  }

  // The inverse hyperbolic functions go through log1p, which keeps their digits near their zeros.

  private static double asinh(double x) {
    return x > LARGE
        ? Logarithms.log(x) + LN_2
        : Logarithms.log1p(x + x * x / (1 + Math.sqrt(1 + x * x)));
  }

  private static double acosh(double x) {
    if (x < 1) {
      return Double.NaN;
    }
    return x > LARGE
        ? Logarithms.log(x) + LN_2
        : Logarithms.log1p(x - 1 + Math.sqrt((x - 1) * (x + 1)));
  }

  private static double atanh(double x) {
    return x > 1 ? Double.NaN : Logarithms.log1p(2 * x / (1 - x)) / 2;
  }
}
