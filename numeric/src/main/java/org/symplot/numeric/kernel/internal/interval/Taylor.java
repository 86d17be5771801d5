package org.symplot.numeric.kernel.internal.interval;

/**
 * A part of an analytic function, by Taylor's formula of first order about the centre. The operands
 * are the two parts of the argument and then the parameters, which must not vary.
 *
 * <p>A rectangle that crosses a cut is folded onto the upper side. The real part is the same there
 * and the imaginary part changes its sign.
 */
public record Taylor(Analytic function, boolean imaginary) implements Rule {
  @Override
  public void bound(Cell y) {
    for (int k = 2; k < y.operands.length; k++) {
      if (!y.operands[k].isPoint()) {
        y.unknown();
        return;
      }
    }
    Jet jet = expand(y);
    if (!jet.known) {
      y.unknown();
      return;
    }
    double alongX = Math.abs(imaginary ? jet.slopeIm : jet.slopeRe) * jet.reachX();
    double alongY = Math.abs(imaginary ? jet.slopeRe : jet.slopeIm) * jet.reachY();
    double bend = jet.radius == 0 ? 0 : jet.curvature * jet.radius * jet.radius / 2;
    double spread = alongX + alongY + bend + 2 * jet.error();
    double centre = imaginary ? jet.im : jet.re;
    y.set(centre - spread, centre + spread);
    double limit = jet.limit * (1 + jet.accuracy);
    y.clamp(-limit, limit);
    if (jet.pole) {
      y.entire();
      y.suspectPole(y);
    }
    y.gapIf(!y.isBounded() || !y.a.isBounded() || !y.b.isBounded());
    if (imaginary && isFolded(y)) {
      y.include(-y.hi, -y.lo);
      y.suspectBreak(y);
    }
    boolean constant = jet.curvature == 0 && jet.steepness() == 0 && jet.im == 0;
    if ((imaginary && (constant || (y.b.isZero() && jet.realOnAxis)))
        || (y.a.isZero() && jet.parity == (imaginary ? 1 : -1))) {
      y.set(0);
    }
  }

  private boolean isFolded(Cell y) {
    return Planar.crossesCut(y.a, y.b) && function.hasCut(parameter(y, 0));
  }

  private static double parameter(Cell y, int index) {
    return index + 2 < y.operands.length ? y.operands[index + 2].lo : 0;
  }

  private Jet expand(Cell y) {
    double[] parameters = y.scratch.arguments;
    for (int k = 0; k < 3; k++) {
      parameters[k] = parameter(y, k);
    }
    boolean folded = isFolded(y);
    Jet jet = y.scratch.jet;
    jet.expand(function, y.a, folded ? 0 : y.b.lo, folded ? y.b.greatest() : y.b.hi, parameters);
    return jet;
  }

  /** The partial derivatives follow from the complex one by the Cauchy-Riemann equations. */
  @Override
  public void differentiate(Cell y, int operand) {
    if (operand > 1) {
      y.partial.entire();
      return;
    }
    Jet jet = expand(y);
    double slope =
        imaginary == (operand == 1) ? jet.slopeRe : imaginary ? jet.slopeIm : -jet.slopeIm;
    Interval d = y.partial.set(slope - jet.slopeSpread(), slope + jet.slopeSpread());
    if (operand == 1 && isFolded(y)) {
      d.include(-d.hi, -d.lo);
    }
  }

  @Override
  public double noise(Cell y) {
    return expand(y).error();
  }
}
