package org.symplot.numeric.kernel.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.symplot.numeric.kernel.internal.elementary.Trigonometry;
import org.symplot.numeric.kernel.internal.interval.Arithmetic;
import org.symplot.numeric.kernel.internal.interval.Circular;
import org.symplot.numeric.kernel.internal.interval.IntegerPower;
import org.symplot.numeric.kernel.internal.interval.Jumping;
import org.symplot.numeric.kernel.internal.interval.Listing;
import org.symplot.numeric.kernel.internal.interval.Logic;
import org.symplot.numeric.kernel.internal.interval.Monotone;
import org.symplot.numeric.kernel.internal.interval.Planar;
import org.symplot.numeric.kernel.internal.interval.Pointwise;
import org.symplot.numeric.kernel.internal.interval.RealGamma;
import org.symplot.numeric.kernel.internal.interval.RealPower;
import org.symplot.numeric.kernel.internal.interval.Rule;
import org.symplot.numeric.kernel.internal.interval.Step;

/**
 * Lists the steps of real operations, each with its interval rule. Signs are moved outward, which
 * changes no rounding and lets conjugate terms be recognised.
 */
final class RealSteps {
  /** The most terms that are searched for pairs that cancel. */
  private static final int MAX_CANCELLING = 512;

  /** The kernel's own function. Equal ones let steps be shared. */
  private record Native(Op op) implements Pointwise {
    @Override
    public double at(double[] x) {
      return RealFunctions.apply(op, x[0], x[1], x[2], x[3]);
    }
  }

