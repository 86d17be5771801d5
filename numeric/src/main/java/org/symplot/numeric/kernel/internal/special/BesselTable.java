package org.symplot.numeric.kernel.internal.special;

import static java.lang.Math.fma;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleBinaryOperator;

/**
 * The fast path for small integer and half-integer orders: piecewise Taylor polynomials, 64 to an
 * octave, so that the bits of the argument select the piece. The general method gives the value and
 * slope at each centre, and Bessel's equation the other coefficients. An order's table is built on
 * first use and never changes.
 */
final class BesselTable {
  static final BesselTable J = new BesselTable((v, x) -> Cylinder.combination(v, x, 1, 0), 1, -1);
  static final BesselTable Y = new BesselTable((v, x) -> Cylinder.combination(v, x, 0, 1), 1, -1);
  static final BesselTable I = new BesselTable(ModifiedBessel::i, -1, 1);
  static final BesselTable K = new BesselTable((v, x) -> ModifiedBessel.k(v, x, 1), -1, -1);

  private static final int MAX_ORDER = 16;
  private static final double START = 0x1p-4;
  private static final double END = 0x1p6;
  private static final int SHIFT = 52 - 6;
  private static final long FIRST_PIECE = Double.doubleToRawLongBits(START) >> SHIFT;
  private static final long END_PIECE = Double.doubleToRawLongBits(END) >> SHIFT;
  private static final int TERMS = 12;
  private static final double[] NONE = {};

  private final DoubleBinaryOperator general;
  private final double sign;
  private final double slopeSign;
  private final AtomicReferenceArray<double[]> tables =
      new AtomicReferenceArray<>(2 * MAX_ORDER + 1);

  /**
   * Describes a function of order v with x^2 f'' + x f' + (sign x^2 - v^2) f = 0, whose slope is v
   * f / x plus slopeSign times the function of order v + 1.
   */
  private BesselTable(DoubleBinaryOperator general, double sign, double slopeSign) {
    this.general = general;
    this.sign = sign;
    this.slopeSign = slopeSign;
  }

  /** Evaluates this function at an order and an argument that are not negative. */
  double value(double order, double x) {
    double[] table = x >= START && x < END ? of(order) : NONE;
    return holds(table, x) ? read(table, x) : general.applyAsDouble(order, x);
  }

  /** The table of an order, which is empty if there is none. */
  double[] of(double order) {
    if (!(order >= 0 && order <= MAX_ORDER && HalfTurns.isInteger(2 * order))) {
      return NONE;
    }
    int slot = (int) (2 * order);
    double[] table = tables.get(slot);
    if (table == null) {
      table = build(order);
      tables.set(slot, table);
    }
    return table;
  }

  static boolean holds(double[] table, double x) {
    return table.length > 0 && x >= START && x < END;
  }

  static double read(double[] c, double x) {
    long piece = Double.doubleToRawLongBits(x) >> SHIFT;
    int at = (int) (piece - FIRST_PIECE) * TERMS;
    double h = x - centre(piece);
    double h2 = h * h;
    double h4 = h2 * h2;
    double low = fma(h2, fma(h, c[at + 3], c[at + 2]), fma(h, c[at + 1], c[at]));
    double middle = fma(h2, fma(h, c[at + 7], c[at + 6]), fma(h, c[at + 5], c[at + 4]));
    double high = fma(h2, fma(h, c[at + 11], c[at + 10]), fma(h, c[at + 9], c[at + 8]));
    return fma(h4, fma(h4, high, middle), low);
  }

  private static double centre(long piece) {
    return Double.longBitsToDouble((piece << SHIFT) | (1L << (SHIFT - 1)));
  }

  private double[] build(double order) {
    double[] c = new double[(int) (END_PIECE - FIRST_PIECE) * TERMS];
    for (int at = 0; at < c.length; at += TERMS) {
      double x = centre(FIRST_PIECE + at / TERMS);
      c[at] = general.applyAsDouble(order, x);
      c[at + 1] = order / x * c[at] + slopeSign * general.applyAsDouble(order + 1, x);
      for (int k = 0; k + 2 < TERMS; k++) {
        double lower = (k > 0 ? 2 * x * c[at + k - 1] : 0) + (k > 1 ? c[at + k - 2] : 0);
        double sum =
            x * (k + 1) * (2 * k + 1) * c[at + k + 1]
                + (k * k - order * order + sign * x * x) * c[at + k]
                + sign * lower;
        c[at + k + 2] = -sum / (x * x * (k + 1) * (k + 2));
      }
    }
    return c;
  }
}
