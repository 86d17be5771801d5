package org.symplot.symbolic.internal.tree;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.InputException;

/**
 * Builds terms in their normal shape: sums and products are flat, their numbers are combined
 * exactly, and a product has its number first and its divisors last. Everything else stays as it
 * was written. In particular {@code 0*f} and {@code f/f} stay, because they have gaps where f has.
 */
public final class Terms {
  /** Euler's number. */
  public static final Term E = new Call(Fn.EXP, List.of(Num.ONE));

  public static final Term EULER_GAMMA =
      negate(new Call(new Foreign("PolyGamma"), List.of(Num.ONE)));
  public static final Term GOLDEN_RATIO = times(Num.HALF, plus(Num.ONE, sqrt(Num.of(5))));
  public static final Term DEGREE = times(Num.of(1, 180), Const.PI);

  private Terms() {}

  /** A double as the shortest decimal that rounds to it: 0.1 is one tenth. */
  public static Term number(double value) {
    if (Double.isFinite(value)) {
      BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
      return Num.of(Math.abs(value) < 1e15 && decimal.scale() < 0 ? decimal.setScale(0) : decimal);
    }
    return value > 0 ? Const.INFINITY : value < 0 ? negate(Const.INFINITY) : Const.UNDEFINED;
  }

  public static Term call(Head head, List<Term> args) {
    if (head == Fn.PLUS) {
      return plus(args);
    }
    if (head == Fn.TIMES) {
      return times(args);
    }
    if (head instanceof Fn fn
        && (args.size() < fn.fewestArguments() || args.size() > fn.mostArguments())) {
      throw new IllegalArgumentException(fn + " cannot take " + args.size() + " arguments");
    }
    if (head == Fn.PIECEWISE) {
      return piecewise(args);
    }
    return head == Fn.POWER ? power(args.get(0), args.get(1)) : new Call(head, args);
  }

  /** A piece whose test is "true" is the last one. */
  private static Term piecewise(List<Term> args) {
    if (args.stream().anyMatch(arg -> arg.is(Fn.LIST))) {
      throw new InputException("A list cannot be a piece or its test. Give each one formula.");
    }
    for (int test = 1; test < args.size(); test += 2) {
      if (args.get(test).equals(Num.ONE)) {
        return test == 1 ? args.get(0) : new Call(Fn.PIECEWISE, args.subList(0, test));
      }
    }
    return new Call(Fn.PIECEWISE, args);
  }

  public static Term plus(Term... terms) {
    return plus(List.of(terms));
  }

  public static Term plus(List<Term> terms) {
    List<Term> kept = new ArrayList<>();
    Num constant = Num.ZERO;
    int place = -1;
    for (Term term : flatten(Fn.PLUS, terms)) {
      if (term instanceof Num num) {
        constant = new Num(constant.value().add(num.value()), constant.decimal() || num.decimal());
        place = place < 0 ? kept.size() : place;
      } else {
        kept.add(term);
      }
    }
    if (constant.signum() != 0 || kept.isEmpty()) {
      kept.add(Math.max(place, 0), constant);
    }
    return kept.size() == 1 ? kept.get(0) : new Call(Fn.PLUS, kept);
  }

  public static Term times(Term... factors) {
    return times(List.of(factors));
  }

  public static Term times(List<Term> factors) {
    List<Term> kept = new ArrayList<>();
    List<Term> divisors = new ArrayList<>();
    Num constant = Num.ONE;
    for (Term factor : flatten(Fn.TIMES, factors)) {
      if (factor instanceof Num num) {
        constant =
            new Num(constant.value().multiply(num.value()), constant.decimal() || num.decimal());
      } else {
        (isDivisor(factor) ? divisors : kept).add(factor);
      }
    }
    kept.addAll(divisors);
    if (!constant.equals(Num.ONE) || kept.isEmpty()) {
      kept.add(0, constant);
    }
    return kept.size() == 1 ? kept.get(0) : new Call(Fn.TIMES, kept);
  }

