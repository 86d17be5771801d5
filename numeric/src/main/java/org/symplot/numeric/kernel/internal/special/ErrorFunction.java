package org.symplot.numeric.kernel.internal.special;

import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Erfc;
import org.symplot.numeric.kernel.internal.elementary.Erf;

/** The error function and its complement. */
public final class ErrorFunction {
  private static final double SQRT_PI = Math.sqrt(Math.PI);

  /** The step of the trapezoidal rule, whose error is exp(-(pi / step)^2). */
  private static final double STEP = 0.5;

  /** exp(-t^2) at every half step, doubled where it also stands for the node at -t. */
  private static final double[] WEIGHTS = new double[26];

  static {
    for (int k = 0; k < WEIGHTS.length; k++) {
      double t = 0.5 * STEP * k;
      WEIGHTS[k] = k == 0 ? 1 : 2 * Math.exp(-t * t);
    }
  }

  private ErrorFunction() {}

  public static Complex erf(Complex z) {
    if (z.imag() == 0 && !Double.isNaN(z.real())) {
      return Complex.ofCartesian(Erf.erf(z.real()), 0);
    }
    if (z.norm() < 1) {
      return maclaurin(z);
    }
    return z.real() < 0 ? erfc(z.negate()).subtract(1) : erfc(z).subtractFrom(1);
  }

  public static double erfc(double x) {
    return Erfc.value(x);
  }

  public static Complex erfc(Complex z) {
    double x = z.real();
    double y = z.imag();
    if (Double.isNaN(x) || Double.isNaN(y)) {
      return Wide.UNDEFINED;
    }
    if (y == 0 || (Double.isInfinite(x) && Double.isFinite(y))) {
      return Complex.ofCartesian(erfc(x), 0);
    }
    if (Double.isInfinite(y)) {
      return x == 0 ? Complex.ofCartesian(1, -y) : Wide.UNDEFINED;
    }
    if (z.norm() < 0.25) {
      return maclaurin(z).subtractFrom(1);
    }
    if (x == 0) {
      return Complex.ofCartesian(1, rightHalfPlane(0, y).imag());
    }
    return x > 0 ? rightHalfPlane(x, y) : rightHalfPlane(-x, -y).subtractFrom(2);
  }

  private static Complex maclaurin(Complex z) {
    Complex square = z.multiply(z);
    Complex sum = Complex.ZERO;
    for (int k = 18; k >= 0; k--) {
      sum = sum.multiply(square).multiply(-1.0 / (k + 1)).add(1.0 / (2 * k + 1));
    }
    return sum.multiply(2 / SQRT_PI).multiply(z);
  }

  /**
   * Computes erfc by the trapezoidal rule on the integral for the Faddeeva function (DLMF 7.7.2),
   * plus the residue of the integrand's pole. Thirteen nodes serve the whole half plane. Of two
   * interleaved sets of nodes, the one farther from the pole is taken, so nothing cancels.
   */
  private static Complex rightHalfPlane(double x, double y) {
    if (x - Math.abs(y) > 28) {
      return Complex.ZERO;
    }
    if (x + Math.abs(y) > 1e9) {
      return gaussian(x, y).times(Wide.of(x, y).times(SQRT_PI).reciprocal()).toComplex();
    }
    boolean midpoints = Math.abs(y / STEP - Math.rint(y / STEP)) < 0.25;
    double sumRe = 0;
    double sumIm = 0;
    double im = 2 * x * y;
    for (int k = midpoints ? 1 : 0; k < WEIGHTS.length; k += 2) {
      double t = 0.5 * STEP * k;
      double re = x * x + (t - y) * (t + y);
      double scale = WEIGHTS[k] / (re * re + im * im);
      sumRe += scale * re;
      sumIm -= scale * im;
    }
    Wide sum = Wide.of(sumRe, sumIm).times(Wide.of(x, y)).times(STEP / Math.PI);
    Wide value = gaussian(x, y).times(sum);
    if (x < Math.PI / STEP) {
      Wide wave = Wide.halfTurns(2 * y / STEP).times(Math.exp(2 * Math.PI * x / STEP));
      value = value.plus(wave.times(midpoints ? 1 : -1).plus(Wide.ONE).reciprocal().times(2));
    }
    return value.toComplex();
  }

  /** Returns exp(-z^2), keeping the rounding error of the phase, which may be many turns. */
  private static Wide gaussian(double x, double y) {
    double product = x * y;
    double size = y == x || y == -x ? 0 : (y - x) * (y + x);
    return Wide.exp(size, -2 * product).times(Wide.exp(0, -2 * Math.fma(x, y, -product)));
  }
}
