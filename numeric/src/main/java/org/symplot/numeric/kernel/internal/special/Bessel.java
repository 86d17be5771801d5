package org.symplot.numeric.kernel.internal.special;

import org.apache.commons.numbers.complex.Complex;

/**
 * Bessel functions of real order up to {@link #MAX_ORDER} in size. At zero they give the limit from
 * the right. This class holds the connection formulas (DLMF 10.4, 10.11, 10.27, 10.34) that reduce
 * every case to a non-negative order and an argument in the right half plane.
 */
public final class Bessel {
  /** The largest order covered. The relative error grows in proportion to the order. */
  public static final double MAX_ORDER = 1e6;

  private static final double TWO_OVER_PI = 2 / Math.PI;

  private Bessel() {}

  public static double j(double order, double x) {
    if (!covers(order, x)) {
      return Double.NaN;
    }
    if (x < 0) {
      return HalfTurns.isInteger(order) ? HalfTurns.parity(order) * j(order, -x) : Double.NaN;
    }
    if (order >= 0) {
      return BesselTable.J.value(order, x);
    }
    return HalfTurns.isInteger(order)
        ? HalfTurns.parity(order) * j(-order, x)
        : Cylinder.combination(-order, x, HalfTurns.cos(order), HalfTurns.sin(order));
  }

  /** At the first {@code n} arguments, of which the result may take the place. */
  public static void j(double order, double[] x, double[] out, int n) {
    double[] table = BesselTable.J.of(order);
    for (int i = 0; i < n; i++) {
      out[i] = BesselTable.holds(table, x[i]) ? BesselTable.read(table, x[i]) : j(order, x[i]);
    }
  }

  public static Complex j(double order, Complex z) {
    if (!covers(order, z)) {
      return Wide.UNDEFINED;
    }
    if (z.imag() < 0) {
      return j(order, z.conj()).conj();
    }
    if (z.imag() == 0) {
      return rotated(z.real() < 0 ? order : 0, j(order, Math.abs(z.real()))).toComplex();
    }
    if (z.real() == 0) {
      return rotated(order / 2, i(order, z.imag())).toComplex();
    }
    return rotatedI(order / 2, order, z.multiplyImaginary(-1));
  }

  public static double y(double order, double x) {
    if (!covers(order, x) || x < 0) {
      return Double.NaN;
    }
    if (order >= 0) {
      return BesselTable.Y.value(order, x);
    }
    return HalfTurns.isInteger(order)
        ? HalfTurns.parity(order) * y(-order, x)
        : Cylinder.combination(-order, x, -HalfTurns.sin(order), HalfTurns.cos(order));
  }

  public static Complex y(double order, Complex z) {
    if (!covers(order, z)) {
      return Wide.UNDEFINED;
    }
    if (z.imag() < 0) {
      return y(order, z.conj()).conj();
    }
    double x = z.real();
    if (z.imag() == 0 && x >= 0) {
      return Complex.ofCartesian(y(order, x), 0);
    }
    double size = Math.abs(order);
    double cosine = HalfTurns.cos(order);
    if (z.imag() == 0 && (order >= 0 || cosine == 0 || HalfTurns.isInteger(order))) {
      Wide jump = rotated(0.5, j(order, -x)).times(2 * cosine);
      return rotated(-order, y(order, -x)).plus(jump).toComplex();
    }
    Wide ofI = Wide.halfTurns(order / 2).times(Wide.of(0, 1));
    Wide ofK = rotated(-size / 2, order < 0 ? -TWO_OVER_PI * cosine : -TWO_OVER_PI);
    return ComplexBessel.combination(size, z.multiplyImaginary(-1), ofI, ofK);
  }

  public static double i(double order, double x) {
    if (!covers(order, x)) {
      return Double.NaN;
    }
    if (x < 0) {
      return HalfTurns.isInteger(order) ? HalfTurns.parity(order) * i(order, -x) : Double.NaN;
    }
    double regular = BesselTable.I.value(Math.abs(order), x);
    return order >= 0 || HalfTurns.isInteger(order)
        ? regular
        : regular + ModifiedBessel.k(-order, x, -TWO_OVER_PI * HalfTurns.sin(order));
  }

  public static Complex i(double order, Complex z) {
    if (!covers(order, z)) {
      return Wide.UNDEFINED;
    }
    if (z.imag() < 0) {
      return i(order, z.conj()).conj();
    }
    if (z.imag() == 0) {
      return rotated(z.real() < 0 ? order : 0, i(order, Math.abs(z.real()))).toComplex();
    }
    if (z.real() == 0) {
      return rotated(order / 2, j(order, z.imag())).toComplex();
    }
    return z.real() < 0 ? rotatedI(order, order, z.negate()) : rotatedI(0, order, z);
  }

  public static double k(double order, double x) {
    return covers(order, x) && x >= 0 ? BesselTable.K.value(Math.abs(order), x) : Double.NaN;
  }

  public static Complex k(double order, Complex z) {
    if (!covers(order, z)) {
      return Wide.UNDEFINED;
    }
    if (z.imag() < 0) {
      return k(order, z.conj()).conj();
    }
    double x = z.real();
    double size = Math.abs(order);
    if (z.imag() == 0) {
      return x >= 0
          ? Complex.ofCartesian(k(size, x), 0)
          : rotated(-size, k(size, -x)).plus(rotated(-0.5, Math.PI * i(size, -x))).toComplex();
    }
    return x >= 0
        ? ComplexBessel.combination(size, z, Wide.ZERO, Wide.ONE)
        : ComplexBessel.combination(size, z.negate(), Wide.of(0, -Math.PI), Wide.halfTurns(-size));
  }

  /** Returns exp(i pi angle) I(order, z) for z in the right half plane. */
  private static Complex rotatedI(double angle, double order, Complex z) {
    Wide ofI = Wide.halfTurns(angle);
    Wide ofK = order < 0 ? ofI.times(-TWO_OVER_PI * HalfTurns.sin(order)) : Wide.ZERO;
    return ComplexBessel.combination(Math.abs(order), z, ofI, ofK);
  }

  /** Returns exp(i pi angle) value. */
  private static Wide rotated(double angle, double value) {
    return Wide.halfTurns(angle).times(Wide.of(value));
  }

  private static boolean covers(double order, double x) {
    return Math.abs(order) <= MAX_ORDER && !Double.isNaN(x);
  }

  private static boolean covers(double order, Complex z) {
    return covers(order, z.real()) && !Double.isNaN(z.imag());
  }
}
