package org.symplot.symbolic.algebra.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.RationalReader;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/** Recognises the atoms that are delays: exp(-T s) with a real T, however it is written. */
public final class Delays {
  private static final Comparator<Scalar> ASCENDING = (a, b) -> a.minus(b).signum();

  private final Sym variable;
  private final Map<Atom, Optional<Scalar>> lengths = new HashMap<>();

  /** There are no such delays if the variable is z. */
  public Delays(Sym variable) {
    this.variable = variable;
  }

  /** Whether a term is a power whose exponent is not a fraction. */
  public static boolean isExponential(Term term) {
    return term instanceof Call call
        && (call.is(Fn.EXP) || (call.is(Fn.POWER) && !(call.arg(1) instanceof Num)));
  }

  /** The T of an atom that is exp(-T s), which may have parameters. */
  Optional<Ratio> time(Atom atom) {
    if (variable.name().equals("z")
        || !atom.isExponential()
        || !atom.dependsOn(variable)
        || Names.free(atom.base()).contains(variable.name())) {
      return Optional.empty();
    }
    Ratio time = Ratio.of(atom.unit()).dividedBy(Ratio.of(variable)).negate();
    if (!Names.withConstants(atom.base(), List.of()).equals(Terms.E)) {
      time = time.times(Ratio.of(Fn.LOG.of(atom.base())));
    }
    return time.dependsOn(variable) ? Optional.empty() : Optional.of(time);
  }

  /** The T of an atom that is exp(-T s), if it is a real number. */
  private Optional<Scalar> length(Atom atom) {
    return lengths.computeIfAbsent(
        atom,
        key ->
            time(key)
                .map(Ratio::toTerm)
                .filter(t -> Names.free(t).isEmpty() && !ComplexFunction.isComplexConstant(t))
                .map(t -> RationalReader.read(t, variable).gain()));
  }

  private boolean isDelay(Atom atom) {
    return length(atom).isPresent();
  }

  private Scalar length(Monomial monomial) {
    return monomial.only(this::isDelay).atoms().stream()
        .map(atom -> length(atom).orElseThrow().times(Scalar.of(monomial.power(atom))))
        .reduce(Scalar.of(0), Scalar::plus);
  }

  boolean areAllThatIsIrrationalIn(Ratio ratio) {
    return ratio.hasWholePowersOf(variable)
        && ratio.atoms().stream()
            .allMatch(a -> a.is(variable) || !a.dependsOn(variable) || isDelay(a));
  }

  /** The polynomials of a sum without parameters, by their delays. */
  SortedMap<Scalar, ComplexFunction> pieces(Multinomial sum) {
    SortedMap<Scalar, Multinomial> parts = new TreeMap<>(ASCENDING);
    sum.collected(this::isDelay)
        .forEach((key, part) -> parts.merge(length(key), part, Multinomial::plus));
    SortedMap<Scalar, ComplexFunction> pieces = new TreeMap<>(ASCENDING);
    parts.forEach((delay, part) -> pieces.put(delay, ComplexFunction.of(part, variable)));
    pieces.values().removeIf(piece -> piece.isReal() && piece.re().gain().isZero());
    return pieces;
  }

  /**
   * Refuses a ratio whose output leads its input. That is only decided where the rest grows as a
   * power of s, since a function such as erfc(sqrt(s)) hides a delay of its own.
   */
  public void requireCausal(Ratio ratio) {
    for (Atom atom : ratio.atoms()) {
      if (atom.dependsOn(variable) && !isDelay(atom) && !growsSlowly(atom)) {
        return;
      }
    }
    Scalar delay = length(ratio.monomial());
    for (Map.Entry<Multinomial, Integer> factor : ratio.sums().entrySet()) {
      Scalar first =
          factor.getKey().terms().keySet().stream().map(this::length).min(ASCENDING).orElseThrow();
      delay = delay.plus(first.times(Scalar.of(factor.getValue())));
    }
    if (delay.signum() < 0) {
      throw new InputException(
          "The system is not causal: a factor such as exp(T*s) with T > 0 answers before its input"
              + " arrives. Check the sign of the exponent.");
    }
  }

  private boolean growsSlowly(Atom atom) {
    return !Names.free(atom.unit()).contains(variable.name())
        && Ratio.of(atom.base()).isRationalIn(variable);
  }

  /** The hyperbolic functions of a lossless line, such as 1/cosh(s), are delays too. */
  Term withExponentials(Term term) {
    if (!(term instanceof Call call) || !Names.free(call).contains(variable.name())) {
      return term;
    }
    boolean sine = call.is(Fn.SINH) || call.is(Fn.TANH);
    boolean cosine = call.is(Fn.COSH) || call.is(Fn.COTH);
    boolean hyperbolic = sine || cosine || call.is(Fn.SECH) || call.is(Fn.CSCH);
    if (!hyperbolic || !Ratio.of(call.arg(0)).isRationalIn(variable)) {
      return call.map(this::withExponentials);
    }
    Term up = Fn.EXP.of(call.arg(0));
    Term down = Fn.EXP.of(Terms.negate(call.arg(0)));
    Term sinh = Terms.times(Num.HALF, Terms.minus(up, down));
    Term cosh = Terms.times(Num.HALF, Terms.plus(up, down));
    Term above = sine ? sinh : cosine ? cosh : Num.ONE;
    if (call.is(Fn.SINH) || call.is(Fn.COSH)) {
      return above;
    }
    return Terms.divide(above, call.is(Fn.TANH) || call.is(Fn.SECH) ? cosh : sinh);
  }

  /** The term in lowest terms, with each delay replaced by a function of its time. */
  public Ratio replaced(Term term, UnaryOperator<Ratio> replacement) {
    return Ratio.of(replacedIn(Ratio.of(withExponentials(term)).toTerm(variable), replacement));
  }

  private Term replacedIn(Term term, UnaryOperator<Ratio> replacement) {
    if (!(term instanceof Call call)) {
      return term;
    }
    if (!isExponential(call)) {
      return call.map(arg -> replacedIn(arg, replacement));
    }
    Ratio power = Ratio.of(call);
    Monomial delays = power.monomial().only(atom -> time(atom).isPresent());
    if (delays.isOne()) {
      return term;
    }
    Ratio total =
        delays.atoms().stream()
            .map(atom -> time(atom).orElseThrow().times(Ratio.of(delays.power(atom))))
            .reduce(Ratio.ZERO, Ratio::plus);
    return power
        .dividedBy(Ratio.of(BigFraction.ONE, delays))
        .times(replacement.apply(total))
        .toTerm(variable);
  }

  /** Padé's approximant of exp(-time × s) with this degree above and below the line. */
  public Ratio pade(Ratio time, int order) {
    List<Ratio> coefficients = new ArrayList<>(List.of(Ratio.ONE));
    for (int k = 1; k <= order; k++) {
      coefficients.add(
          coefficients
              .get(k - 1)
              .times(Ratio.of(new BigFraction(order - k + 1, k * (2 * order - k + 1)))));
    }
    Ratio x = time.times(Ratio.of(variable));
    return Ratio.polynomial(coefficients, x.negate()).dividedBy(Ratio.polynomial(coefficients, x));
  }
}
