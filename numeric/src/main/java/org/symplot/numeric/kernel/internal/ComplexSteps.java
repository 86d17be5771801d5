package org.symplot.numeric.kernel.internal;

import org.symplot.numeric.kernel.internal.interval.Planar;
import org.symplot.numeric.kernel.internal.interval.Step;

/** Complex arithmetic on rectangles, written out in steps on real intervals. */
final class ComplexSteps {
  private final RealSteps steps;

  ComplexSteps(RealSteps steps) {
    this.steps = steps;
  }

  Parts of(Step re, Step im) {
    Step size = steps.apply(Op.ABS, re);
    if (im.constant() != 0) {
      size = steps.apply(Op.MAX, size, steps.apply(Op.ABS, im));
    }
    return new Parts(re, im, steps.hypot(re, im), size);
  }

  Parts real(Step value) {
    return of(value, steps.zero);
  }

  Parts constant(double re, double im) {
    return of(steps.constant(re), steps.constant(im));
  }

  /** The real part where the number is real, as {@link Realness} decides it. */
  Step realValue(Parts z) {
    if (z.isReal()) {
      return z.re();
    }
    Step tolerance = steps.apply(Op.MAX, tolerance(z), scaled(z.size(), Realness.OF_SIZE));
    return steps.apply(Planar.REAL_VALUE, z.re(), z.im(), tolerance);
  }

  /** The imaginary part, or 0 where it is negligible beside the real part. */
  Step significantIm(Parts z) {
    Step negligible = steps.apply(Op.LESS_EQUAL, steps.apply(Op.ABS, z.im()), tolerance(z));
    return z.isReal() ? steps.zero : steps.apply(Op.SELECT, negligible, steps.zero, z.im());
  }

  private Step tolerance(Parts z) {
    return scaled(steps.apply(Op.ABS, z.re()), Realness.OF_REAL_PART);
  }

  Step scaled(Step x, double factor) {
    return steps.times(steps.constant(factor), x);
  }

  Parts negate(Parts z) {
    return new Parts(scaled(z.re(), -1), scaled(z.im(), -1), z.modulus(), z.size());
  }

  Parts conjugate(Parts z) {
    return new Parts(z.re(), scaled(z.im(), -1), z.modulus(), z.size());
  }

  /** Multiplies by i or -i. */
  Parts turn(Parts z, int sign) {
    return new Parts(scaled(z.im(), -sign), scaled(z.re(), sign), z.modulus(), z.size());
  }

  /** Intervals cannot see that conjugate terms have a real sum, so that is looked for here. */
  Parts add(Parts z, Parts w) {
    Step re = steps.plus(z.re(), w.re());
    Step im = steps.plus(z.im(), w.im());
    if (im.constant() == 0) {
      return real(re);
    }
    Step size = steps.plus(z.isReal() ? steps.zero : z.size(), w.isReal() ? steps.zero : w.size());
    if (RealSteps.cancels(im)) {
      return real(steps.guarded(re, im));
    }
    boolean imaginary = !re.isConstant() && RealSteps.cancels(re);
    return (imaginary ? of(steps.zero, steps.guarded(im, re)) : of(re, im)).withSize(size);
  }

  Parts multiply(Parts z, Parts w) {
    if (z.modulus().constant() == 0 || w.modulus().constant() == 0) {
      return real(steps.apply(Op.MUL, z.modulus(), w.modulus()));
    }
    Step re = steps.minus(steps.times(z.re(), w.re()), steps.times(z.im(), w.im()));
    Step im = steps.plus(steps.times(z.re(), w.im()), steps.times(z.im(), w.re()));
    if (z.re().equals(w.re()) && z.im().equals(w.im())) {
      im = scaled(steps.times(z.re(), z.im()), 2);
    }
    return (RealSteps.cancels(im) ? real(re) : of(re, im))
        .withModulus(steps.times(z.modulus(), w.modulus()))
        .withSize(steps.times(z.size(), w.size()));
  }

  /** Turns by the divisor's direction and divides by its modulus, so that no square overflows. */
  Parts divide(Parts z, Parts w) {
    Parts quotient;
    if (z.modulus().constant() == 0) {
      return real(steps.apply(Op.DIV, steps.zero, w.modulus()));
    } else if (w.isReal()) {
      quotient = of(steps.over(z.re(), w.re()), steps.over(z.im(), w.re()));
    } else if (w.re().constant() == 0) {
      quotient = of(steps.over(z.im(), w.im()), scaled(steps.over(z.re(), w.im()), -1));
    } else {
      Parts turned = multiply(z, conjugate(sign(w)));
      quotient = of(steps.over(turned.re(), w.modulus()), steps.over(turned.im(), w.modulus()));
    }
    return quotient
        .withModulus(steps.over(z.modulus(), w.modulus()))
        .withSize(steps.over(z.size(), of(w.re(), w.im()).size()));
  }

  Parts sign(Parts z) {
    return of(steps.direction(z.re(), z.im()), steps.direction(z.im(), z.re()));
  }

  /** A positive power, by repeated squaring. */
  Parts power(Parts z, int exponent) {
    if (z.isReal()) {
      return real(steps.power(z.re(), exponent));
    }
    if (exponent == 1) {
      return z;
    }
    Parts half = power(z, exponent / 2);
    Parts square = multiply(half, half);
    return exponent % 2 == 0 ? square : multiply(square, z);
  }

  Parts select(Step test, Parts then, Parts otherwise) {
    Step re = steps.apply(Op.SELECT, test, then.re(), otherwise.re());
    if (then.isReal() && otherwise.isReal()) {
      return real(re);
    }
    Step im = steps.apply(Op.SELECT, test, then.im(), otherwise.im());
    return of(re, im).withSize(steps.apply(Op.SELECT, test, then.size(), otherwise.size()));
  }

  /** Takes {@code special} on boxes where the witness is 0. */
  Parts unlessZero(Step witness, Parts general, Parts special) {
    if (witness.isConstant()) {
      return witness.constant() == 0 ? special : general;
    }
    return new Parts(
        steps.unlessZero(witness, general.re(), special.re()),
        steps.unlessZero(witness, general.im(), special.im()),
        steps.unlessZero(witness, general.modulus(), special.modulus()),
        steps.unlessZero(witness, general.size(), special.size()));
  }
}
