package org.symplot.numeric.kernel.internal.interval;

/**
 * A part of the principal power (a + ib)^p, of the real operands (a, b, p). The angle is counted in
 * half turns, so that a negative base gives exact zeros.
 */
public enum PolarPower implements Rule {
  RE,
  IM;

  @Override
  public void bound(Cell y) {
    Cell p = y.operands[2];
    part(y, y, p, this == IM);
    boolean origin = y.a.mayBeZero() && y.b.mayBeZero();
    y.gapIf(!p.isBounded() || !y.isBounded());
    if (origin && p.lo < 0) {
      y.suspectPole(y);
    } else if (!isInteger(p) && ((origin && p.lo <= 0) || Planar.crossesCut(y.a, y.b))) {
      y.suspectBreak(y);
    }
  }

  private static boolean isInteger(Interval p) {
    return p.isPoint() && p.lo % 1 == 0;
  }

  private static Interval part(Interval into, Cell y, Interval p, boolean imaginary) {
    Interval angle = halfTurns(y.scratch.first, y, isInteger(p)).multiply(p);
    if (angle.isPoint() && 2 * angle.lo % 1 == 0) {
      double quarter = Math.PI * (angle.lo % 2);
      angle.set(Math.rint(imaginary ? Math.sin(quarter) : Math.cos(quarter)));
    } else {
      angle.multiply(Math.PI, Math.nextUp(Math.PI));
      angle = imaginary ? Circular.sine(angle) : Circular.cosine(angle);
    }
    return RealPower.raise(into, Planar.modulus(y.scratch.second, y.a, y.b), p.lo, p.hi)
        .multiply(angle);
  }

  /** An integer power has no cut, so its angle may run on beyond a half turn. */
  private static Interval halfTurns(Interval into, Cell y, boolean anyBranch) {
    if (y.b.isZero()) {
      return into.set(y.a.hi < 0 ? 1 : 0, y.a.lo < 0 ? 1 : 0);
    }
    if (anyBranch && y.a.hi < 0) {
      Jumping.angle(into, -y.b.hi, -y.b.lo, -y.a.hi, -y.a.lo);
      return into.divide(Math.PI, Math.nextUp(Math.PI)).add(1);
    }
    return Jumping.angle(into, y.b.lo, y.b.hi, y.a.lo, y.a.hi)
        .divide(Math.PI, Math.nextUp(Math.PI));
  }

  @Override
  public void differentiate(Cell y, int operand) {
    Cell p = y.operands[2];
    Interval d = y.partial;
    Interval other = y.scratch.third;
    if (operand == 2) {
      // The derivative is z^p log z.
      part(other, y, p, this == RE).multiply(halfTurns(d, y, false));
      other.multiply(Math.PI, Math.nextUp(Math.PI)).multiply(this == RE ? -1 : 1);
      Planar.modulus(d, y.a, y.b).between(Math.log(d.lo), Math.log(d.hi), error());
      d.multiply(y).add(other);
    } else if (y.a.contains(0) && y.b.contains(0) && p.lo < 1 && !p.isZero()) {
      d.entire();
    } else {
      part(d, y, other.set(p).add(-1), (this == IM) == (operand == 0)).multiply(p);
      d.multiply(this == RE && operand == 1 ? -1 : 1);
    }
  }

  /** The error of the angle is in proportion to the modulus, and not to this part. */
  @Override
  public double noise(Cell y) {
    Cell p = y.operands[2];
    Interval modulus = Planar.modulus(y.scratch.first, y.a, y.b);
    return RealPower.raise(y.scratch.second, modulus, p.lo, p.hi).hi * (1 + p.greatest()) * 0x1p-48;
  }
}
