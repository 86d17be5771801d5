package org.symplot.symbolic.algebra.internal;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Loops;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** Reads a term as a {@link Ratio}, and decides what its atoms are. */
final class RatioReader {
  private static final int LARGEST_TRIAL_DIVISOR = 1000;

  private final Map<Term, Ratio> known = new HashMap<>();

  Ratio read(Term term) {
    Ratio ratio = known.get(term);
    if (ratio == null) {
      ratio = convert(term);
      known.put(term, ratio);
    }
    return ratio;
  }

  private Ratio convert(Term term) {
    if (term instanceof Num number) {
      return Ratio.of(number.value());
    }
    if (term == Const.I) {
      return power(Atom.MINUS_ONE, BigFraction.ONE_HALF);
    }
    if (term instanceof Call call) {
      if (call.is(Fn.PLUS) || call.is(Fn.TIMES)) {
        return call.args().stream()
            .map(this::read)
            .reduce(call.is(Fn.PLUS) ? Ratio::plus : Ratio::times)
            .orElseThrow();
      }
      if (call.is(Fn.EXP)) {
        return exponential(Terms.E, read(call.arg(0)));
      }
      if (call.is(Fn.POWER)) {
        return exponential(call.arg(0), read(call.arg(1)));
      }
      if (call.bindsIndex()) {
        return Loops.unrolled(call)
            .map(this::read)
            .orElseGet(() -> power(Atom.of(call), BigFraction.ONE));
      }
    }
    return power(Atom.of(term), BigFraction.ONE);
  }

  /** Each term of the exponent gives an atom, so that exp(-(s + 1)) is exp(-s) times exp(-1). */
  private Ratio exponential(Term base, Ratio exponent) {
    Ratio product = Ratio.ONE;
    boolean euler = base.equals(Terms.E) || base.equals(new Sym("e")) || base.equals(new Sym("E"));
    for (Map.Entry<Monomial, BigInteger> term :
        exponent.numerator().expanded().terms().entrySet()) {
      Ratio part =
          Ratio.of(new BigFraction(term.getValue()), term.getKey())
              .dividedBy(exponent.denominator());
      if (part.number().isPresent()) {
        product = product.times(power(base, part.scale()));
      } else {
        // A delay is a positive power of its atom, so that a loop is a polynomial in its delays.
        BigFraction power = euler ? part.scale().negate() : part.scale();
        product =
            product.times(power(Atom.of(base, part.dividedBy(Ratio.of(power)).toTerm()), power));
      }
    }
    return product;
  }

  private Ratio power(Term base, BigFraction exponent) {
    if (Num.of(exponent).isSmallInteger() && !base.equals(Terms.E)) {
      return read(base).pow(exponent.intValue());
    }
    Optional<BigFraction> number = base.equals(Terms.E) ? Optional.empty() : read(base).number();
    if (number.isEmpty()) {
      return power(Atom.of(base), exponent);
    }
    if (number.get().signum() == 0) {
      return Ratio.ZERO.pow(exponent.signum());
    }
    if (Math.abs(exponent.doubleValue()) > Num.MAX_DIGITS) {
      return power(Atom.of(Terms.power(base, Num.of(exponent))), BigFraction.ONE);
    }
    return radical(number.get().getNumerator(), exponent)
        .times(radical(number.get().getDenominator(), exponent.negate()));
  }

  /** A power of a whole number, as powers of its small prime factors and of what they leave. */
  private static Ratio radical(BigInteger whole, BigFraction exponent) {
    Ratio product = whole.signum() < 0 ? power(Atom.MINUS_ONE, exponent) : Ratio.ONE;
    BigInteger rest = whole.abs();
    for (int k = 2; k <= LARGEST_TRIAL_DIVISOR && rest.bitLength() > 1; k++) {
      BigInteger divisor = BigInteger.valueOf(k);
      while (rest.mod(divisor).signum() == 0) {
        rest = rest.divide(divisor);
        product = product.times(power(Atom.of(Num.of(k)), exponent));
      }
    }
    if (rest.bitLength() == 1) {
      return product;
    }
    return product.times(
        rest.sqrt().pow(2).equals(rest)
            ? radical(rest.sqrt(), exponent.multiply(2))
            : power(Atom.of(Num.of(new BigFraction(rest))), exponent));
  }

  private static Ratio power(Atom atom, BigFraction exponent) {
    return Ratio.of(BigFraction.ONE, Monomial.of(atom, exponent));
  }
}
