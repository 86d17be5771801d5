package org.symplot.symbolic.laplace.internal.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.syntax.TextPrinter;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** Writes exact coefficients as a textbook does: factored, and without a decimal point. */
public final class Tidy {
  /** No term is collected by powers of this. */
  private static final Sym NOTHING = new Sym("#");

  /** A longer sum seldom has factors, and takes long to show it. */
  private static final int MAX_FACTORED_TERMS = 8;

  private Tidy() {}

  /** The factors of a ratio. Each is written the same way wherever it occurs. */
  public static Term term(Ratio ratio) {
    if (ratio.number().isPresent()) {
      return Num.of(ratio.number().get());
    }
    Ratio single = Ratio.ONE;
    List<Ratio.Power> sums = new ArrayList<>();
    for (Ratio.Power power : factors(ratio)) {
      if (summands(power.base()).size() == 1) {
        single = single.times(power.base().pow(power.exponent()));
      } else {
        merge(sums, power);
      }
    }
    List<Term> factors = new ArrayList<>();
    for (Ratio.Power power : sums) {
      boolean turned = isBackwards(power.base());
      single = turned && power.exponent() % 2 != 0 ? single.negate() : single;
      Term sum = sum(summands(turned ? power.base().negate() : power.base()));
      factors.add(Terms.power(sum, Num.of(power.exponent())));
    }
    factors.sort(Comparator.comparing(TextPrinter::text));
    return Terms.times(fractions(single.toTerm(NOTHING)), Terms.times(factors));
  }

  /** The factors, of which the short ones are irreducible. */
  static List<Ratio.Power> factors(Ratio ratio) {
    Ratio product = Ratio.ONE;
    for (Ratio.Power power : ratio.factors()) {
      Ratio base =
          summands(power.base()).size() > MAX_FACTORED_TERMS
              ? power.base()
              : power.base().factored();
      product = product.times(base.pow(power.exponent()));
    }
    return product.factors();
  }

  /** Joins a − b and a + b, and any other two whose product is as short. */
  private static void merge(List<Ratio.Power> sums, Ratio.Power added) {
    for (int k = 0; k < sums.size(); k++) {
      if (sums.get(k).exponent() == added.exponent()) {
        Ratio product = sums.get(k).base().times(added.base());
        if (summands(product).size() == 2) {
          sums.remove(k);
          merge(sums, new Ratio.Power(product, added.exponent()));
          return;
        }
      }
    }
    sums.add(added);
  }

  /** A constant is to be positive, and so is the number in a sum such as 1 − zeta². */
  private static boolean isBackwards(Ratio polynomial) {
    List<Term> terms = summands(polynomial);
    int sign = Signs.of(Terms.plus(terms));
    if (sign != 0) {
      return sign < 0;
    }
    return Terms.isNegated(
        terms.stream().filter(Num.class::isInstance).findFirst().orElse(terms.get(0)));
  }

  /** The numerator multiplied out, over the factors of the denominator. */
  public static Term expanded(Ratio ratio) {
    return Terms.divide(sum(summands(ratio.numerator())), term(ratio.denominator()));
  }

  /** The terms of a ratio without a sum in its denominator, multiplied out. */
  public static List<Term> summands(Ratio polynomial) {
    Ratio whole = polynomial;
    if (polynomial.factors().stream().anyMatch(p -> p.exponent() > 1)
        || polynomial.factors().size() > 2) {
      // A sum with a stranger is what makes a ratio multiply its factors out.
      whole = polynomial.plus(Ratio.of(NOTHING)).minus(Ratio.of(NOTHING));
    }
    List<Term> factors = new ArrayList<>(Terms.operands(Fn.TIMES, whole.toTerm(NOTHING)));
    Optional<Term> sum = factors.stream().filter(factor -> factor.is(Fn.PLUS)).findFirst();
    if (sum.isEmpty()) {
      return List.of(fractions(Terms.times(factors)));
    }
    factors.remove(sum.get());
    return Terms.operands(Fn.PLUS, sum.get()).stream()
        .map(term -> fractions(Ratio.of(Terms.times(Terms.times(factors), term)).toTerm(NOTHING)))
        .toList();
  }

  /** The sum, which starts with a positive term if it has one. */
  public static Term sum(List<Term> terms) {
    List<Term> ordered = new ArrayList<>(Terms.operands(Fn.PLUS, Terms.plus(terms)));
    for (int k = 0; k < ordered.size(); k++) {
      if (!Terms.isNegated(ordered.get(k))) {
        ordered.add(0, ordered.remove(k));
        break;
      }
    }
    return Terms.plus(ordered);
  }

  /** The product, which is plain 0 if a factor is. */
  public static Term product(Term... factors) {
    return List.of(factors).contains(Num.ZERO) ? Num.ZERO : Terms.times(factors);
  }

  public static Term product(Map<Term, BigFraction> powers) {
    return Terms.times(
        powers.entrySet().stream().map(p -> power(p.getKey(), Num.of(p.getValue()))).toList());
  }

  /** The number with which a product starts. */
  public static Num number(Term product) {
    return Terms.operands(Fn.TIMES, product).get(0) instanceof Num first ? first : Num.ONE;
  }

  /** The other factors of a product, as bases with their exponents. */
  public static Map<Term, BigFraction> powers(Term product) {
    Map<Term, BigFraction> powers = new LinkedHashMap<>();
    for (Term factor : Terms.operands(Fn.TIMES, product)) {
      if (factor instanceof Call power && power.is(Fn.POWER) && power.arg(1) instanceof Num n) {
        powers.merge(power.arg(0), n.value(), BigFraction::add);
      } else if (!(factor instanceof Num)) {
        powers.merge(factor, BigFraction.ONE, BigFraction::add);
      }
    }
    return powers;
  }

  /** The product with one power of each base. */
  public static Term merged(Term product) {
    return Terms.times(number(product), product(powers(product)));
  }

  /** The power, which is plain 1 for the exponent 0 or the base 1. */
  public static Term power(Term base, Term exponent) {
    return exponent.equals(Num.ZERO) || base.equals(Num.ONE)
        ? Num.ONE
        : Terms.power(base, exponent);
  }

  public static Term exp(Term exponent) {
    return exponent.equals(Num.ZERO) ? Num.ONE : Fn.EXP.of(exponent);
  }

  /** The term with fractions in place of its decimals. */
  public static Term fractions(Term term) {
    if (term instanceof Num number) {
      return Num.of(number.value());
    }
    return term instanceof Call call ? call.map(Tidy::fractions) : term;
  }
}
