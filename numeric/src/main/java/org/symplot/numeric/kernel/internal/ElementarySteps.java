package org.symplot.numeric.kernel.internal;

import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.kernel.internal.interval.Arithmetic;
import org.symplot.numeric.kernel.internal.interval.Planar;
import org.symplot.numeric.kernel.internal.interval.PolarPower;
import org.symplot.numeric.kernel.internal.interval.Step;

/**
 * The elementary functions of a complex argument in steps on real intervals. The inverse functions
 * are in Kahan's forms, whose square roots have the function's own cuts and no others.
 */
final class ElementarySteps {
  private final RealSteps steps;
  private final ComplexSteps complex;
  private final Parts one;

  ElementarySteps(RealSteps steps, ComplexSteps complex) {
    this.steps = steps;
    this.complex = complex;
    this.one = complex.real(steps.one);
  }

  Parts apply(Op op, Parts z) {
    Step x = z.re();
    Step y = z.im();
    return switch (op) {
      case SQRT -> sqrt(z);
      case EXP -> exp(z);
      case EXPM1 -> expm1(x, y);
      case LOG -> log(z);
      case LOG1P -> log1p(z);
      case LOG10, LOG2 -> {
        Step angle = complex.scaled(log(z).im(), 1 / Math.log(op == Op.LOG2 ? 2 : 10));
        yield complex.of(steps.apply(op, z.modulus()), angle);
      }
      case SIN -> complex.of(product(Op.SIN, x, Op.COSH, y), product(Op.COS, x, Op.SINH, y));
      case COS -> apply(Op.COSH, complex.turn(z, 1));
      case SINH -> complex.of(product(Op.SINH, x, Op.COS, y), product(Op.COSH, x, Op.SIN, y));
      case COSH -> complex.of(product(Op.COSH, x, Op.COS, y), product(Op.SINH, x, Op.SIN, y));
      case TAN -> tan(x, y);
      case TANH -> turned(Op.TAN, z);
      case ASIN, ACOS -> arcSineOrCosine(op, z);
      case ASINH -> turned(Op.ASIN, z);
      case ACOSH -> acosh(z);
      case ATANH -> atanh(z);
      case ATAN -> turned(Op.ATANH, z);
      case SIGN -> complex.sign(z);
      case FLOOR, CEIL, ROUND ->
          complex.of(steps.apply(op, x), steps.apply(op, complex.significantIm(z)));
      default -> throw new IllegalArgumentException(op + " is not elementary");
    };
  }

  /** The principal power. */
  Parts power(Parts z, Parts w) {
    if (!w.isReal()) {
      Step ofZero =
          steps.guarded(steps.apply(Op.POW, steps.zero, w.re()), steps.over(steps.one, w.re()));
      return complex.unlessZero(
          z.modulus(),
          exp(complex.multiply(w, log(z))),
          complex.real(steps.guarded(ofZero, w.im())));
    }
    Step[] operands = {z.re(), z.im(), w.re()};
    Step re = steps.listing.apply(PolarPower.RE, x -> raised(x).real(), operands);
    Step im = steps.listing.apply(PolarPower.IM, x -> raised(x).imag(), operands);
    return complex.of(re, im).withModulus(steps.apply(Op.POW, z.modulus(), w.re()));
  }

  private static Complex raised(double[] x) {
    return Double.isNaN(x[0]) || Double.isNaN(x[1]) || Double.isNaN(x[2])
        ? ComplexFunctions.UNDEFINED
        : ComplexFunctions.apply(Op.POW, new double[] {x[0], x[1], x[2], 0});
  }

  private Parts sqrt(Parts z) {
    return complex
        .of(
            steps.apply(Planar.ROOT_RE, z.re(), z.im()),
            steps.apply(Planar.ROOT_IM, z.re(), z.im()))
        .withModulus(steps.apply(Op.SQRT, z.modulus()));
  }

  private Parts exp(Parts z) {
    return complex
        .of(product(Op.EXP, z.re(), Op.COS, z.im()), product(Op.EXP, z.re(), Op.SIN, z.im()))
        .withModulus(steps.guarded(steps.apply(Op.EXP, z.re()), steps.apply(Op.COS, z.im())));
  }

  private Parts log(Parts z) {
    return complex.of(steps.apply(Op.LOG, z.modulus()), steps.apply(Op.ATAN2, z.im(), z.re()));
  }

  /** The real part e^x cos y - 1 is written so that it does not cancel near 0. */
  private Parts expm1(Step x, Step y) {
    Step versine = complex.scaled(steps.power(steps.apply(Op.SIN, complex.scaled(y, 0.5)), 2), 2);
    return complex.of(
        steps.minus(product(Op.EXPM1, x, Op.COS, y), versine), product(Op.EXP, x, Op.SIN, y));
  }

  /**
   * Where x is a parameter, 1 + x is a rounded number and no interval. The padding allows for that.
   */
  private Parts log1p(Parts z) {
    Parts log = log(complex.add(one, z));
    return z.re().constant() == 0
        ? log
        : complex.of(steps.listing.apply(Arithmetic.PADDED, x -> x[0], log.re()), log.im());
  }

  /** The function -i f(iz). */
  private Parts turned(Op f, Parts z) {
    return complex.turn(apply(f, complex.turn(z, 1)), -1);
  }

  /** The usual quotient, divided through by cosh^2 y so that it stays in range. */
  private Parts tan(Step x, Step y) {
    Step sech = steps.over(steps.one, steps.apply(Op.COSH, y));
    Step tanh = steps.apply(Op.TANH, y);
    Step cosine = steps.times(steps.apply(Op.COS, x), sech);
    Step norm = steps.plus(steps.power(cosine, 2), steps.power(tanh, 2));
    Step top = steps.times(steps.times(steps.apply(Op.SIN, x), sech), cosine);
    return complex.of(steps.over(top, norm), steps.over(tanh, norm));
  }

  private Parts arcSineOrCosine(Op op, Parts z) {
    Parts u = sqrt(complex.add(one, complex.negate(z)));
    Parts v = sqrt(complex.add(one, z));
    Step im = steps.apply(Op.ASINH, complex.multiply(complex.conjugate(u), v).im());
    if (op == Op.ACOS) {
      return complex.of(
          complex.scaled(steps.apply(Op.ATAN2, u.re(), v.re()), 2), complex.scaled(im, -1));
    }
    Step cosine = steps.apply(Op.MAX, complex.multiply(u, v).re(), steps.zero);
    return complex.of(steps.apply(Op.ATAN2, z.re(), cosine), im);
  }

  private Parts acosh(Parts z) {
    Parts u = sqrt(complex.add(z, complex.negate(one)));
    Parts v = sqrt(complex.add(z, one));
    return complex.of(
        steps.apply(Op.ASINH, complex.multiply(complex.conjugate(u), v).re()),
        complex.scaled(steps.apply(Op.ATAN2, u.im(), v.re()), 2));
  }

  private Parts atanh(Parts z) {
    Parts difference = complex.add(log1p(z), complex.negate(log1p(complex.negate(z))));
    return complex.of(complex.scaled(difference.re(), 0.5), complex.scaled(difference.im(), 0.5));
  }

  private Step product(Op f, Step x, Op g, Step y) {
    return steps.times(steps.apply(f, x), steps.apply(g, y));
  }
}
