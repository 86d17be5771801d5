package org.symplot.symbolic.laplace.internal.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.laplace.internal.rational.Fractions;
import org.symplot.symbolic.laplace.internal.rational.Mode;
import org.symplot.symbolic.laplace.internal.rational.Series;

/**
 * The partial fractions of a rational function with parameters, constants and square roots.
 *
 * <p>The roots of a quadratic are σ ± w. Its weights are found once, with w as a symbol, and its
 * mode is even in w. So the mode is right whichever root is meant, and whether or not w is real.
 */
public final class ExactFractions {
  /** A monic polynomial to a power. */
  private record Power(SurdPolynomial base, int exponent) {}

  private final Tower tower = new Tower();
  private final List<Power> zeros = new ArrayList<>();
  private final List<Power> poles = new ArrayList<>();
  private Surd gain = Surd.ONE;

  private ExactFractions() {}

  /**
   * Takes a ratio of polynomials in the variable.
   *
   * @throws NoExactForm if the denominator does not split far enough
   */
  public static Fractions<Surd> of(Term function, Sym variable) {
    ExactFractions work = new ExactFractions();
    work.read(Ratio.of(Angles.exact(function)), variable);
    List<Mode<Surd>> modes = new ArrayList<>();
    work.poles.forEach(pole -> modes.addAll(work.modes(pole)));
    modes.sort(
        Comparator.<Mode<Surd>, Boolean>comparing(mode -> !mode.frequency().isZero())
            .thenComparing(mode -> !mode.rate().isZero())
            .thenComparing(mode -> Signs.size(mode.rate().toTerm()))
            .thenComparing(mode -> Signs.size(mode.frequency().toTerm())));
    return new Fractions<>(work.tower, work.polynomial(), modes);
  }

  private void read(Ratio ratio, Sym variable) {
    List<Power> divisors = new ArrayList<>();
    for (Ratio.Power power : ratio.factors()) {
      List<Surd> coefficients =
          power.base().dependsOn(variable)
              ? power.base().coefficients(variable).stream()
                  .map(c -> tower.read(c.toTerm()))
                  .toList()
              : List.of(tower.read(power.base().toTerm()));
      SurdPolynomial base = new SurdPolynomial(coefficients);
      gain = gain.times(base.at(base.degree()).pow(power.exponent()));
      if (base.degree() > 0) {
        (power.exponent() > 0 ? zeros : divisors).add(new Power(base.monic(), power.exponent()));
      }
    }
    RootModel.requireOrder(Math.max(degree(zeros), -degree(divisors)));
    Splitting splitting = new Splitting(tower);
    List<Power> low = new ArrayList<>();
    for (Power divisor : divisors) {
      splitting.factors(divisor.base).forEach(base -> low.add(new Power(base, divisor.exponent)));
    }
    // Only now are all the roots known over which a quadratic may split.
    low.forEach(power -> splitting.linear(power.base).forEach(base -> add(base, power.exponent)));
  }

  private void add(SurdPolynomial base, int exponent) {
    for (int k = 0; k < poles.size(); k++) {
      if (poles.get(k).base.isSame(base)) {
        poles.set(k, new Power(base, poles.get(k).exponent + exponent));
        return;
      }
    }
    poles.add(new Power(base, exponent));
  }

  private static int degree(List<Power> powers) {
    return powers.stream().mapToInt(power -> power.base.degree() * power.exponent).sum();
  }

  private List<Surd> polynomial() {
    return degree(zeros) + degree(poles) < 0
        ? List.of()
        : product(zeros)
            .times(SurdPolynomial.of(gain))
            .divide(product(poles))
            .quotient()
            .coefficients();
  }

  private static SurdPolynomial product(List<Power> powers) {
    return powers.stream()
        .flatMap(power -> Collections.nCopies(Math.abs(power.exponent), power.base).stream())
        .reduce(SurdPolynomial.of(Surd.ONE), SurdPolynomial::times);
  }

  private List<Mode<Surd>> modes(Power own) {
    if (own.base.degree() == 1) {
      Surd pole = own.base.at(0).negate();
      return List.of(plain(pole, weights(own, pole)));
    }
    Surd centre = own.base.at(1).half().negate();
    Surd square = centre.pow(2).minus(own.base.at(0));
    Surd.Radical w = tower.radical(square, Const.UNDEFINED);
    List<Surd> weights = weights(own, centre.plus(w.value()));
    Term written = square.toTerm();
    if (Signs.of(written) > 0 || Names.contains(written, part -> part == Const.I)) {
      Surd root = tower.root(square);
      return Stream.of(root, root.negate())
          .map(
              r ->
                  plain(
                      centre.plus(r),
                      weights.stream().map(c -> c.without(w).plus(c.with(w).times(r))).toList()))
          .toList();
    }
    Surd frequency = tower.root(square.negate());
    return List.of(
        new Mode<>(
            centre,
            frequency,
            weights.stream().map(c -> c.without(w).times(2)).toList(),
            weights.stream().map(c -> c.with(w).times(frequency).times(-2)).toList()));
  }

  private static Mode<Surd> plain(Surd pole, List<Surd> weights) {
    return new Mode<>(pole, Surd.ZERO, weights, Collections.nCopies(weights.size(), Surd.ZERO));
  }

  private List<Surd> weights(Power own, Surd pole) {
    Series<Surd> series = new Series<>(tower, gain, -own.exponent);
    for (Power power : Stream.concat(zeros.stream(), poles.stream()).toList()) {
      int skipped = power.equals(own) ? 1 : 0;
      List<Surd> local = tower.around(power.base.coefficients(), pole, skipped - own.exponent);
      series.multiply(local.subList(skipped, local.size()), power.exponent);
    }
    return series.weights();
  }
}
