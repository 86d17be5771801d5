package org.symplot.numeric.kernel.internal.interval;

import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.kernel.internal.special.ErrorFunction;
import org.symplot.numeric.kernel.internal.special.GammaFunction;

/** Analytic functions without parameters. */
public enum Transcendental implements Analytic {
  ERF,
  ERFC,
  SINC,
  GAMMA,
  LOG_GAMMA;

  @Override
  public void expand(Jet jet) {
    switch (this) {
      case ERF, ERFC -> errorFunction(jet);
      case SINC -> sinc(jet);
      case GAMMA, LOG_GAMMA -> gamma(jet);
    }
  }

  @Override
  public boolean hasCut(double order) {
    return this == LOG_GAMMA;
  }

  private void errorFunction(Jet jet) {
    Complex z = jet.centre();
    double factor = (this == ERF ? 2 : -2) / Math.sqrt(Math.PI);
    jet.setValue(this == ERF ? ErrorFunction.erf(z) : ErrorFunction.erfc(z));
    jet.setSlope(z.multiply(z).negate().exp().multiply(factor));
    double exponent = (jet.y.greatest() - jet.x.least()) * (jet.y.greatest() + jet.x.least());
    jet.limitCurvature(2 * jet.reachFrom(0) * Math.abs(factor) * Math.exp(exponent));
    jet.accuracy += 0x1p-50 * z.norm();
    jet.scale = Math.min(z.abs(), 1 / z.abs());
    jet.parity = this == ERF ? -1 : 0;
  }

  /** The bounds come from sinc z as the integral of cos(z t) over t from 0 to 1. */
  private static void sinc(Jet jet) {
    Complex z = jet.centre();
    Complex value = z.abs() < 1e-9 ? Complex.ONE : z.sin().divide(z);
    jet.setValue(value);
    jet.setSlope(
        z.abs() < 0.01
            ? z.multiply(z).subtract(28).multiply(z).multiply(z).add(280).multiply(z).divide(-840)
            : z.cos().subtract(value).divide(z));
    jet.limit = Math.cosh(jet.y.greatest());
    jet.limitCurvature(jet.limit / 3);
    jet.parity = 1;
  }

  /**
   * The second derivative of log gamma is the sum of 1/(z + k)^2. On each side of a point the k-th
   * pole is at least hypot(d, k) away if the nearest is d, and an integral bounds that sum.
   */
  private void gamma(Jet jet) {
    double distance = jet.distanceTo(Math.min(0, Math.rint(jet.centreX)));
    jet.realOnAxis = this == GAMMA || jet.x.lo >= 0;
    jet.pole = !(distance > 0);
    if (jet.pole) {
      return;
    }
    double oneSide = (1 / distance + Math.PI / 2) / distance;
    double trigamma = (jet.x.lo < 0 ? 2 : 1) * oneSide;
    Complex z = jet.centre();
    Complex digamma = Digamma.of(z);
    jet.scale = Math.min(1, distance);
    if (this == LOG_GAMMA) {
      jet.setValue(GammaFunction.logGamma(z));
      jet.setSlope(digamma);
      jet.limitCurvature(trigamma);
      return;
    }
    Complex value = GammaFunction.gamma(z);
    jet.setValue(value);
    jet.setSlope(value.multiply(digamma));
    jet.accuracy *= 1 + z.abs() / 16;
    double rate = digamma.abs() + trigamma * jet.radius;
    double size = (value.abs() + Double.MIN_NORMAL) * Math.exp(rate * jet.radius);
    jet.limitCurvature(size * (rate * rate + trigamma));
  }
}
