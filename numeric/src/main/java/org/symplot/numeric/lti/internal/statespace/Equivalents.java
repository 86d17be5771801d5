package org.symplot.numeric.lti.internal.statespace;

import static org.symplot.numeric.matrix.internal.Matrices.above;
import static org.symplot.numeric.matrix.internal.Matrices.beside;
import static org.symplot.numeric.matrix.internal.Matrices.identity;
import static org.symplot.numeric.matrix.internal.Matrices.largest;
import static org.symplot.numeric.matrix.internal.Matrices.minus;
import static org.symplot.numeric.matrix.internal.Matrices.plus;
import static org.symplot.numeric.matrix.internal.Matrices.shifted;
import static org.symplot.numeric.matrix.internal.Matrices.times;

import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.symplot.numeric.InputException;
import org.symplot.numeric.matrix.internal.Balancing;
import org.symplot.numeric.matrix.internal.Inverse;
import org.symplot.numeric.matrix.internal.Logarithm;
import org.symplot.numeric.matrix.internal.Matrices;
import org.symplot.numeric.matrix.internal.Tableau;

/** Discrete equivalents of continuous systems, and the way back. The states are SciPy's. */
public final class Equivalents {
  private Equivalents() {}

  public static Quadruple zeroOrderHold(Quadruple g, double h) {
    HeldStep step = HeldStep.of(g.a(), g.b(), h);
    return new Quadruple(step.transition(), step.level(), g.c(), g.d()).finite();
  }

  /** With one input that is late by less than a sample. One more state keeps its last value. */
  public static Quadruple zeroOrderHold(Quadruple g, double h, double delay) {
    HeldStep early = HeldStep.of(g.a(), g.b(), delay);
    HeldStep late = HeldStep.of(g.a(), g.b(), h - delay);
    DMatrixRMaj top = beside(zeroOrderHold(g, h).a(), times(late.transition(), early.level()));
    return new Quadruple(
        above(top, new DMatrixRMaj(1, top.numCols)),
        above(late.level(), identity(1)),
        beside(g.c(), g.d()),
        g.d().createLike());
  }

  /** The input joins its samples by straight lines. */
  public static Quadruple firstOrderHold(Quadruple g, double h) {
    HeldStep step = HeldStep.of(g.a(), g.b(), h);
    return new Quadruple(
            step.transition(),
            plus(minus(step.level(), step.slope()), times(step.transition(), step.slope())),
            g.c(),
            plus(g.d(), times(g.c(), step.slope())))
        .finite();
  }

  /** Substitutes s = rate (z − 1) / (z + 1). */
  public static Quadruple bilinear(Quadruple g, double rate) {
    DMatrixRMaj scaled = times(1 / rate, g.a());
    DMatrixRMaj m = Inverse.ofShifted(1, scaled).orElseThrow(() -> unmapped("s = " + rate));
    DMatrixRMaj b = times(1 / rate, times(m, g.b()));
    return new Quadruple(
        shifted(times(2, m), -1), times(2, b), times(g.c(), m), plus(g.d(), times(g.c(), b)));
  }

  /** Substitutes z = (rate + s) / (rate − s). */
  public static Quadruple fromBilinear(Quadruple g, double rate) {
    DMatrixRMaj m = Inverse.ofShifted(1, times(-1, g.a())).orElseThrow(() -> unmapped("z = -1"));
    DMatrixRMaj b = times(m, g.b());
    return new Quadruple(
        times(rate, times(m, shifted(g.a(), -1))),
        times(rate, b),
        times(2, times(g.c(), m)),
        minus(g.d(), times(g.c(), b)));
  }

  private static InputException unmapped(String pole) {
    return new InputException(
        "Tustin's method sends the pole at "
            + pole
            + " to infinity, so the result has no state-space model. Use another sampling time, or"
            + " convert the zero-pole-gain form.");
  }

  /**
   * The continuous system, with its poles below the Nyquist frequency, that a hold turns into g.
   */
  public static Quadruple fromHold(Quadruple g, double h, boolean linear) {
    DMatrixRMaj a = times(1 / h, Logarithm.of(g.a()).orElseThrow(Equivalents::unresolved));
    HeldStep step = HeldStep.of(a, identity(g.order()), h);
    Balancing balancing = new Balancing(g.a());
    double error = largest(balancing.apply(minus(step.transition(), g.a())));
    if (!(error <= 1e-8 * largest(balancing.apply(g.a())))) {
      throw unresolved();
    }
    DMatrixRMaj undo =
        Inverse.of(step.level(), Matrices.abs(step.level())).orElseThrow(Equivalents::unresolved);
    DMatrixRMaj b = times(undo, g.b());
    if (!linear) {
      return new Quadruple(a, b, g.c(), g.d());
    }
    b = times(h, times(undo, b));
    return new Quadruple(a, b, g.c(), minus(g.d(), times(g.c(), times(step.slope(), b))));
  }

  private static InputException unresolved() {
    return new InputException(
        "A pole is so near zero or the negative real axis that the logarithm of A cannot be found."
            + " Use Tustin's method, or a shorter sampling time.");
  }

  /** The result of a conversion, without the rounding errors that would pass for far zeros. */
  public static Quadruple cleaned(Quadruple g, UnaryOperator<Quadruple> conversion) {
    int n = g.order();
    return Quadruple.split(
        Tableau.cleaned(g.joined(), m -> conversion.apply(Quadruple.split(m, n)).joined()), n);
  }
}
