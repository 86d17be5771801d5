package org.symplot.symbolic.analysis.internal;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * How far the argument of a polynomial has turned since frequency 0, as a sum over its roots. Each
 * root's share is a continuous function, so no grid is involved. A root on the boundary counts as
 * just stable, which is the same as passing it on the unstable side.
 */
final class RootPhase {
  private final boolean discrete;

  /** The roots in s, or the logarithms of those in z. */
  private final Complex[] places;

  private final int[] multiplicities;

  RootPhase(List<Root> roots, boolean discrete) {
    this.discrete = discrete;
    places =
        roots.stream().map(r -> discrete ? r.logarithm() : r.toComplex()).toArray(Complex[]::new);
    multiplicities = roots.stream().mapToInt(Root::multiplicity).toArray();
  }

  /** In radians, from just above 0 to a frequency in rad/s, or in discrete time rad/sample. */
  double turn(double frequency) {
    double sum = 0;
    for (int k = 0; k < places.length; k++) {
      sum += multiplicities[k] * (angle(places[k], frequency) - angle(places[k], 0));
    }
    return sum;
  }

  private double angle(Complex place, double frequency) {
    double offset = frequency - place.getImaginary();
    double gap = Math.abs(place.getReal());
    boolean unstable = place.getReal() > 0;
    if (!discrete) {
      double angle = gap == 0 && offset == 0 ? Math.PI / 2 : Math.atan2(offset, gap);
      return unstable ? -angle : angle;
    }
    // The argument of 1 − ρ exp(−j offset), where ρ is the modulus or its reciprocal.
    double rho = Math.exp(-gap);
    double half = Math.sin(offset / 2);
    double angle =
        gap == 0 && offset == 0
            ? Math.PI / 2
            : Math.atan2(rho * Math.sin(offset), 2 * rho * half * half - Math.expm1(-gap));
    return unstable ? -angle : frequency + angle;
  }
}
