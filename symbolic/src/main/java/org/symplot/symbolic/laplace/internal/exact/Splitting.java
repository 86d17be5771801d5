package org.symplot.symbolic.laplace.internal.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Sym;

/**
 * Splits a polynomial into linear and quadratic factors. Its norm has no roots in its coefficients,
 * so JAS can factor that, and greatest common divisors carry the factors back (Trager's method). A
 * quartic that is left splits over one more root if its resolvent cubic does (Ferrari's method).
 */
final class Splitting {
  private static final Sym UNKNOWN = new Sym("#x");

  /** Beyond this degree of a norm, factoring takes too long. */
  private static final int MAX_NORM_DEGREE = 64;

  private final Tower tower;

  Splitting(Tower tower) {
    this.tower = tower;
  }

  /** Monic factors of degree 1 or 2, each as often as it occurs. A quadratic may still split. */
  List<SurdPolynomial> factors(SurdPolynomial monic) {
    Surd scale = scale(monic);
    return split(monic.scaled(scale.pow(-1))).stream().map(factor -> factor.scaled(scale)).toList();
  }

  /**
   * The cutoff, if dividing the roots by it leaves only numbers in the coefficients, or else 1.
   * Factoring in one variable is far faster than in several.
   */
  private static Surd scale(SurdPolynomial monic) {
    int n = monic.degree();
    if (n <= 2 || monic.at(0).isZero()) {
      return Surd.ONE;
    }
    Ratio scale = Ratio.ONE;
    for (Ratio.Power power : monic.at(0).content().factors()) {
      scale = scale.times(power.base().pow(power.exponent() / n));
    }
    boolean numbers =
        monic.scaled(Surd.of(scale.pow(-1))).norm().coefficients().stream()
            .allMatch(c -> c.content().number().isPresent());
    return numbers ? Surd.of(scale) : Surd.ONE;
  }

  private List<SurdPolynomial> split(SurdPolynomial monic) {
    List<SurdPolynomial> factors = new ArrayList<>();
    for (SurdPolynomial factor : overTheField(monic)) {
      if (factor.degree() == 4) {
        factors.addAll(quartic(factor));
      } else if (factor.degree() <= 2) {
        factors.add(factor);
      } else {
        throw new NoExactForm();
      }
    }
    return factors;
  }

  /** The two linear factors of a quadratic if they need no new root, or else the polynomial. */
  List<SurdPolynomial> linear(SurdPolynomial monic) {
    if (monic.degree() != 2) {
      return List.of(monic);
    }
    Surd half = monic.at(1).half();
    return tower
        .inField(half.pow(2).minus(monic.at(0)))
        .map(w -> List.of(line(half.minus(w)), line(half.plus(w))))
        .orElse(List.of(monic));
  }

  private static SurdPolynomial line(Surd constant) {
    return SurdPolynomial.of(constant, Surd.ONE);
  }

  private List<SurdPolynomial> overTheField(SurdPolynomial monic) {
    if (monic.degree() <= 2) {
      return List.of(monic);
    }
    SurdPolynomial norm = monic.norm();
    if (norm.degree() > MAX_NORM_DEGREE) {
      throw new NoExactForm();
    }
    List<Ratio> plain = norm.coefficients().stream().map(c -> ((Surd.Plain) c).ratio()).toList();
    for (Ratio.Power power : Ratio.polynomial(plain, Ratio.of(UNKNOWN)).factored().factors()) {
      if (power.base().dependsOn(UNKNOWN)) {
        List<Surd> factor = power.base().coefficients(UNKNOWN).stream().map(Surd::of).toList();
        SurdPolynomial shared = monic.gcd(new SurdPolynomial(factor));
        if (shared.degree() > 0 && shared.degree() < monic.degree()) {
          return Stream.of(shared, monic.divide(shared).quotient())
              .flatMap(part -> overTheField(part).stream())
              .toList();
        }
      }
    }
    return List.of(monic);
  }

  /** Each root of the resolvent is the sum of the constants of two quadratic factors. */
  private List<SurdPolynomial> quartic(SurdPolynomial f) {
    Surd a = f.at(3);
    Surd b = f.at(2);
    Surd c = f.at(1);
    Surd d = f.at(0);
    SurdPolynomial resolvent =
        SurdPolynomial.of(
            b.times(d).times(4).minus(a.pow(2).times(d)).minus(c.pow(2)),
            a.times(c).minus(d.times(4)),
            b.negate(),
            Surd.ONE);
    List<SurdPolynomial> parts =
        overTheField(resolvent).stream().flatMap(part -> linear(part).stream()).toList();
    List<Surd> sums =
        parts.stream().filter(p -> p.degree() == 1).map(p -> p.at(0).negate()).toList();
    Optional<Surd> real = sums.stream().filter(y -> mayBeReal(f, y)).findFirst();
    if (real.isPresent()) {
      return quadratics(f, real.get());
    }
    // The largest root always gives real factors.
    SurdPolynomial pair =
        parts.stream().filter(p -> p.degree() == 2).findFirst().orElseThrow(NoExactForm::new);
    Surd centre = pair.at(1).half().negate();
    return quadratics(f, centre.plus(tower.adjoin(centre.pow(2).minus(pair.at(0)))));
  }

  private static boolean mayBeReal(SurdPolynomial f, Surd sum) {
    return Signs.of(slopeGap(f, sum).toTerm()) >= 0 && Signs.of(constantGap(f, sum).toTerm()) >= 0;
  }

  /** The square of the difference between the linear coefficients of the two factors. */
  private static Surd slopeGap(SurdPolynomial f, Surd sum) {
    return f.at(3).pow(2).minus(f.at(2).minus(sum).times(4));
  }

  /** The square of the difference between their constants. */
  private static Surd constantGap(SurdPolynomial f, Surd sum) {
    return sum.pow(2).minus(f.at(0).times(4));
  }

  private List<SurdPolynomial> quadratics(SurdPolynomial f, Surd sum) {
    Surd u = tower.adjoin(slopeGap(f, sum));
    Surd v =
        u.isZero()
            ? tower.adjoin(constantGap(f, sum))
            : f.at(3).times(sum).minus(f.at(1).times(2)).dividedBy(u);
    return List.of(
        SurdPolynomial.of(sum.plus(v).half(), f.at(3).plus(u).half(), Surd.ONE),
        SurdPolynomial.of(sum.minus(v).half(), f.at(3).minus(u).half(), Surd.ONE));
  }
}
