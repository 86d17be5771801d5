package org.symplot.symbolic.analysis.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.symplot.numeric.InputException;
import org.symplot.numeric.polynomial.internal.BigComplex;

/**
 * A root of a quasi-polynomial that is too near the imaginary axis for doubles to walk past.
 *
 * @param side the sign of the real part, which is zero if it is so in 60 digits
 */
record Cluster(BigComplex centre, int multiplicity, int side) {
  private static final int DIGITS = 60;

  /**
   * The largest Taylor term on a small circle gives the number m of roots inside (Rouché), and
   * Newton's method on derivative m − 1 their centre, which is well conditioned.
   */
  static Cluster near(Quasi q, double frequency) {
    MathContext mc = Quasi.PRECISE;
    BigComplex s = BigComplex.of(0, frequency);
    BigComplex[] c = q.expand(s, mc).coefficients;
    double radius = Math.log10(frequency) - 8;
    int m = 1;
    for (int k = 2; k < c.length; k++) {
      m = c[k].decades() + k * radius > c[m].decades() + m * radius ? k : m;
    }
    for (int round = 0; round < 6; round++) {
      s = s.minus(c[m - 1].dividedBy(c[m].times(BigDecimal.valueOf(m), mc), mc), mc);
      c = q.expand(s, m + 1, mc).coefficients;
    }
    double offset = BigComplex.decades(s.re());
    if (m > 1 && q.orderAt(s, m) < m) {
      for (int k = 0; k < m - 1; k++) {
        if ((c[k].decades() - c[m].decades()) / (m - k) + 0.5 > offset) {
          throw new InputException(
              "Several roots lie within 1e-8 of each other and of the imaginary axis, near "
                  + frequency
                  + " rad/s, and cannot be told apart. Make them equal, or move them.");
        }
      }
    }
    return new Cluster(s, m, offset < s.decades() - DIGITS ? 0 : s.re().signum());
  }

  /**
   * The turn of the argument between two frequencies; a root on the axis is passed on its right.
   */
  double turn(double from, double to) {
    double gap = Math.abs(centre.real());
    double middle = centre.imaginary();
    double angle = Math.atan2(to - middle, gap) - Math.atan2(from - middle, gap);
    return multiplicity * (side > 0 ? -angle : angle);
  }
}
