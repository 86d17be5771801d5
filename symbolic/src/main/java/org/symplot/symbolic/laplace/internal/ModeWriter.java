package org.symplot.symbolic.laplace.internal;

import java.util.ArrayList;
import java.util.List;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;

/** Writes the parts of a closed form as a textbook does, with one exponential for each mode. */
final class ModeWriter {
  private static final Term TIME = new Sym("t");

  private ModeWriter() {}

  /** The transform of s^k is the k-th derivative of the Dirac impulse. */
  static Term impulses(Polynomial polynomial) {
    List<Term> terms = new ArrayList<>();
    for (int k = polynomial.degree(); k >= 0; k--) {
      Term impulse = k == 0 ? Fn.DIRAC.of(TIME) : Fn.DIRAC.of(TIME, Num.of(k));
      add(terms, polynomial.coefficient(k).toTerm(), impulse);
    }
    return Terms.plus(terms);
  }

  static Term write(Mode<Term> mode) {
    List<Term> terms = new ArrayList<>();
    Term angle = Terms.times(mode.frequency(), TIME);
    boolean oscillates = !mode.frequency().equals(Num.ZERO);
    for (int k = 0; k < mode.cosine().size(); k++) {
      Term power = k == 0 ? Num.ONE : Terms.power(TIME, Num.of(k));
      add(terms, mode.cosine().get(k), oscillates ? Terms.times(power, Fn.COS.of(angle)) : power);
      add(terms, mode.sine().get(k), Terms.times(power, Fn.SIN.of(angle)));
    }
    if (mode.rate().equals(Num.ZERO)) {
      return Terms.plus(terms);
    }
    Term growth = Fn.EXP.of(Terms.times(mode.rate(), TIME));
    Term sign = Num.ONE;
    if (terms.size() > 1 && Terms.isNegated(terms.get(0))) {
      terms.replaceAll(Terms::negate);
      sign = Num.MINUS_ONE;
    }
    if (!oscillates) {
      return Terms.times(sign, Terms.plus(terms), growth);
    }
    if (terms.size() > 1) {
      return Terms.times(sign, growth, Terms.plus(terms));
    }
    List<Term> factors = new ArrayList<>(Terms.operands(Fn.TIMES, terms.get(0)));
    int wave = 0;
    while (!factors.get(wave).is(Fn.SIN) && !factors.get(wave).is(Fn.COS)) {
      wave++;
    }
    factors.add(wave, growth);
    return Terms.times(factors);
  }

  private static void add(List<Term> terms, Term weight, Term shape) {
    if (weight.equals(Num.ZERO)) {
      return;
    }
    List<Term> parts = Terms.operands(Fn.PLUS, weight);
    if (parts.size() > 1 && parts.stream().allMatch(Terms::isNegated)) {
      terms.add(
          Terms.times(
              Num.MINUS_ONE, Terms.plus(parts.stream().map(Terms::negate).toList()), shape));
    } else {
      terms.add(Terms.times(weight, shape));
    }
  }
}
