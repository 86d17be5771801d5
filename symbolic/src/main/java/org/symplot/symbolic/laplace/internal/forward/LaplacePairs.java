package org.symplot.symbolic.laplace.internal.forward;

import static org.symplot.symbolic.laplace.internal.exact.Variables.S;
import static org.symplot.symbolic.laplace.internal.exact.Variables.T;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.calculus.Derivative;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Findings;
import org.symplot.symbolic.laplace.internal.exact.Parts;
import org.symplot.symbolic.laplace.internal.exact.Specials;
import org.symplot.symbolic.laplace.internal.exact.Tidy;

/** The Laplace transforms of waves. */
final class LaplacePairs extends Forward {
  /** Stands for s less the rate, so that (s + 1)² + 4 stays as it is. */
  private static final Sym SHIFTED = new Sym("#p");

  private static final double STRIDE = 1.0 / 32;

  LaplacePairs() {
    super(T, S);
  }

  @Override
  List<Term> terms(List<Wave> waves, Term shape, Findings findings) {
    List<Term> terms = new ArrayList<>();
    Ratio divergence = Ratio.ZERO;
    for (Wave wave : waves) {
      Ratio rate = wave.rate();
      if (!wave.base().minus(Ratio.ONE).isZero()) {
        if (!conditions.takePositive(wave.base())) {
          throw new UnknownTransform(shape);
        }
        rate = rate.plus(Ratio.of(Fn.LOG.of(Tidy.term(wave.base()))));
      }
      findings.addRate(rate);
      findings.addRate(wave.frequency());
      Optional<Term> pair;
      if (!wave.special().equals(Num.ONE)) {
        pair = new SpecialPairs(Ratio.of(S).minus(rate), findings).of(wave);
      } else if (wave.power().plus(Ratio.ONE).isZero()) {
        divergence = wave.sine() ? divergence : divergence.plus(wave.weight());
        pair = Optional.of(overTime(wave));
      } else {
        pair = power(wave);
      }
      Term shifted = Terms.plus(S, Tidy.expanded(rate.negate()));
      Term unit =
          Parts.substitute(pair.orElseThrow(() -> new UnknownTransform(shape)), SHIFTED, shifted);
      terms.add(Tidy.merged(Terms.times(Tidy.term(wave.weight()), unit)));
    }
    if (!divergence.isZero()) {
      throw new UnknownTransform(shape);
    }
    return terms;
  }

  /** Each logarithm lacks an infinite constant, and those of a sum cancel if it has a transform. */
  private static Term overTime(Wave wave) {
    Term frequency = Tidy.term(wave.frequency());
    if (wave.sine()) {
      return Fn.ATAN.of(Terms.divide(frequency, SHIFTED));
    }
    return wave.frequency().isZero()
        ? Terms.negate(Fn.LOG.of(SHIFTED))
        : Terms.times(Num.HALF.negate(), Fn.LOG.of(quadratic(wave)));
  }

  private static Term quadratic(Wave wave) {
    return Terms.plus(Terms.power(SHIFTED, Num.of(2)), Tidy.term(wave.frequency().pow(2)));
  }

  /** Γ(ν + 1)/(p − iω)^(ν+1), or its real or imaginary part. */
  private Optional<Term> power(Wave wave) {
    Ratio order = wave.power().plus(Ratio.ONE);
    if (!conditions.takePositive(order)) {
      return Optional.empty();
    }
    Term exponent = Tidy.expanded(order);
    if (wave.frequency().isZero()) {
      return Optional.of(Terms.divide(Specials.gamma(order), Terms.power(SHIFTED, exponent)));
    }
    return Specials.whole(order)
        .map(
            count -> {
              Ratio p = Ratio.of(SHIFTED);
              Ratio re = Ratio.ONE;
              Ratio im = Ratio.ZERO;
              for (int k = 0; k < count; k++) {
                Ratio next = re.times(p).minus(im.times(wave.frequency()));
                im = im.times(p).plus(re.times(wave.frequency()));
                re = next;
              }
              Term above = Tidy.fractions((wave.sine() ? im : re).toTerm(SHIFTED));
              return Terms.divide(
                  Terms.times(Specials.gamma(order), above),
                  Terms.power(quadratic(wave), exponent));
            });
  }

  /** By Leibniz's rule: Σ C(k, j) (−1)^j f^(j)(0) s^(k−j). */
  @Override
  Term impulse(Term shape, int order) {
    List<Term> terms = new ArrayList<>();
    BigFraction binomial = BigFraction.ONE;
    for (int j = 0; j <= order; j++) {
      Ratio weight = atZero(Derivative.of(shape, T.name(), j)).times(Ratio.of(binomial));
      terms.add(Tidy.product(Tidy.term(weight), Tidy.power(S, Num.of(order - j))));
      binomial = binomial.multiply(j - order).divide(j + 1);
    }
    return Terms.plus(terms);
  }

  @Override
  Term delay(Term start) {
    return Tidy.exp(Tidy.product(Num.MINUS_ONE, start, S));
  }

  /** By the double-exponential rule, which takes a singularity at 0 in its stride. */
  @Override
  boolean holds(Term shape, Term transform, double fastest) {
    double s = 4 * fastest;
    double[] times = new double[(int) (11.5 / STRIDE)];
    double[] weights = new double[times.length];
    for (int k = 0; k < times.length; k++) {
      double u = k * STRIDE - 5;
      times[k] = Math.exp(u - Math.exp(-u)) / s;
      weights[k] = STRIDE * times[k] * (1 + Math.exp(-u)) * Math.exp(-s * times[k]);
    }
    return sumsTo(shape, times, weights, transform, s);
  }
}