  public static Term negate(Term term) {
    return times(Num.MINUS_ONE, term);
  }

  public static Term minus(Term left, Term right) {
    return plus(left, negate(right));
  }

  public static Term divide(Term dividend, Term divisor) {
    return times(dividend, reciprocal(divisor));
  }

  public static Term reciprocal(Term term) {
    return power(term, Num.MINUS_ONE);
  }

  public static Term sqrt(Term term) {
    return power(term, Num.HALF);
  }

  /** The principal value of a power. */
  public static Term power(Term base, Term exponent) {
    if (exponent.equals(Num.ONE)) {
      return base;
    }
    if (base.equals(E)) {
      return Fn.EXP.of(exponent);
    }
    if (base instanceof Num number && exponent instanceof Num degree) {
      return exactPower(number, degree);
    }
    if (exponent.equals(Num.MINUS_ONE) && base instanceof Call call) {
      if (call.is(Fn.TIMES)) {
        return call.map(Terms::reciprocal);
      }
      // 1/(1/0) stays: it has no value, although 0 has.
      if (call.is(Fn.POWER) && call.arg(1) instanceof Num inner && !call.arg(0).equals(Num.ZERO)) {
        return power(call.arg(0), inner.negate());
      }
    }
    return new Call(Fn.POWER, List.of(base, exponent));
  }

  /** Whether a factor is a power with a negative number as its exponent. */
  public static boolean isDivisor(Term factor) {
    return factor instanceof Call call
        && call.is(Fn.POWER)
        && call.arg(1) instanceof Num exponent
        && exponent.signum() < 0;
  }

  /** Whether a term is written with a leading minus sign. */
  public static boolean isNegated(Term term) {
    return operands(Fn.TIMES, term).get(0) instanceof Num first && first.signum() < 0;
  }

  /** The arguments of a term that is a call of the operator; otherwise the term alone. */
  public static List<Term> operands(Fn operator, Term term) {
    return term instanceof Call call && call.is(operator) ? call.args() : List.of(term);
  }

  private static List<Term> flatten(Fn operator, List<Term> terms) {
    List<Term> flat = new ArrayList<>();
    for (Term term : terms) {
      flat.addAll(operands(operator, term));
    }
    return flat;
  }

  private static Term exactPower(Num base, Num exponent) {
    Term unevaluated = new Call(Fn.POWER, List.of(base, exponent));
    if (base.signum() == 0) {
      Term pole = new Call(Fn.POWER, List.of(base, Num.MINUS_ONE));
      return exponent.signum() < 0 ? pole : exponent.signum() == 0 ? Num.ONE : base;
    }
    if (exponent.denominator().equals(BigInteger.TWO) && base.signum() > 0) {
      BigFraction root = new BigFraction(base.numerator().sqrt(), base.denominator().sqrt());
      if (root.multiply(root).equals(base.value())) {
        return power(new Num(root, base.decimal()), Num.of(exponent.value().multiply(2)));
      }
    }
    if (base.value().abs().equals(BigFraction.ONE) && exponent.isInteger()) {
      return exponent.numerator().testBit(0) ? base : Num.ONE;
    }
    double times = Math.abs(exponent.toDouble());
    double numeratorDigits = log10(base.numerator());
    double denominatorDigits = log10(base.denominator());
    if (times * Math.abs(numeratorDigits - denominatorDigits) > Num.MAX_DIGITS) {
      throw Num.tooLarge();
    }
    // A power such as 1.000001^1000000 is of moderate size but has too many digits to write out.
    if (!exponent.isInteger()
        || times * Math.max(numeratorDigits, denominatorDigits) > Num.MAX_DIGITS) {
      return unevaluated;
    }
    return new Num(base.value().pow(exponent.numerator().intValueExact()), base.decimal());
  }

  private static double log10(BigInteger n) {
    int dropped = Math.max(0, n.bitLength() - 64);
    return Math.log10(n.abs().shiftRight(dropped).doubleValue()) + dropped * Math.log10(2);
  }
}
