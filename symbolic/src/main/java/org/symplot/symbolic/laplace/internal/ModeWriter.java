package org.symplot.symbolic.laplace.internal;

import static org.symplot.symbolic.laplace.internal.exact.Variables.T;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Tidy;
import org.symplot.symbolic.laplace.internal.rational.Coefficients;
import org.symplot.symbolic.laplace.internal.rational.Fractions;
import org.symplot.symbolic.laplace.internal.rational.Mode;

/** Writes the parts of a closed form as a textbook does, with one exponential for each mode. */
final class ModeWriter {
  private ModeWriter() {}

  static <C> Term write(Fractions<C> fractions) {
    Coefficients<C> numbers = fractions.numbers();
    List<Term> polynomial = fractions.polynomial().stream().map(numbers::write).toList();
    List<Mode<Term>> modes = fractions.modes().stream().map(m -> m.map(numbers::write)).toList();
    List<Term> weights = new ArrayList<>(polynomial);
    modes.forEach(mode -> weights.addAll(weights(mode)));
    SharedFactor shared = new SharedFactor(weights);
    List<Term> terms = new ArrayList<>();
    terms.add(impulses(polynomial.stream().map(shared::remove).toList()));
    modes.forEach(mode -> terms.add(write(without(shared, mode))));
    return shared.times(terms);
  }

  static List<Term> weights(Mode<Term> mode) {
    return Stream.concat(mode.cosine().stream(), mode.sine().stream()).toList();
  }

  static Mode<Term> without(SharedFactor shared, Mode<Term> mode) {
    return new Mode<>(
        mode.rate(),
        mode.frequency(),
        mode.cosine().stream().map(shared::remove).toList(),
        mode.sine().stream().map(shared::remove).toList());
  }

  /** The transform of s^k is the k-th derivative of the Dirac impulse. */
  static Term impulses(List<Term> polynomial) {
    List<Term> terms = new ArrayList<>();
    for (int k = polynomial.size() - 1; k >= 0; k--) {
      Term impulse = k == 0 ? Fn.DIRAC.of(T) : Fn.DIRAC.of(T, Num.of(k));
      add(terms, polynomial.get(k), impulse);
    }
    return Terms.plus(terms);
  }

  static Term write(Mode<Term> mode) {
    return write(mode, Tidy.exp(Tidy.product(mode.rate(), T)), T);
  }

  /** The mode with a given factor in place of its exponential. */
  static Term write(Mode<Term> mode, Term growth, Sym variable) {
    List<Term> terms = new ArrayList<>();
    Term angle = Terms.times(mode.frequency(), variable);
    boolean oscillates = !mode.frequency().equals(Num.ZERO);
    for (int k = 0; k < mode.cosine().size(); k++) {
      Term power = Tidy.power(variable, Num.of(k));
      add(terms, mode.cosine().get(k), oscillates ? Terms.times(power, Fn.COS.of(angle)) : power);
      add(terms, mode.sine().get(k), Terms.times(power, Fn.SIN.of(angle)));
    }
    if (growth.equals(Num.ONE) || terms.isEmpty()) {
      return Terms.plus(terms);
    }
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

  static void add(List<Term> terms, Term weight, Term shape) {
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
