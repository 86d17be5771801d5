package org.symplot.numeric.kernel.internal.special;

import org.apache.commons.numbers.complex.Complex;

/** The orthonormal spherical harmonics, with the Condon-Shortley phase. */
public final class SphericalHarmonic {
  private static final int RESCALE_BITS = 500;
  private static final double LARGE = Math.scalb(1.0, RESCALE_BITS);

  private SphericalHarmonic() {}

  /**
   * Returns the harmonic of degree l and order m at the polar angle theta and the azimuth phi. The
   * factor sin(theta)^|m| keeps its sign outside 0..pi. The value is zero when |m| exceeds l.
   */
  public static Complex ynm(double l, double m, double theta, double phi) {
    if (!OrthogonalPolynomials.isDegree(l)
        || !HalfTurns.isInteger(m)
        || !Double.isFinite(theta)
        || !Double.isFinite(phi)) {
      return Wide.UNDEFINED;
    }
    if (Math.abs(m) > l) {
      return Complex.ZERO;
    }
    double value = normalisedLegendre((int) l, (int) Math.abs(m), theta);
    if (m == 0) {
      return Complex.ofCartesian(value, 0);
    }
    double signed = m > 0 ? HalfTurns.parity(m) * value : value;
    double angle = m * (Math.abs(phi) < 8 ? phi : Math.PI * HalfTurns.ofRadians(phi));
    return Complex.ofCartesian(signed * Math.cos(angle), signed * Math.sin(angle) + 0.0);
  }

  /**
   * Recurs in the degree on the normalised functions, which need no factorials. A separate exponent
   * keeps sin(theta)^m from underflowing, and Reinsch's form (see {@link Recurrence}) keeps the
   * digits near the poles.
   */
  private static double normalisedLegendre(int l, int m, double theta) {
    double sine = Math.sin(theta);
    double cosine = Math.cos(theta);
    double value = 1;
    double norm = 0.25 / Math.PI;
    int exponent = 0;
    for (int k = 1; k <= m; k++) {
      norm *= 1 + 0.5 / k;
      value *= sine;
      if (Math.abs(value) < 1 / LARGE) {
        value *= LARGE;
        exponent -= RESCALE_BITS;
      }
    }
    value *= Math.sqrt(norm);
    double offset = -sine * sine / (1 + Math.abs(cosine));
    double difference = 0;
    for (double k = m; k < l; k++) {
      double scale = Math.sqrt((2 * k + 3) / ((2 * k + 1) * (k + 1 + m) * (k + 1 - m)));
      difference = scale * ((2 * k + 1) * offset * value + (k - m) * difference);
      value = scale * (k + 1 + m) * value + difference;
      if (Math.abs(value) > LARGE) {
        value /= LARGE;
        difference /= LARGE;
        exponent += RESCALE_BITS;
      }
    }
    double signed = cosine < 0 && (l - m) % 2 == 1 ? -value : value;
    return exponent == 0 ? signed : Math.scalb(signed, exponent);
  }
}
