package org.symplot.symbolic.internal.calculus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * Merges equal factors into powers and like terms into multiples. Without this, each order of a
 * derivative would double the size of the one before.
 */
final class LikeTerms {
  /** For each product, as its bases with their exponents: the product, and its coefficient. */
  private final Map<Map<Term, Term>, Term> products = new LinkedHashMap<>();

  private final Map<Map<Term, Term>, Term> coefficients = new HashMap<>();

  private LikeTerms() {}

  static Term collect(Term sum) {
    LikeTerms like = new LikeTerms();
    for (Term term : Terms.operands(Fn.PLUS, sum)) {
      like.add(Terms.operands(Fn.TIMES, term));
    }
    List<Term> terms = new ArrayList<>();
    like.products.forEach(
        (key, product) -> {
          Term coefficient = like.coefficients.getOrDefault(key, Num.ZERO);
          if (!coefficient.equals(Num.ZERO)) {
            terms.add(Terms.times(coefficient, product));
          }
        });
    return Terms.plus(terms);
  }

  private void add(List<Term> factors) {
    List<Term> sums = factors.stream().filter(factor -> factor.is(Fn.PLUS)).toList();
    if (sums.size() == 1 && Call.size(sums.get(0)) > 8) {
      // One long sum is multiplied out, so that its terms can meet their likes.
      int place = factors.indexOf(sums.get(0));
      for (Term term : Terms.operands(Fn.PLUS, sums.get(0))) {
        List<Term> expanded = new ArrayList<>(factors);
        expanded.set(place, term);
        addProduct(Terms.operands(Fn.TIMES, Terms.times(expanded)));
      }
    } else {
      addProduct(factors);
    }
  }

  private void addProduct(List<Term> factors) {
    Term coefficient = Num.ONE;
    Map<Term, Term> exponents = new LinkedHashMap<>();
    for (Term factor : factors) {
      if (factor instanceof Num) {
        coefficient = factor;
      } else if (factor instanceof Call power
          && power.is(Fn.POWER)
          && power.arg(1) instanceof Num) {
        exponents.merge(power.arg(0), power.arg(1), Terms::plus);
      } else {
        exponents.merge(factor, Num.ONE, Terms::plus);
      }
    }
    exponents.values().removeIf(Num.ZERO::equals);
    List<Term> powers = new ArrayList<>();
    exponents.forEach((base, exponent) -> powers.add(Terms.power(base, exponent)));
    // Functions go last, as in 2*x*cos(x^2).
    powers.sort(Comparator.comparing(factor -> factor instanceof Call && !factor.is(Fn.POWER)));
    products.putIfAbsent(exponents, Terms.times(powers));
    coefficients.merge(exponents, coefficient, Terms::plus);
  }
}
