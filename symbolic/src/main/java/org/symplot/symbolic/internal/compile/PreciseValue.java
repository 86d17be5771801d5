package org.symplot.symbolic.internal.compile;

import java.util.ArrayList;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.kernel.Points;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * The value of a term without names, rounded to doubles.
 *
 * <p>The term is evaluated with more and more digits until two results agree. A difference that
 * cancels completely counts as 0 only if it still does so with the most digits. Special functions
 * are known to double precision only; the evaluation is repeated with their last bit changed, to
 * find out how many digits of the result they leave.
 */
public record PreciseValue(double re, double im, List<String> warnings) {
  private static final int[] DIGITS = {40, 80, 400};
  private static final int MOST_EXTRA_DIGITS = 1000;
  private static final double AGREEMENT = 1e-17;
  private static final double TOLERATED_LOSS = 1e-11;

  private static final String ONLY_DOUBLES =
      "The value was computed in double precision only, because the formula has an infinite or"
          + " enormous part or a very long sum. Check its last digits if terms in it cancel.";

  public static PreciseValue of(Term term) {
    if (term instanceof Num num) {
      return rounded(num.toDouble(), 0, num.signum() != 0, List.of());
    }
    if (term == Const.INFINITY || term.equals(Terms.negate(Const.INFINITY))) {
      return new PreciseValue(
          term == Const.INFINITY ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY,
          0,
          List.of());
    }
    int extra = Math.min(MOST_EXTRA_DIGITS, longestNumber(term));
    Apcomplex value = null;
    double doubt = 0;
    for (int rung = 0; rung < DIGITS.length; rung++) {
      try {
        PreciseEvaluator evaluator = new PreciseEvaluator(DIGITS[rung] + extra, false);
        Apcomplex next = evaluator.value(term);
        doubt = rung == 0 ? 0 : distance(value, next);
        value = next;
        boolean settled = rung > 0 && doubt < AGREEMENT && !evaluator.cancelled();
        if (settled || rung == DIGITS.length - 1) {
          // What the previous rung lost altogether says nothing against this one.
          doubt = evaluator.lostArgument() ? 1 : 0;
          if (evaluator.usedDoubles()) {
            doubt += distance(value, new PreciseEvaluator(DIGITS[rung] + extra, true).value(term));
          }
          break;
        }
      } catch (PreciseEvaluator.OutOfReach tooMuch) {
        if (rung == 0) {
          return inDoubles(term, List.of(ONLY_DOUBLES));
        }
        break;
      }
    }
    return described(value, doubt);
  }

  /** The kernel's value, for infinite arguments and for sums too long to do with many digits. */
  static PreciseValue inDoubles(Term term, List<String> warnings) {
    ComplexArray value =
        Lowering.compile(List.of(term), List.of()).complex(Points.columns()).get(0);
    return rounded(value.re()[0], value.im()[0], false, warnings);
  }

  private static PreciseValue described(@Nullable Apcomplex value, double doubt) {
    if (value == null) {
      return rounded(Double.NaN, Double.NaN, false, List.of());
    }
    List<String> warnings = new ArrayList<>();
    if (doubt > TOLERATED_LOSS) {
      int digits = (int) Math.max(0, -Math.log10(doubt));
      warnings.add(
          (digits == 0
                  ? "No digit of the value is certain"
                  : "Only about " + digits + " digits of the value are certain")
              + ", because a special function in it is known to fewer digits than it needs. If terms cancel,"
              + " rewrite their difference, as with erfc(x) for 1 - erf(x).");
    }
    return rounded(
        Digits.toDouble(value.real()),
        Digits.toDouble(value.imag()),
        !Digits.isZero(value),
        warnings);
  }

  private static PreciseValue rounded(double re, double im, boolean nonzero, List<String> earlier) {
    List<String> warnings = new ArrayList<>(earlier);
    if (Double.isNaN(re) || Double.isNaN(im)) {
      warnings.add(
          "The expression has no finite value here: it divides by zero, a function is at a pole or"
              + " outside its domain, or Symja cannot compute one. Evaluate it at another point.");
      return new PreciseValue(Double.NaN, Double.NaN, List.copyOf(warnings));
    }
    if (Double.isInfinite(re) || Double.isInfinite(im) || (nonzero && re == 0 && im == 0)) {
      warnings.add(
          "The value is outside the range of double precision, 5e-324 to 1.8e308. Evaluate its"
              + " logarithm instead.");
    }
    return new PreciseValue(re + 0.0, im + 0.0, List.copyOf(warnings));
  }

  /** The distance between two values, relative to the larger. */
  private static double distance(@Nullable Apcomplex a, @Nullable Apcomplex b) {
    if (a == null || b == null) {
      return a == null && b == null ? 0 : 1;
    }
    Apcomplex larger = a.scale() > b.scale() ? a : b;
    return Digits.isZero(larger)
        ? 0
        : Digits.toDouble(ApcomplexMath.abs(a.subtract(b).divide(larger)));
  }

  private static int longestNumber(Term term) {
    if (term instanceof Num num) {
      return Math.max(num.numerator().bitLength(), num.denominator().bitLength()) / 3;
    }
    int longest = 0;
    if (term instanceof Call call) {
      for (Term arg : call.args()) {
        longest = Math.max(longest, longestNumber(arg));
      }
    }
    return longest;
  }
}
