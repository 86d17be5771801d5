package org.symplot.symbolic.laplace.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.symplot.numeric.lti.internal.Cascade;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.laplace.internal.rational.Factor;
import org.symplot.symbolic.laplace.internal.rational.Mode;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Series;
import org.symplot.symbolic.laplace.internal.rational.Spectrum;
import org.symplot.symbolic.laplace.internal.rational.Spectrum.Root;

/**
 * The modes of any factors, to a given number of digits. Residues are products of differences of
 * roots, which lose no digits, where values of a polynomial near its roots would.
 */
final class DecimalModes {
  private static final int GUARD_DIGITS = 10;

  private DecimalModes() {}

  static List<Mode<BigDecimal>> of(RationalFunction function, List<Factor> factors, int digits) {
    List<Mode<BigDecimal>> modes = new ArrayList<>();
    if (factors.isEmpty()) {
      return modes;
    }
    Spectrum spectrum = Spectrum.of(function, digits + GUARD_DIGITS);
    Complexes field = new Complexes(spectrum.precision(), digits + GUARD_DIGITS / 2);
    BigComplex gain = BigComplex.of(function.gain().toDecimal(field.mc()));
    for (Root root : spectrum.roots()) {
      if (factors.contains(root.factor())) {
        modes.add(mode(root, gain, spectrum, field));
      }
    }
    return modes;
  }

  private static Mode<BigDecimal> mode(Root own, BigComplex gain, Spectrum all, Complexes field) {
    BigComplex pole = own.value();
    Series<BigComplex> series = new Series<>(field, gain, -own.factor().power());
    for (Root other : all.roots()) {
      for (BigComplex root : Cascade.withConjugates(List.of(other.value()))) {
        if (!root.equals(pole)) {
          series.multiply(
              List.of(pole.minus(root, field.mc()), BigComplex.ONE), other.factor().power());
        }
      }
    }
    List<BigComplex> weights =
        series.weights().stream()
            .map(c -> pole.isReal() ? BigComplex.of(c.re()) : c.plus(c, field.mc()))
            .toList();
    return new Mode<>(
        pole.re(),
        pole.im(),
        weights.stream().map(BigComplex::re).toList(),
        weights.stream().map(c -> c.im().negate()).toList());
  }
}
