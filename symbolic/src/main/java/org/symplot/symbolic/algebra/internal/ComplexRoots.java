package org.symplot.symbolic.algebra.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.Cascade;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.laplace.internal.rational.CommonFactor;
import org.symplot.symbolic.laplace.internal.rational.Factor;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;

/**
 * The roots of u + iv for real rational functions u and v, found with real algebra alone.
 *
 * <p>With u/v = a/b in lowest terms the function is (v/b)(a + ib). The first factor is real. The
 * second has no real root and no conjugate pair, so of each pair of roots of a² + b² it has exactly
 * one, with the same multiplicity.
 */
final class ComplexRoots {
  private ComplexRoots() {}

  static List<Shape.ComplexRoot> of(RationalFunction u, RationalFunction v, int digits) {
    RationalFunction quotient = u.times(v.pow(-1));
    Polynomial a = quotient.numerator();
    Polynomial b = quotient.denominator();
    List<Factor> real = new ArrayList<>(v.times(RationalFunction.of(b).pow(-1)).factors());
    List<Shape.ComplexRoot> roots = new ArrayList<>();
    for (Factor single : RationalFunction.of(a.times(a).plus(b.times(b))).factors()) {
      Polynomial rest = single.base();
      for (int k = 0; k < real.size(); k++) {
        Factor paired = real.get(k);
        Polynomial shared = CommonFactor.of(rest, paired.base());
        rest = rest.without(shared);
        real.set(k, new Factor(paired.base().without(shared), paired.power()));
        for (BigComplex root : chosen(shared, a, b, digits)) {
          roots.add(new Shape.ComplexRoot(root, single.power() + paired.power()));
          roots.add(new Shape.ComplexRoot(root.conjugate(), paired.power()));
        }
      }
      chosen(rest, a, b, digits)
          .forEach(root -> roots.add(new Shape.ComplexRoot(root, single.power())));
    }
    roots.addAll(ofReal(real, digits));
    return roots.stream().filter(root -> root.power() != 0).toList();
  }

  /** The roots of real factors, with both roots of each pair. */
  static List<Shape.ComplexRoot> ofReal(List<Factor> factors, int digits) {
    List<Shape.ComplexRoot> roots = new ArrayList<>();
    for (Factor factor : factors) {
      Cascade.withConjugates(factor.base().roots(digits))
          .forEach(root -> roots.add(new Shape.ComplexRoot(root, factor.power())));
    }
    return roots;
  }

  /** At a root of a + ib the ratio a/b is -i, and at its conjugate it is i. */
  private static List<BigComplex> chosen(Polynomial pairs, Polynomial a, Polynomial b, int digits) {
    for (int precision = Math.max(digits, 30); ; precision *= 2) {
      List<BigComplex> roots = new ArrayList<>();
      for (BigComplex root : pairs.roots(precision)) {
        BigComplex ratio = a.at(root, 10).dividedBy(b.at(root, 10), MathContext.DECIMAL64);
        if (Math.hypot(ratio.real(), Math.abs(ratio.imaginary()) - 1) < 1e-3) {
          roots.add(ratio.imaginary() < 0 ? root : root.conjugate());
        }
      }
      if (2 * roots.size() == pairs.degree()) {
        return roots;
      }
      if (precision > 2000) {
        throw new InputException(
            "The roots of a complex polynomial could not be told from their conjugates. Write its"
                + " coefficients as decimals.");
      }
    }
  }

  static BigComplex gain(RationalFunction u, RationalFunction v, MathContext mc) {
    int lead = u.gain().isZero() ? -1 : Integer.compare(excess(u), excess(v));
    return new BigComplex(
        lead >= 0 ? u.gain().toDecimal(mc) : BigDecimal.ZERO,
        lead <= 0 ? v.gain().toDecimal(mc) : BigDecimal.ZERO);
  }

  private static int excess(RationalFunction function) {
    return function.numeratorDegree() - function.denominatorDegree();
  }
}
