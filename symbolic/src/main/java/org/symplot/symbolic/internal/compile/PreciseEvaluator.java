package org.symplot.symbolic.internal.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatRuntimeException;
import org.apfloat.FixedPrecisionApcomplexHelper;
import org.jspecify.annotations.Nullable;
import org.symplot.symbolic.internal.symja.SymjaFunction;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Definitions;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;

/** One evaluation of a term with a fixed number of digits. Null stands for "no finite value". */
final class PreciseEvaluator {
  /** The term has an infinite part, or would take too long with this many digits. */
  static final class OutOfReach extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** The most calls evaluated, times the digits of each. */
  private static final long BUDGET = 2_000_000;

  private static final int LARGEST_SCALE = 2000;
  private static final int LARGEST_EXPONENT_SCALE = 16;
  private static final int GAMMA_DIGITS = 40;

  private final Digits digits;
  private final SpecialValues special;
  private long work;

  /** With {@code perturbed}, each value known only as a double is changed in its last bits. */
  PreciseEvaluator(int precision, boolean perturbed) {
    this.digits = new Digits(precision);
    this.special = new SpecialValues(digits, perturbed);
  }

  @Nullable Apcomplex value(Term term) {
    try {
      return value(term, new HashMap<>());
    } catch (ApfloatRuntimeException | ArithmeticException overflow) {
      throw new OutOfReach();
    }
  }

  boolean cancelled() {
    return digits.cancelled();
  }

  boolean lostArgument() {
    return digits.lostArgument();
  }

  boolean usedDoubles() {
    return special.used();
  }

  private @Nullable Apcomplex value(Term term, Map<Term, Optional<Apcomplex>> known) {
    Optional<Apcomplex> result = known.get(term);
    if (result == null) {
      result = Optional.ofNullable(term instanceof Call call ? call(call, known) : leaf(term));
      known.put(term, result);
    }
    return result.orElse(null);
  }

  private @Nullable Apcomplex leaf(Term term) {
    if (term instanceof Num num) {
      return digits.real().divide(new Apfloat(num.numerator()), new Apfloat(num.denominator()));
    }
    return switch ((Const) term) {
      case PI -> digits.real().pi();
      case I -> new Apcomplex(Apfloat.ZERO, whole(1));
      case INFINITY -> throw new OutOfReach();
      case UNDEFINED -> null;
    };
  }

  private @Nullable Apcomplex call(Call call, Map<Term, Optional<Apcomplex>> known) {
    work += digits.real().precision();
    if (work > BUDGET) {
      throw new OutOfReach();
    }
    Term defined = Definitions.expand(call);
    if (defined != null) {
      return value(defined, known);
    }
    if (call.is(Fn.LIST)) {
      throw Lowering.listHasNoValue();
    }
    if (call.bindsIndex() || call.is(Fn.PIECEWISE) || call.is(Fn.AND) || call.is(Fn.OR)) {
      return control(call, known);
    }
    List<Apcomplex> args = new ArrayList<>();
    for (Term arg : call.head() instanceof Fn ? call.args() : SymjaFunction.arguments(call)) {
      Apcomplex value = value(arg, known);
      if (value == null) {
        return null;
      }
      args.add(value);
    }
    return call.head() instanceof Fn fn ? function(fn, call, args) : special.value(call, args);
  }

  /** The calls that do not need all their arguments. */
  private @Nullable Apcomplex control(Call call, Map<Term, Optional<Apcomplex>> known) {
    if (call.bindsIndex()) {
      return loop(call, known);
    }
    if (call.is(Fn.PIECEWISE)) {
      int at = 0;
      for (; at + 1 < call.args().size(); at += 2) {
        Apcomplex test = value(call.arg(at + 1), known);
        if (test == null || !Digits.isZero(test)) {
          return test == null ? null : value(call.arg(at), known);
        }
      }
      return value(call.arg(at), known);
    }
    boolean decisive = call.is(Fn.OR);
    boolean open = false;
    for (Term arg : call.args()) {
      Apcomplex test = value(arg, known);
      if (test != null && Digits.isZero(test) != decisive) {
        return truth(decisive);
      }
      open |= test == null;
    }
    return open ? null : truth(!decisive);
  }

  private @Nullable Apcomplex loop(Call call, Map<Term, Optional<Apcomplex>> known) {
    double from = index(value(call.arg(2), known));
    double to = index(value(call.arg(3), known));
    if (Double.isNaN(from + to)) {
      return null;
    }
    if ((to - from) * digits.real().precision() > BUDGET || Math.abs(from) > 1e15) {
      throw new OutOfReach();
    }
    Map<Term, Optional<Apcomplex>> indices = new HashMap<>(known);
    indices.keySet().removeIf(term -> !(term instanceof Sym));
    Apcomplex total = whole(call.is(Fn.SUM) ? 0 : 1);
    for (long n = (long) from; n <= (long) to; n++) {
      Map<Term, Optional<Apcomplex>> inside = new HashMap<>(indices);
      inside.put(call.arg(1), Optional.of(whole(n)));
      Apcomplex part = value(call.arg(0), inside);
      if (part == null) {
        return null;
      }
      total = call.is(Fn.SUM) ? digits.add(total, part) : digits.multiply(total, part);
    }
    return total;
  }

