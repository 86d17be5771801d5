package org.symplot.symbolic.laplace.internal.rational;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.internal.compile.PreciseValue;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * The value of a formula without names, with as many digits as its terms cancel. It knows the few
 * functions that transforms are written with, for which it is much faster than the general
 * evaluator, and takes any other from there as a double.
 */
public final class Evaluation {
  /** The digits beyond those that are wanted, at each attempt. */
  private static final int[] EXTRA_DIGITS = {16, 46, 386};

  private static final int GUARD_DIGITS = 5;
  private static final int DOUBLE_DIGITS = 14;
  private static final double MAX_EXPONENT = 1e8;
  private static final BigComplex I = BigComplex.of(0, 1);
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final MathContext mc;
  private final Map<Term, BigComplex> known = new HashMap<>();
  private final boolean strict;
  private boolean cancelled;

  private Evaluation(int digits, boolean strict) {
    this.strict = strict;
    mc = new MathContext(digits);
  }

  /** NaN where there is no finite value. What cancels in 400 digits is 0. */
  public static Complex of(Term term) {
    if (term instanceof Num number) {
      return Complex.ofCartesian(number.toDouble(), 0);
    }
    return of(term, DOUBLE_DIGITS, false)
        .map(value -> value.toComplex())
        .orElse(Complex.ofCartesian(Double.NaN, Double.NaN));
  }

  /** The value to many digits, if it is finite and holds no function known only as a double. */
  static Optional<BigComplex> to(int digits, Term term) {
    return of(term, digits, true);
  }

  private static Optional<BigComplex> of(Term term, int digits, boolean strict) {
    BigComplex value = null;
    for (int extra : EXTRA_DIGITS) {
      Evaluation evaluation = new Evaluation(digits + extra, strict);
      BigComplex next = evaluation.attempt(term);
      if (value != null
          && next != null
          && !evaluation.cancelled
          && next.minus(value, MathContext.DECIMAL32).decades() <= next.decades() - digits) {
        return Optional.of(next);
      }
      value = next;
    }
    return Optional.ofNullable(value);
  }

  /** The value with the variable at a point. */
  public static Complex of(Term term, Sym variable, Term point) {
    return of(Names.substitute(term, Map.of(variable.name(), point)));
  }

  private @Nullable BigComplex attempt(Term term) {
    try {
      return value(term);
    } catch (ArithmeticException undefined) {
      return null;
    }
  }

  private BigComplex value(Term term) {
    BigComplex value = known.get(term);
    if (value == null) {
      value = term instanceof Call call ? call(call) : leaf(term);
      value = value.chop(value.decades() - mc.getPrecision() + GUARD_DIGITS);
      known.put(term, value);
    }
    return value;
  }

  private BigComplex leaf(Term term) {
    if (term instanceof Num number) {
      return BigComplex.of(Scalar.of(number.value()).toDecimal(mc));
    }
    return term == Const.PI
        ? BigComplex.of(Scalar.pi().toDecimal(mc))
        : term == Const.I ? I : general(term);
  }

  private BigComplex call(Call call) {
    if (!(call.head() instanceof Fn fn) || call.args().isEmpty()) {
      return general(call);
    }
    Term x = call.arg(0);
    return switch (fn) {
      case PLUS -> call.args().stream().map(this::value).reduce(this::plus).orElseThrow();
      case TIMES -> product(call.args());
      case EXP, ERFC, BESSEL_I -> product(List.of(call));
      case POWER -> power(value(x), call.arg(1));
      case LOG -> Transcendental.log(value(x), mc);
      case SIN -> wave(value(x), false).times(I.negate(), mc);
      case COS -> wave(value(x), true);
      case SINH -> wave(value(x).times(I.negate(), mc), false);
      case COSH -> wave(value(x).times(I.negate(), mc), true);
      case ATAN -> {
        BigComplex turned = value(x).times(I, mc);
        BigComplex above = Transcendental.log(plus(BigComplex.ONE, turned.negate()), mc);
        BigComplex below = Transcendental.log(plus(BigComplex.ONE, turned), mc);
        yield plus(above, below.negate()).times(I, mc).times(HALF, mc);
      }
      case RE -> BigComplex.of(value(x).re());
      case IM -> BigComplex.of(value(x).im());
      case ERF -> plus(BigComplex.ONE, value(Fn.ERFC.of(x)).negate());
      case KRONECKER ->
          value(call.args().size() == 1 ? x : Terms.minus(x, call.arg(1))).isZero()
              ? BigComplex.ONE
              : BigComplex.ZERO;
      default -> general(call);
    };
  }

