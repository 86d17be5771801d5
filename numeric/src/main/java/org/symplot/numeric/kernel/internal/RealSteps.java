package org.symplot.numeric.kernel.internal;

import org.symplot.numeric.kernel.internal.interval.Arithmetic;
import org.symplot.numeric.kernel.internal.interval.Circular;
import org.symplot.numeric.kernel.internal.interval.IntegerPower;
import org.symplot.numeric.kernel.internal.interval.Jumping;
import org.symplot.numeric.kernel.internal.interval.Listing;
import org.symplot.numeric.kernel.internal.interval.Logic;
import org.symplot.numeric.kernel.internal.interval.Monotone;
import org.symplot.numeric.kernel.internal.interval.Opaque;
import org.symplot.numeric.kernel.internal.interval.Pointwise;
import org.symplot.numeric.kernel.internal.interval.RealPower;
import org.symplot.numeric.kernel.internal.interval.Rule;
import org.symplot.numeric.kernel.internal.interval.Step;

/** Lists the steps of real operations, each with its interval rule. */
final class RealSteps {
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

  RealSteps(Listing listing) {
    this.listing = listing;
  }

  Step constant(double value) {
    return listing.constant(value);
  }

  Step apply(Op op, Step... x) {
    if (op == Op.MUL && x[0].equals(x[1])) {
      return power(x[0], 2);
    }
    return switch (op) {
      case RE, CONJ -> x[0];
      case IM -> listing.apply(Logic.GUARDED, v -> Double.isNaN(v[1]) ? v[1] : v[0], constant(0), x[0]);
      case ARG -> apply(Op.ATAN2, constant(0), x[0]);
      default -> listing.apply(rule(op), new Native(op), x);
    };
  }

  Step power(Step x, int exponent) {
    Rule rule = exponent == 2 ? Arithmetic.SQUARE : new IntegerPower(exponent);
    return exponent == 1 ? x : listing.apply(rule, new Raised(exponent), x);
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
      case POW -> RealPower.POW;
      default -> Opaque.ANYTHING;
    };
  }
}