  private record Raised(int exponent) implements Pointwise {
    @Override
    public double at(double[] x) {
      double result = x[0];
      for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
        result = (exponent & bit) == 0 ? result * result : result * result * x[0];
      }
      return result;
    }
  }

  final Listing listing;
  final Step zero;
  final Step one;

  RealSteps(Listing listing) {
    this.listing = listing;
    zero = listing.constant(0);
    one = listing.constant(1);
  }

  Step constant(double value) {
    return listing.constant(value);
  }

  /** Applies an operation that is not a family of special functions. */
  Step apply(Op op, Step... x) {
    Step a = x[0];
    Step b = x[x.length - 1];
    return switch (op) {
      case RE, CONJ -> a;
      case IM -> guarded(zero, a);
      case ARG -> apply(Op.ATAN2, zero, a);
      case NEG -> isNegated(a) && !a.isConstant() ? bare(a) : plain(op, a);
      case SIN, TAN, SINH, TANH, ATAN, ASINH, ERF, CBRT, SIGN ->
          signed(isNegated(a), plain(op, bare(a)));
      case COS, COSH, ABS, SINC -> plain(op, bare(a));
      case ADD -> sum(a, b, isNegated(b));
      case SUB -> sum(a, b, !isNegated(b));
      case MUL -> signed(isNegated(a) != isNegated(b), product(bare(a), bare(b)));
      case DIV -> signed(isNegated(a) != isNegated(b), quotient(bare(a), bare(b)));
      case POW -> plain(op, a, a.constant() == -1 ? bare(b) : b);
      case EQUAL -> plain(op, b.constant() == 0 ? bare(a) : a, b);
      default -> plain(op, x);
    };
  }

  Step apply(Planar function, Step... x) {
    return listing.apply(function, function, x);
  }

  Step power(Step x, int exponent) {
    Rule rule = exponent == 2 ? Arithmetic.SQUARE : new IntegerPower(exponent);
    Step power = exponent == 1 ? bare(x) : listing.apply(rule, new Raised(exponent), bare(x));
    return signed(isNegated(x) && exponent % 2 == 1, power);
  }

  Step hypot(Step a, Step b) {
    if (a.constant() == 0 || b.constant() == 0) {
      return apply(Op.ABS, a.constant() == 0 ? b : a);
    }
    return apply(Planar.MODULUS, bare(a), bare(b));
  }

  /** The part {@code a} of a complex number over its modulus. */
  Step direction(Step a, Step b) {
    return signed(isNegated(a), apply(Planar.DIRECTION, bare(a), bare(b)));
  }

  /** The same as {@code value}, but undefined where {@code witness} is. */
  Step guarded(Step value, Step witness) {
    return Double.isNaN(witness.constant())
        ? listing.apply(Logic.GUARDED, x -> Double.isNaN(x[1]) ? x[1] : x[0], value, witness)
        : value;
  }

  /** Takes {@code special}, a tighter form of {@code general}, on boxes where the witness is 0. */
  Step unlessZero(Step witness, Step general, Step special) {
    if (witness.isConstant()) {
      return witness.constant() == 0 ? special : general;
    }
    return listing.apply(
        Logic.UNLESS_ZERO, x -> x[0] == 0 ? x[2] : x[1], witness, general, special);
  }

  // In the next four, the constant 0 is an absent part of a complex number.

  Step plus(Step a, Step b) {
    return a.constant() == 0 ? b : b.constant() == 0 ? a : apply(Op.ADD, a, b);
  }

  Step minus(Step a, Step b) {
    return b.constant() == 0 ? a : plus(a, apply(Op.NEG, b));
  }

  Step times(Step a, Step b) {
    return a.constant() == 0 || b.constant() == 0 ? zero : apply(Op.MUL, a, b);
  }

  Step over(Step a, Step b) {
    return a.constant() == 0 ? zero : apply(Op.DIV, a, b);
  }

  /** Whether the terms of a sum cancel in pairs. */
  static boolean cancels(Step sum) {
    Map<Step, Integer> counts = new HashMap<>();
    return collect(sum, 1, counts, new int[] {MAX_CANCELLING})
        && counts.values().stream().allMatch(count -> count == 0);
  }

  private static boolean collect(Step step, int sign, Map<Step, Integer> counts, int[] budget) {
    if (budget[0]-- <= 0) {
      return false;
    }
    for (Arithmetic rule : List.of(Arithmetic.ADD, Arithmetic.SUB, Arithmetic.NEG)) {
      List<Step> x = step.operandsOf(rule);
      if (!x.isEmpty()) {
        return (x.size() == 1 || collect(x.get(0), sign, counts, budget))
            && collect(x.get(x.size() - 1), rule == Arithmetic.ADD ? sign : -sign, counts, budget);
      }
    }
    counts.merge(step, step.constant() == 0 ? 0 : sign, Integer::sum);
    return true;
  }

  private Step sum(Step a, Step b, boolean subtract) {
    if (isNegated(a)) {
      return subtract
          ? apply(Op.NEG, plain(Op.ADD, bare(a), bare(b)))
          : plain(Op.SUB, bare(b), bare(a));
    }
    return plain(subtract ? Op.SUB : Op.ADD, a, bare(b));
  }

  private Step product(Step a, Step b) {
    if (a.constant() == 1 || b.constant() == 1) {
      return a.constant() == 1 ? b : a;
    }
    return a.equals(b) ? power(a, 2) : a.precedes(b) ? plain(Op.MUL, a, b) : plain(Op.MUL, b, a);
  }

  /** Dividing by a tangent gives zeros at its poles, which only the cotangent shows. */
  private Step quotient(Step a, Step b) {
    List<Step> angle = b.operandsOf(Circular.TAN);
    if (angle.isEmpty()) {
      return plain(Op.DIV, a, b);
    }
    return product(a, listing.apply(Circular.COT, x -> 1 / Trigonometry.tan(x[0]), angle.get(0)));
  }

  private static boolean isNegated(Step x) {
    return x.constant() < 0 || !x.operandsOf(Arithmetic.NEG).isEmpty();
  }

  private Step bare(Step x) {
    if (!isNegated(x)) {
      return x;
    }
    return x.isConstant() ? constant(-x.constant()) : x.operandsOf(Arithmetic.NEG).get(0);
  }

  private Step signed(boolean negative, Step x) {
    return negative ? apply(Op.NEG, x) : x;
  }

  private Step plain(Op op, Step... x) {
    return listing.apply(rule(op), new Native(op), x);
  }

  private static Rule rule(Op op) {
    return switch (op) {
      case ADD, SUB, MUL, DIV, NEG, ABS, MIN, MAX -> Arithmetic.valueOf(op.name());
      case SQRT, CBRT, EXP, EXPM1, LOG, LOG1P, LOG10, LOG2, ERF, ERFC ->
          Monotone.valueOf(op.name());
      case ASIN, ACOS, ATAN, SINH, COSH, TANH, ASINH, ACOSH, ATANH -> Monotone.valueOf(op.name());
      case SIN, COS, TAN, SINC -> Circular.valueOf(op.name());
      case SIGN, FLOOR, CEIL, ROUND, HEAVISIDE -> Jumping.STAIRS;
      case MOD, ATAN2 -> Jumping.valueOf(op.name());
      case LESS, LESS_EQUAL, EQUAL, NOT, AND, OR, SELECT -> Logic.valueOf(op.name());
      case GAMMA, LOG_GAMMA -> RealGamma.valueOf(op.name());
      case POW -> RealPower.POW;
      default -> throw new IllegalArgumentException(op + " is a family of functions");
    };
  }
}
