package org.symplot.numeric.kernel.internal.interval;

import static org.symplot.numeric.kernel.internal.interval.Rounding.INFINITY;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * An analytic function on a rectangle, as its value and derivative at the centre and a bound on its
 * second derivative throughout. It is mutable, and remembers what it holds, so that the real and
 * the imaginary part share one evaluation.
 */
public final class Jet {
  /** The rectangle. */
  final Interval x = new Interval();

  final Interval y = new Interval();

  /** The order or degree, and further parameters. */
  final double[] parameters = new double[3];

  double centreX;
  double centreY;

  /** The greatest distance from the centre. */
  double radius;

  double re;
  double im;
  double slopeRe;
  double slopeIm;

  /** At least the modulus of the second derivative. */
  double curvature;

  /** At least the modulus of the function. */
  double limit;

  /** The accuracy of the kernel's function, as a fraction of its envelope. */
  double accuracy;

  /** A distance over which the function changes by about its envelope. */
  double scale;

  boolean known;
  boolean pole;

  /** Whether the function is real where the rectangle meets the real axis. */
  boolean realOnAxis;

  /** 1 for an even function, -1 for an odd one, and else 0. */
  int parity;

  private @Nullable Analytic function;

  Jet() {}

  void expand(Analytic wanted, Interval real, double bottom, double top, double[] given) {
    boolean same = x.lo == real.lo && x.hi == real.hi && y.lo == bottom && y.hi == top;
    if (same && wanted.equals(function) && Arrays.equals(parameters, 0, 3, given, 0, 3)) {
      return;
    }
    System.arraycopy(given, 0, parameters, 0, 3);
    centreX = x.set(real).middle();
    centreY = y.set(bottom, top).middle();
    radius = Planar.hypot(reachX(), reachY());
    setValue(0, 0);
    setSlope(0, 0);
    curvature = INFINITY;
    limit = INFINITY;
    accuracy = 0x1p-40;
    scale = 1;
    known = true;
    pole = false;
    realOnAxis = true;
    parity = 0;
    function = wanted;
    wanted.expand(this);
  }

  double reachX() {
    return x.isPoint() ? 0 : Math.max(x.hi - centreX, centreX - x.lo);
  }

  double reachY() {
    return y.isPoint() ? 0 : Math.max(y.hi - centreY, centreY - y.lo);
  }

  Complex centre() {
    return Complex.ofCartesian(centreX, centreY);
  }

  void setValue(double real, double imaginary) {
    re = real;
    im = imaginary;
  }

  void setValue(Complex value) {
    setValue(value.real(), value.imag());
  }

  void setSlope(double real, double imaginary) {
    slopeRe = real;
    slopeIm = imaginary;
  }

  void setSlope(Complex slope) {
    setSlope(slope.real(), slope.imag());
  }

  double size() {
    return Planar.hypot(re, im);
  }

  double steepness() {
    return Planar.hypot(slopeRe, slopeIm);
  }

  /** The least distance from the rectangle to a point on the real axis. */
  double distanceTo(double point) {
    return Planar.hypot(Math.max(0, Math.max(x.lo - point, point - x.hi)), y.least());
  }

  /** The greatest such distance. */
  double reachFrom(double point) {
    return Planar.hypot(Math.max(x.hi - point, point - x.lo), y.greatest());
  }

  /**
   * Bounds the curvature of a solution of f'' = p f' + q f, given bounds on |p| and |q|. By
   * Gronwall's inequality it grows no faster than exp(k r) with k^2 = |p| k + |q|. Unlike a series
   * or a recurrence on intervals, that keeps the local scale of the function at any order.
   */
  void solve(double p, double q) {
    double rate = (p + Math.sqrt(p * p + 4 * q)) / 2;
    double envelope = Math.max(rate * size(), steepness()) + (1 + rate) * Double.MIN_NORMAL;
    limitCurvature(rate * envelope * Math.exp(rate * radius));
    scale = rate < INFINITY ? Math.min(1 / rate, 1 + reachFrom(0)) : 0;
  }

  /** Takes in one more bound, unless it is NaN. */
  void limitCurvature(double bound) {
    if (bound < curvature) {
      curvature = bound * (1 + 0x1p-20);
    }
  }

  /** A bound on the rounding error of the function anywhere in the rectangle. */
  double error() {
    double change = radius == 0 ? 0 : radius * (steepness() + radius * curvature);
    double argument = 0x1p-50 * reachFrom(0) * steepness();
    return accuracy * (size() + scale * steepness() + change) + argument + Double.MIN_NORMAL;
  }

  /** How far the derivative may be from that at the centre. */
  double slopeSpread() {
    return curvature * (radius + accuracy * (scale + radius) + 0x1p-50 * reachFrom(0))
        + accuracy * steepness()
        + Double.MIN_NORMAL;
  }
}