  private BigComplex general(Term term) {
    if (strict) {
      throw new ArithmeticException("too few digits");
    }
    PreciseValue value = PreciseValue.of(term);
    if (!Double.isFinite(value.re() + value.im())) {
      throw new ArithmeticException("no finite value");
    }
    return BigComplex.of(value.re(), value.im());
  }

  private BigComplex plus(BigComplex a, BigComplex b) {
    BigComplex sum =
        a.plus(b, mc).chop(Math.max(a.decades(), b.decades()) - mc.getPrecision() + GUARD_DIGITS);
    cancelled |= sum.isZero() && !a.isZero();
    return sum;
  }

  /** All exponents are added first, so that exp(t) erfc(√t) has a value at every t. */
  private BigComplex product(List<Term> factors) {
    BigComplex product = BigComplex.ONE;
    BigComplex exponent = BigComplex.ZERO;
    for (Term factor : factors) {
      if (!(factor instanceof Call call)
          || !(call.is(Fn.EXP) || call.is(Fn.ERFC) || call.is(Fn.BESSEL_I))) {
        product = product.times(value(factor), mc);
        continue;
      }
      BigComplex x = value(call.arg(call.args().size() - 1));
      if (call.is(Fn.EXP)) {
        exponent = exponent.plus(x, mc);
      } else if (call.is(Fn.ERFC) && x.isReal() && x.re().signum() >= 0) {
        exponent = exponent.minus(x.times(x, mc), mc);
        product = product.times(Transcendental.scaledErfc(x.re(), mc), mc);
      } else if (call.is(Fn.ERFC) && x.isReal()) {
        product =
            product.times(value(Terms.minus(Num.of(2), Fn.ERFC.of(Terms.negate(call.arg(0))))), mc);
      } else if (call.is(Fn.BESSEL_I) && x.isReal() && x.real() > Transcendental.LARGE) {
        exponent = exponent.plus(x, mc);
        product =
            product.times(Transcendental.scaledBesselI(value(call.arg(0)).re(), x.re(), mc), mc);
      } else {
        product = product.times(general(call), mc);
      }
    }
    return exponent.isZero() ? product : product.times(exp(exponent), mc);
  }

  private BigComplex exp(BigComplex z) {
    if (z.real() < -MAX_EXPONENT) {
      return BigComplex.ZERO;
    }
    if (z.real() > MAX_EXPONENT || z.decades() > mc.getPrecision()) {
      throw new ArithmeticException("overflow");
    }
    return z.exp(mc);
  }

  /** (exp(ix) ± exp(−ix))/2. */
  private BigComplex wave(BigComplex x, boolean even) {
    BigComplex up = exp(x.times(I, mc));
    BigComplex down = BigComplex.ONE.dividedBy(up, mc);
    return plus(up, even ? down : down.negate()).times(HALF, mc);
  }

  private BigComplex power(BigComplex base, Term exponent) {
    if (Terms.times(Num.of(2), exponent) instanceof Num twice && twice.isSmallInteger()) {
      int halves = twice.numerator().intValue();
      BigComplex square = halves % 2 == 0 ? base : Transcendental.sqrt(base, mc);
      BigComplex power = BigComplex.ONE;
      for (int k = Math.abs(halves % 2 == 0 ? halves / 2 : halves); k > 0; k /= 2) {
        power = k % 2 == 0 ? power : power.times(square, mc);
        square = k > 1 ? square.times(square, mc) : square;
      }
      return halves < 0 ? BigComplex.ONE.dividedBy(power, mc) : power;
    }
    BigComplex by = value(exponent);
    return base.isZero() && by.re().signum() > 0
        ? base
        : exp(by.times(Transcendental.log(base, mc), mc));
  }
}
