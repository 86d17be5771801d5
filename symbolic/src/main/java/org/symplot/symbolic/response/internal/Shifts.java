package org.symplot.symbolic.response.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.compile.PreciseValue;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * Writes a transform as Σ exp(−delay s) × part. Numerical inversion converges slowly next to a
 * kink, so each part is inverted by itself and then shifted. Delays in a divisor stay there.
 */
final class Shifts {
  private static final int MAX_PARTS = 200;

  /** slope × s + rest. */
  private record Linear(Term slope, Term rest) {}

  private Shifts() {}

  /** The parts by their delays. */
  static SortedMap<BigDecimal, Term> of(Term transform) {
    SortedMap<BigDecimal, Term> parts = split(Exponential.of(transform).toTerm());
    if (parts.firstKey().signum() < 0) {
      throw new InputException(
          "The system is not causal: it has a negative delay. Write a delay as exp(-T s), T > 0.");
    }
    return parts;
  }

  private static SortedMap<BigDecimal, Term> split(Term term) {
    if (!(term instanceof Call call) || !Compiled.varies(call)) {
      return single(BigDecimal.ZERO, term);
    }
    if (call.is(Fn.EXP)) {
      Linear exponent = linear(call.arg(0));
      PreciseValue slope = PreciseValue.of(exponent.slope);
      if (slope.im() == 0 && Double.isFinite(slope.re())) {
        Term rest = exponent.rest.equals(Num.ZERO) ? Num.ONE : Fn.EXP.of(exponent.rest);
        return single(BigDecimal.valueOf(-slope.re()), rest);
      }
    }
    if (call.is(Fn.PLUS)) {
      SortedMap<BigDecimal, Term> sum = new TreeMap<>();
      for (Term operand : call.args()) {
        split(operand).forEach((delay, part) -> sum.merge(delay, part, Terms::plus));
      }
      return sum;
    }
    if (call.is(Fn.TIMES)) {
      return call.args().stream().map(Shifts::split).reduce(Shifts::product).orElseThrow();
    }
    if (call.is(Fn.POWER) && call.arg(1) instanceof Num n && n.isSmallInteger() && n.signum() > 0) {
      SortedMap<BigDecimal, Term> base = split(call.arg(0));
      if (base.size() > 1) {
        return Collections.nCopies((int) n.toDouble(), base).stream()
            .reduce(Shifts::product)
            .orElseThrow();
      }
    }
    return single(BigDecimal.ZERO, term);
  }

  private static SortedMap<BigDecimal, Term> single(BigDecimal delay, Term part) {
    return new TreeMap<>(Map.of(delay, part));
  }

  private static SortedMap<BigDecimal, Term> product(
      SortedMap<BigDecimal, Term> left, SortedMap<BigDecimal, Term> right) {
    SortedMap<BigDecimal, Term> product = new TreeMap<>();
    left.forEach(
        (a, p) -> right.forEach((b, q) -> product.merge(a.add(b), Terms.times(p, q), Terms::plus)));
    if (product.size() > MAX_PARTS) {
      throw new InputException(
          "The transform has more than the limit of "
              + MAX_PARTS
              + " different delays for numerical inversion. Use fewer.");
    }
    return product;
  }

  private static Linear linear(Term term) {
    if (term.equals(Compiled.S)) {
      return new Linear(Num.ONE, Num.ZERO);
    }
    if (term instanceof Call call && call.is(Fn.PLUS)) {
      List<Linear> parts = call.args().stream().map(Shifts::linear).toList();
      return new Linear(
          Terms.plus(parts.stream().map(Linear::slope).toList()),
          Terms.plus(parts.stream().map(Linear::rest).toList()));
    }
    if (term instanceof Call call && call.is(Fn.TIMES)) {
      List<Term> varying = call.args().stream().filter(Compiled::varies).toList();
      if (varying.size() == 1) {
        List<Term> constants = new ArrayList<>(call.args());
        constants.removeAll(varying);
        Term factor = Terms.times(constants);
        Linear inner = linear(varying.get(0));
        Term rest = inner.rest.equals(Num.ZERO) ? Num.ZERO : Terms.times(factor, inner.rest);
        return new Linear(Terms.times(factor, inner.slope), rest);
      }
    }
    return new Linear(Num.ZERO, term);
  }
}
