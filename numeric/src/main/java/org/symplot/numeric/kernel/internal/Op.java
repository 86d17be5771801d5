package org.symplot.numeric.kernel.internal;

/**
 * The functions with native kernels. A condition is 1 or 0, and NaN if an operand is NaN or, for an
 * order, not real. AND and OR are three-valued: false AND NaN is false.
 */
public enum Op {
  NEG(1),
  SQRT(1),
  /** The real root of a real number. */
  CBRT(1),
  EXP(1),
  EXPM1(1),
  LOG(1),
  LOG1P(1),
  LOG10(1),
  LOG2(1),
  SIN(1),
  COS(1),
  TAN(1),
  ASIN(1),
  ACOS(1),
  ATAN(1),
  SINH(1),
  COSH(1),
  TANH(1),
  ASINH(1),
  ACOSH(1),
  ATANH(1),
  /** sin(x)/x, and 1 at 0. */
  SINC(1),
  ABS(1),
  SIGN(1),
  RE(1),
  IM(1),
  ARG(1),
  CONJ(1),
  FLOOR(1),
  CEIL(1),
  /** Halves go to the even neighbour. */
  ROUND(1),
  /** 1/2 at 0. */
  HEAVISIDE(1),
  GAMMA(1),
  LOG_GAMMA(1),
  ERF(1),
  ERFC(1),
  NOT(1),
  ADD(2),
  SUB(2),
  MUL(2),
  DIV(2),
  /** The principal value; 0^0 is 1. */
  POW(2),
  /** Of (y, x); 0 at the origin. */
  ATAN2(2),
  /** Has the sign of the divisor. */
  MOD(2),
  MIN(2),
  MAX(2),
  LESS(2),
  LESS_EQUAL(2),
  EQUAL(2),
  AND(2),
  OR(2),
  /** Of (order, x), like the other Bessel functions. */
  BESSEL_J(2),
  BESSEL_Y(2),
  BESSEL_I(2),
  BESSEL_K(2),
  /** Of (n, x), like the next two. */
  CHEBYSHEV_T(2),
  CHEBYSHEV_U(2),
  HERMITE(2),
  /** Of (test, then, else). NaN in the branch not taken is ignored. */
  SELECT(3),
  /** Of (n, m, x). */
  LEGENDRE(3),
  /** Of (n, alpha, x). */
  LAGUERRE(3),
  /** Of (n, alpha, x). */
  GEGENBAUER(3),
  /** Of (n, a, b, x). */
  JACOBI(4),
  /** Of (l, m, theta, phi). */
  YNM(4);

  private final int arity;

  Op(int arity) {
    this.arity = arity;
  }

  public int arity() {
    return arity;
  }

  /** Whether the function is defined for real arguments only. */
  boolean needsRealArguments() {
    return switch (this) {
      case CBRT, HEAVISIDE, NOT, ATAN2, MOD, MIN, MAX, LESS, LESS_EQUAL, AND, OR -> true;
      default -> false;
    };
  }

  /** Whether real arguments can give a value that is not real. */
  boolean leavesTheReals() {
    return switch (this) {
      case SQRT, LOG, LOG1P, LOG10, LOG2, ASIN, ACOS, ACOSH, ATANH, POW, LOG_GAMMA -> true;
      case BESSEL_J, BESSEL_Y, BESSEL_I, BESSEL_K, LEGENDRE, YNM -> true;
      default -> false;
    };
  }

  /** A rough time for one real scalar evaluation, in nanoseconds. */
  double cost() {
    return switch (this) {
      case NEG, ABS, RE, IM, CONJ, ADD, SUB, MUL -> 0.25;
      case SQRT, DIV, SIGN, ARG, FLOOR, CEIL, ROUND, HEAVISIDE, MIN, MAX -> 1;
      case NOT, LESS, LESS_EQUAL, EQUAL, AND, OR, SELECT -> 1;
      case EXP, LOG, LOG10, LOG2, SIN, COS, SINC -> 8;
      case GAMMA, LOG_GAMMA, CHEBYSHEV_T, CHEBYSHEV_U, HERMITE -> 50;
      case LEGENDRE, LAGUERRE, GEGENBAUER, JACOBI -> 50;
      case BESSEL_J, BESSEL_Y, BESSEL_I, BESSEL_K, YNM -> 200;
      default -> 25;
    };
  }
}
