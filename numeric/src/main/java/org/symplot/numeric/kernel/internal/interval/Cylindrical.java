package org.symplot.numeric.kernel.internal.interval;

import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.kernel.internal.special.Bessel;
import org.symplot.numeric.kernel.internal.special.GammaFunction;

/** The Bessel functions, which Bessel's equation bounds away from 0. */
public enum Cylindrical implements Analytic {
  J,
  Y,
  I,
  K;

  @Override
  public boolean hasCut(double order) {
    return this == Y || this == K || order % 1 != 0;
  }

  @Override
  public void expand(Jet jet) {
    double order = jet.parameters[0];
    jet.known = Math.abs(order) + 1 <= Bessel.MAX_ORDER;
    if (!jet.known) {
      return;
    }
    boolean entire = !hasCut(order);
    double distance = jet.distanceTo(0);
    jet.pole = distance == 0 && hasPole(order);
    jet.realOnAxis = entire || jet.x.lo >= 0;
    jet.accuracy *= 1 + Math.abs(order) / 100;
    evaluate(jet, order);
    jet.solve(1 / distance, 1 + (order == 0 ? 0 : order / distance * (order / distance)));
    double growth = Math.exp((this == J || this == Y ? jet.y : jet.x).greatest());
    if (entire) {
      // Bessel's integral bounds the function and all its derivatives alike.
      jet.limit = growth;
      jet.limitCurvature(growth);
      jet.parity = order % 2 == 0 ? 1 : -1;
    } else if (!hasPole(order)) {
      // DLMF 10.14.1 and 10.14.4. Without a pole, Y is a J of the opposite order.
      double size = Math.abs(order);
      double logarithm = size * Math.log(jet.reachFrom(0) / 2) - GammaFunction.logGamma(size + 1);
      double leading = Math.exp(logarithm) + Double.MIN_NORMAL;
      jet.limit = growth * (this != I && jet.y.isZero() ? Math.min(1, leading) : leading);
    }
  }

  boolean hasPole(double order) {
    return switch (this) {
      case J, I -> order < 0 && order % 1 != 0;
      case Y -> order % 1 != -0.5;
      case K -> true;
    };
  }

  /** The derivative is half the sum or difference of the neighbouring orders. */
  private void evaluate(Jet jet, double order) {
    double below = this == K ? -0.5 : 0.5;
    double above = this == I ? 0.5 : -0.5;
    if (jet.centreY == 0 && (jet.centreX >= 0 || !hasCut(order))) {
      double x = jet.centreX;
      jet.setValue(at(order, x), 0);
      jet.setSlope(below * at(order - 1, x) + above * at(order + 1, x), 0);
    } else {
      Complex z = jet.centre();
      jet.setValue(at(order, z));
      jet.setSlope(at(order - 1, z).multiply(below).add(at(order + 1, z).multiply(above)));
    }
  }

  double at(double order, double x) {
    return switch (this) {
      case J -> Bessel.j(order, x);
      case Y -> Bessel.y(order, x);
      case I -> Bessel.i(order, x);
      case K -> Bessel.k(order, x);
    };
  }

  private Complex at(double order, Complex z) {
    return switch (this) {
      case J -> Bessel.j(order, z);
      case Y -> Bessel.y(order, z);
      case I -> Bessel.i(order, z);
      case K -> Bessel.k(order, z);
    };
  }

  /** The function is monotone from 0 to here. J and Y first turn beyond their order. */
  double monotoneUpTo(double order) {
    double size = Math.abs(order);
    if (this == K) {
      return Double.POSITIVE_INFINITY;
    }
    if (order < 0 && order % 1 != 0 && hasPole(order)) {
      return -1;
    }
    return this == I ? Double.POSITIVE_INFINITY : size == 0 ? 2 : size;
  }
}
