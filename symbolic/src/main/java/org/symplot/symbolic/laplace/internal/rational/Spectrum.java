package org.symplot.symbolic.laplace.internal.rational;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.numeric.polynomial.internal.BigComplex;

/**
 * The zeros and poles of a rational function, so precise that their differences have the digits
 * asked for.
 *
 * @param precision enough to hold the roots
 */
public record Spectrum(List<Root> roots, MathContext precision) {
  private static final int MAX_SHARED_DIGITS = 2000;

  /** A real root of a factor, or the upper root of a conjugate pair. */
  public record Root(BigComplex value, Factor factor) {}

  public static Spectrum of(RationalFunction function, int digits) {
    int spare = 5;
    while (spare <= MAX_SHARED_DIGITS) {
      List<Root> roots = new ArrayList<>();
      for (Factor factor : function.factors()) {
        for (BigComplex root : factor.base().roots(digits + spare)) {
          roots.add(new Root(root, factor));
        }
      }
      double shared = sharedDigits(roots);
      if (shared <= spare) {
        return new Spectrum(List.copyOf(roots), new MathContext(digits + spare + 2));
      }
      spare = shared < digits + spare ? (int) shared + 2 : 2 * (digits + spare);
    }
    throw new InputException(
        "Two roots agree in more than "
            + MAX_SHARED_DIGITS
            + " digits, which is the limit. Make them equal.");
  }

  /** The function in the form that the numeric method takes. */
  public static RootModel model(RationalFunction function) {
    Spectrum spectrum = of(function, 25);
    List<BigComplex> zeros = new ArrayList<>();
    List<BigComplex> poles = new ArrayList<>();
    for (Root root : spectrum.roots) {
      int power = root.factor.power();
      (power > 0 ? zeros : poles).addAll(Collections.nCopies(Math.abs(power), root.value));
    }
    return new RootModel(zeros, poles, function.gain().toDecimal(spectrum.precision));
  }

  /** The most leading digits that two roots have in common. */
  private static double sharedDigits(List<Root> roots) {
    double shared = 0;
    for (int i = 0; i < roots.size(); i++) {
      BigComplex root = roots.get(i).value;
      if (!root.isReal()) {
        shared = Math.max(shared, root.decades() - BigComplex.decades(root.im()));
      }
      for (int j = 0; j < i; j++) {
        double gap = root.minus(roots.get(j).value, MathContext.DECIMAL32).decades();
        shared = Math.max(shared, root.decades() - gap);
      }
    }
    return shared;
  }
}
