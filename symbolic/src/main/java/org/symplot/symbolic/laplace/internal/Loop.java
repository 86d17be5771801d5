package org.symplot.symbolic.laplace.internal;

import static org.symplot.symbolic.laplace.internal.exact.Variables.S;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.syntax.TextPrinter;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.laplace.internal.exact.Conditions;
import org.symplot.symbolic.laplace.internal.exact.Parts;
import org.symplot.symbolic.laplace.internal.exact.Signs;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.RationalReader;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/** A transform with delays, as Σ direct / (1 − Σ returns). Every return has a positive delay. */
record Loop(List<Delayed> direct, List<Delayed> returns) {
  /** The most echoes in a formula. */
  private static final int MAX_WRITTEN = 1000;

  /**
   * The echoes up to a horizon.
   *
   * @param next the first that is left out, if there is one
   */
  record Unrolled(List<Delayed> echoes, Optional<Delayed> next) {}

  /** Notes the delays with parameters that it takes as positive. */
  static Loop of(Term transform, Conditions conditions) {
    // Without a loop there is no need of a common denominator, which is slow to find.
    boolean loopless =
        Parts.calls(transform, Fn.SUM).isEmpty()
            && Parts.calls(transform, Fn.PRODUCT).isEmpty()
            && Parts.calls(transform, Fn.POWER).stream()
                .noneMatch(
                    p ->
                        Delayed.occursIn(p.arg(0))
                            && !(p.arg(1) instanceof Num n && n.signum() > 0));
    Ratio ratio = loopless ? Ratio.ONE : Ratio.of(transform);
    List<Delayed> below = Delayed.terms(ratio.denominator());
    List<Delayed> above = loopless ? Delayed.expand(transform) : Delayed.terms(ratio.numerator());
    if (below.size() > 1 && Stream.concat(below.stream(), above.stream()).anyMatch(Loop::isOpen)) {
      throw new InputException(
          "The echoes of a loop cannot be counted while a delay is a parameter. Give each delay a"
              + " value.");
    }
    Delayed first =
        below.size() == 1
            ? below.get(0)
            : Collections.min(below, Comparator.comparing(Delayed::moment));
    Delayed opposite = new Delayed(first.delay(), first.coefficient().negate());
    List<Delayed> direct =
        new ArrayList<>(above.stream().map(term -> term.dividedBy(first)).toList());
    for (Delayed term : direct) {
      if (!term.delay().isZero() && !conditions.takePositive(term.delay())) {
        throw new InputException(
            "The transform is not causal: its delay "
                + Parts.quote(term.time())
                + " is not positive, so the answer would come before t = 0. Check the sign of the"
                + " exponent; a parameter in a delay is taken as positive.");
      }
    }
    direct.sort(
        Comparator.<Delayed>comparingDouble(term -> Signs.size(term.time()))
            .thenComparing(term -> TextPrinter.text(term.time())));
    return new Loop(
        List.copyOf(direct),
        below.stream()
            .filter(term -> !term.equals(first))
            .map(term -> term.dividedBy(opposite))
            .toList());
  }

  private static boolean isOpen(Delayed term) {
    return !Names.free(term.time()).isEmpty();
  }

  boolean isRational() {
    return Stream.concat(direct.stream(), returns.stream())
        .allMatch(term -> term.coefficient().isRationalIn(S));
  }

  /** For a rational loop without parameters. */
  Echoes echoes(double horizon) {
    return Echoes.of(
        read(direct), read(returns), returns.isEmpty() ? Double.POSITIVE_INFINITY : horizon);
  }

  private static NavigableMap<BigFraction, RationalFunction> read(List<Delayed> terms) {
    NavigableMap<BigFraction, RationalFunction> functions = new TreeMap<>();
    for (Delayed term : terms) {
      functions.merge(
          term.moment(),
          RationalReader.read(term.coefficient().toTerm(), S),
          (a, b) -> RationalFunction.sum(List.of(a, b)));
    }
    return functions;
  }

  /** Each echo, once it is complete, sends one more through each return. */
  Unrolled unroll(double horizon) {
    if (returns.isEmpty()) {
      return new Unrolled(direct, Optional.empty());
    }
    NavigableMap<BigFraction, Delayed> pending = new TreeMap<>();
    direct.forEach(term -> pending.merge(term.moment(), term, Delayed::plus));
    List<Delayed> echoes = new ArrayList<>();
    while (!pending.isEmpty() && Echoes.hasArrived(pending.firstKey(), horizon)) {
      Delayed echo = pending.pollFirstEntry().getValue();
      if (!echo.coefficient().isZero()) {
        echoes.add(echo);
        requireWritable(echo, echoes.size());
        returns.stream().map(echo::times).forEach(e -> pending.merge(e.moment(), e, Delayed::plus));
      }
    }
    return new Unrolled(echoes, pending.values().stream().findFirst());
  }

  private static void requireWritable(Delayed echo, int count) {
    int order =
        echo.coefficient().denominator().factors().stream()
            .mapToInt(
                p -> p.exponent() * Parts.polynomial(p.base(), S).map(c -> c.size() - 1).orElse(1))
            .sum();
    if (count > MAX_WRITTEN || order > RootModel.MAX_ORDER) {
      throw new InputException(
          "The formula would be too long: the limits are "
              + MAX_WRITTEN
              + " echoes and the order "
              + RootModel.MAX_ORDER
              + " for the last, and the echo at t = "
              + BigComplex.toDouble(Scalar.of(echo.moment()).toDecimal(MathContext.DECIMAL32))
              + " is beyond them. Choose an earlier horizon, or ask for values only.");
    }
  }
}