  private static double index(@Nullable Apcomplex end) {
    double value = end == null || !Digits.isReal(end) ? Double.NaN : Digits.toDouble(end.real());
    return value == Math.rint(value) ? value : Double.NaN;
  }

  private @Nullable Apcomplex function(Fn fn, Call call, List<Apcomplex> args) {
    Apcomplex z = args.get(0);
    Apcomplex last = args.get(args.size() - 1);
    if ((fn == Fn.SIN || fn == Fn.COS) && Digits.isReal(z)) {
      Apfloat angle = bounded(z.real(), LARGEST_SCALE);
      return fn == Fn.SIN ? digits.sin(angle) : digits.cos(angle);
    }
    return switch (fn) {
      case PLUS -> args.stream().reduce(digits::add).orElseThrow();
      case TIMES -> args.stream().reduce(digits::multiply).orElseThrow();
      case POWER -> power(z, last);
      case EXP -> exp(z);
      case LOG -> Digits.isZero(z) ? null : digits.log(z);
      case ABS -> digits.real().abs(z);
      case ARG -> digits.arg(z);
      case RE -> z.real();
      case IM -> z.imag();
      case CONJ -> z.conj();
      case FLOOR ->
          new Apcomplex(
              digits.floor(bounded(z.real(), LARGEST_SCALE)),
              digits.floor(bounded(z.imag(), LARGEST_SCALE)));
      case NOT -> truth(Digits.isZero(z));
      case EQUAL -> truth(Digits.isZero(digits.add(z, last.negate())));
      case LESS, LESS_EQUAL, MIN, MAX ->
          args.stream().allMatch(Digits::isReal) ? order(fn, args) : null;
      case GAMMA -> gamma(z);
      default -> {
        Term form = Elementary.form(fn);
        yield form == null
            ? special.value(call, args)
            : value(
                form,
                new HashMap<>(
                    Map.of(Elementary.X, Optional.of(z), Elementary.Y, Optional.of(last))));
      }
    };
  }

  private Apcomplex order(Fn fn, List<Apcomplex> args) {
    if (fn.isComparison()) {
      int sign = digits.add(args.get(0), args.get(1).negate()).real().signum();
      return truth(sign < 0 || (sign == 0 && fn == Fn.LESS_EQUAL));
    }
    List<Apfloat> sorted = args.stream().map(Apcomplex::real).sorted().toList();
    return sorted.get(fn == Fn.MIN ? 0 : sorted.size() - 1);
  }

  private @Nullable Apcomplex power(Apcomplex base, Apcomplex exponent) {
    if (Digits.isZero(exponent) || Digits.isZero(base)) {
      return Digits.isZero(exponent) ? whole(1) : exponent.real().signum() > 0 ? base : null;
    }
    Apfloat n = exponent.real();
    if (Digits.isReal(exponent) && n.scale() < 7 && n.isInteger()) {
      Apcomplex positive = digits.power(base, Math.abs(n.intValue()));
      return n.signum() > 0 ? positive : digits.reciprocal(positive);
    }
    return exp(digits.multiply(exponent, digits.log(base)));
  }

  private Apcomplex exp(Apcomplex z) {
    if (z.real().signum() < 0 && z.real().scale() > LARGEST_EXPONENT_SCALE) {
      return Apfloat.ZERO;
    }
    return digits.exp(
        new Apcomplex(bounded(z.real(), LARGEST_EXPONENT_SCALE), bounded(z.imag(), LARGEST_SCALE)));
  }

  /** From Apfloat rather than in doubles, because ratios of factorials overflow those. */
  private @Nullable Apcomplex gamma(Apcomplex z) {
    if (Digits.isReal(z) && z.real().signum() <= 0 && digits.floor(z.real()).equals(z.real())) {
      return null;
    }
    if (z.scale() > 6) {
      throw new OutOfReach();
    }
    work += BUDGET / 500;
    return digits.real().valueOf(new FixedPrecisionApcomplexHelper(GAMMA_DIGITS).gamma(z));
  }

  private static Apfloat bounded(Apfloat x, int largestScale) {
    if (x.scale() > largestScale) {
      throw new OutOfReach();
    }
    return x;
  }

  private Apfloat truth(boolean holds) {
    return whole(holds ? 1 : 0);
  }

  private Apfloat whole(long n) {
    return digits.real().valueOf(new Apfloat(n));
  }
}
