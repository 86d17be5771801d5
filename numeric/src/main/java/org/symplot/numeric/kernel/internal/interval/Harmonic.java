package org.symplot.numeric.kernel.internal.interval;

import org.symplot.numeric.kernel.internal.special.SphericalHarmonic;

/**
 * A spherical harmonic along the meridian at azimuth 0, with its degree l and order as parameters.
 * It is a trigonometric polynomial of degree l, so by Bernstein's inequality each derivative is at
 * most l times the bound on the one before.
 */
public enum Harmonic implements Analytic {
  MERIDIAN;

  @Override
  public void expand(Jet jet) {
    double l = jet.parameters[0];
    double m = jet.parameters[1];
    jet.known = !Double.isNaN(at(l, m, 0));
    if (jet.known && Math.abs(m) > l) {
      jet.limit = 0;
      jet.limitCurvature(0);
    } else if (jet.known) {
      double theta = jet.centreX;
      double raised = Math.sqrt((l - m) * (l + m + 1)) * at(l, m + 1, theta);
      double lowered = Math.sqrt((l + m) * (l - m + 1)) * at(l, m - 1, theta);
      jet.setValue(at(l, m, theta), 0);
      jet.setSlope((raised - lowered) / 2, 0);
      jet.accuracy *= 1 + l / 100;
      jet.scale = 1 / (l + 1);
      jet.limit = Math.sqrt((2 * l + 1) / (4 * Math.PI));
      jet.limitCurvature(l * l * jet.limit);
    }
  }

  public static double at(double l, double m, double theta) {
    return SphericalHarmonic.ynm(l, m, theta, 0).real();
  }
}
