package org.symplot.numeric.kernel.internal.interval;

import org.symplot.numeric.kernel.internal.special.Bessel;

/**
 * A Bessel function of (x, 0, order). Where it is monotone its ends bound it, which holds through
 * overflow and up to a pole; elsewhere Taylor's formula does.
 */
public record RealBessel(Cylindrical kind, Taylor taylor) implements Rule {
  public RealBessel(Cylindrical kind) {
    this(kind, new Taylor(kind, false));
  }

  @Override
  public void bound(Cell y) {
    Cell x = y.a;
    double order = y.operands[2].lo;
    boolean entire = !kind.hasCut(order);
    double near = entire ? x.least() : x.lo + 0.0;
    double far = entire ? x.greatest() : x.hi + 0.0;
    if (!y.operands[2].isPoint() || Math.abs(order) + 1 > Bessel.MAX_ORDER) {
      y.unknown();
    } else if (near < 0) {
      y.flags |= Cell.ESCAPED | Cell.GAP;
      y.entire();
    } else if (far > kind.monotoneUpTo(order)) {
      taylor.bound(y);
    } else {
      boolean odd = entire && order % 2 != 0;
      double first = kind.at(order, odd ? x.lo : near);
      double last = kind.at(order, odd ? x.hi : far);
      y.between(first, last, 0x1p-40 * (1 + Math.abs(order) / 100));
      if (kind == Cylindrical.Y && order == 0) {
        // Its first zero is within the monotone part, and the error there is not relative.
        y.add(-1e-14, 1e-14);
      } else {
        y.add(y.lo < 0 ? -Double.MIN_NORMAL : 0, y.hi >= 0 && far > 0 ? Double.MIN_NORMAL : 0);
        y.nonZero = !x.mayBeZero();
      }
      if (x.mayBeZero() && kind.hasPole(order)) {
        y.suspectPole(x);
      }
    }
  }

  @Override
  public void differentiate(Cell y, int operand) {
    taylor.differentiate(y, operand);
  }

  @Override
  public double noise(Cell y) {
    return taylor.noise(y);
  }
}
