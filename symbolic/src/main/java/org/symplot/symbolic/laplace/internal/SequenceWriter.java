package org.symplot.symbolic.laplace.internal;

import static org.symplot.symbolic.laplace.internal.exact.Variables.N;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Tidy;
import org.symplot.symbolic.laplace.internal.rational.Coefficients;
import org.symplot.symbolic.laplace.internal.rational.Fractions;
import org.symplot.symbolic.laplace.internal.rational.Mode;

/**
 * Writes the sequence whose z transform, divided by z, has given partial fractions. The fraction
 * k!/(z − p)^(k+1) belongs to n (n − 1) … (n − k + 1) p^(n−k), which for p = 0 is a single sample.
 */
final class SequenceWriter {
  /** base^n times a polynomial in n, or times those of a cosine and a sine. */
  private record Geometric(Term base, Mode<Term> wave) {}

  private SequenceWriter() {}

  static <C> Term write(Fractions<C> fractions) {
    Coefficients<C> numbers = fractions.numbers();
    List<Term> samples = new ArrayList<>();
    List<Geometric> parts = new ArrayList<>();
    for (Mode<C> mode : fractions.modes()) {
      if (numbers.isZero(mode.rate()) && numbers.isZero(mode.frequency())) {
        C factorial = numbers.of(1);
        for (C weight : mode.cosine()) {
          samples.add(numbers.write(numbers.times(weight, factorial)));
          factorial = numbers.times(factorial, numbers.of(samples.size()));
        }
      } else {
        parts.add(geometric(mode, numbers));
      }
    }
    List<Term> weights = new ArrayList<>(samples);
    parts.forEach(part -> weights.addAll(ModeWriter.weights(part.wave)));
    SharedFactor shared = new SharedFactor(weights);
    List<Term> terms = new ArrayList<>();
    for (int k = 0; k < samples.size(); k++) {
      Term sample = Fn.KRONECKER.of(Terms.plus(N, Num.of(-k)));
      ModeWriter.add(terms, shared.remove(samples.get(k)), sample);
    }
    parts.sort(Comparator.comparing(part -> !part.base.equals(Num.ONE)));
    for (Geometric part : parts) {
      terms.add(ModeWriter.write(ModeWriter.without(shared, part.wave), power(part.base), N));
    }
    return shared.times(terms);
  }

  private static Term power(Term base) {
    return base instanceof Call call && call.is(Fn.EXP)
        ? Fn.EXP.of(Terms.times(call.arg(0), N))
        : Tidy.power(base, N);
  }

  private static <C> Geometric geometric(Mode<C> mode, Coefficients<C> numbers) {
    Pairs<C> pairs = new Pairs<>(numbers);
    Pairs.Pair<C> pole = pairs.pole(mode);
    List<Pairs.Pair<C>> weights = pairs.fallingPowers(pairs.weights(mode), pole);
    List<Term> cosine = weights.stream().map(c -> numbers.write(c.re())).toList();
    List<Term> sine = weights.stream().map(c -> numbers.write(numbers.negate(c.im()))).toList();
    if (numbers.isZero(pole.im())) {
      return new Geometric(numbers.write(pole.re()), new Mode<>(Num.ZERO, Num.ZERO, cosine, sine));
    }
    C radius = numbers.root(pairs.norm(pole));
    Term angle = numbers.angle(pole.re(), pole.im(), radius);
    return new Geometric(numbers.write(radius), new Mode<>(Num.ZERO, angle, cosine, sine));
  }
}
