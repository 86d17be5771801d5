package org.symplot.symbolic.laplace.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Tidy;
import org.symplot.symbolic.laplace.internal.rational.Coefficients;
import org.symplot.symbolic.laplace.internal.rational.Fractions;
import org.symplot.symbolic.laplace.internal.rational.Mode;

/** Writes partial fractions in real form: a/(s − p)^k, and (a s + b)/q^k for a quadratic q. */
final class FractionWriter<T> {
  private final Coefficients<T> numbers;
  private final Sym variable;
  private final List<Term> terms = new ArrayList<>();

  private FractionWriter(Coefficients<T> numbers, Sym variable) {
    this.numbers = numbers;
    this.variable = variable;
  }

  static <T> Term write(Fractions<T> fractions, Sym variable) {
    FractionWriter<T> writer = new FractionWriter<>(fractions.numbers(), variable);
    writer.terms.add(writer.polynomial(fractions.polynomial()));
    for (Mode<T> mode : fractions.modes()) {
      if (fractions.numbers().isZero(mode.frequency())) {
        writer.addLinear(mode);
      } else {
        writer.addQuadratic(mode);
      }
    }
    return Terms.plus(writer.terms);
  }

  private void addLinear(Mode<T> mode) {
    Term base = polynomial(List.of(numbers.negate(mode.rate()), numbers.of(1)));
    T factorial = numbers.of(1);
    for (int k = 1; k <= mode.cosine().size(); k++) {
      Term weight = numbers.write(numbers.times(mode.cosine().get(k - 1), factorial));
      ModeWriter.add(terms, weight, Terms.power(base, Num.of(-k)));
      factorial = numbers.times(factorial, numbers.of(k));
    }
  }

  /**
   * By Horner's rule in 1/(s − p), which is (s − p̄)/q. The sum so far is kept as linear numerators
   * over the powers of q, and s² in a product with one is q + 2σ s − |p|².
   */
  private void addQuadratic(Mode<T> mode) {
    Pairs<T> pairs = new Pairs<>(numbers);
    Pairs.Pair<T> pole = pairs.pole(mode);
    Pairs.Pair<T> other = pairs.conjugate(pole);
    Pairs.Pair<T> norm = pairs.times(pole, other);
    List<Pairs.Pair<T>> weights = pairs.weights(mode);
    int count = weights.size();
    List<Pairs.Pair<T>> slopes = new ArrayList<>(Collections.nCopies(count + 1, pairs.of(0)));
    List<Pairs.Pair<T>> offsets = new ArrayList<>(slopes);
    for (int k = count - 1; k >= 0; k--) {
      Pairs.Pair<T> residue = weights.get(k);
      for (int j = 2; j <= k; j++) {
        residue = pairs.times(residue, pairs.of(j));
      }
      offsets.set(0, residue);
      for (int j = count - k; j > 0; j--) {
        Pairs.Pair<T> a = slopes.get(j - 1);
        Pairs.Pair<T> b = offsets.get(j - 1);
        Pairs.Pair<T> rest = pairs.plus(pairs.times(a, norm), pairs.times(b, other));
        offsets.set(j, pairs.minus(slopes.get(j), rest));
        slopes.set(j, pairs.plus(pairs.times(a, pole), b));
      }
    }
    T middle = numbers.times(mode.rate(), numbers.of(-2));
    Term base = polynomial(List.of(norm.re(), middle, numbers.of(1)));
    for (int j = 1; j <= count; j++) {
      Term above = polynomial(List.of(offsets.get(j).re(), slopes.get(j).re()));
      ModeWriter.add(terms, above, Terms.power(base, Num.of(-j)));
    }
  }

  private Term polynomial(List<T> coefficients) {
    List<Term> sum = new ArrayList<>();
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      ModeWriter.add(sum, numbers.write(coefficients.get(k)), Tidy.power(variable, Num.of(k)));
    }
    return Terms.plus(sum);
  }
}
