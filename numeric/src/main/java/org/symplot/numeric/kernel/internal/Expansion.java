package org.symplot.numeric.kernel.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Complex functions written out in real operations, which vectorise and hoist. These are the
 * textbook formulas; where they would overflow early or meet an infinity they give NaN, and the
 * point is left to {@link ComplexFunctions}.
 */
final class Expansion {
  private final Values values;

  Expansion(Values values) {
    this.values = values;
  }

  /** The operations that act on each part alone and so hold everywhere; null for the others. */
  @Nullable Pair exact(Op op, List<Pair> args) {
    Pair z = args.get(0);
    Pair w = args.get(args.size() - 1);
    return switch (op) {
      case ADD -> new Pair(values.plus(z.re(), w.re()), values.plus(z.im(), w.im()));
      case SUB -> new Pair(values.minus(z.re(), w.re()), values.minus(z.im(), w.im()));
      case NEG -> new Pair(negated(z.re()), negated(z.im()));
      case CONJ -> new Pair(z.re(), negated(z.im()));
      case RE -> real(values.unlessNaN(z.re(), z.im()));
      case IM -> real(values.unlessNaN(z.im(), z.re()));
      case ARG -> real(values.real(Op.ATAN2, z.im(), z.re()));
      default -> null;
    };
  }

  /** The operations that hold wherever they do not give NaN; null for the others. */
  @Nullable Pair optimistic(Op op, List<Pair> args) {
    Pair z = args.get(0);
    Pair w = args.get(args.size() - 1);
    Value x = z.re();
    Value y = z.im();
    return switch (op) {
      case MUL -> product(z, w);
      case DIV -> quotient(z, w);
      case ABS -> real(modulus(z));
      case EXP -> new Pair(product(Op.EXP, x, Op.COS, y), product(Op.EXP, x, Op.SIN, y));
      case SIN -> new Pair(product(Op.SIN, x, Op.COSH, y), product(Op.COS, x, Op.SINH, y));
      case COS -> new Pair(product(Op.COS, x, Op.COSH, y), negated(product(Op.SIN, x, Op.SINH, y)));
      case SINH -> new Pair(product(Op.SINH, x, Op.COS, y), product(Op.COSH, x, Op.SIN, y));
      case COSH -> new Pair(product(Op.COSH, x, Op.COS, y), product(Op.SINH, x, Op.SIN, y));
      default -> null;
    };
  }

  private Pair product(Pair z, Pair w) {
    return new Pair(
        values.minus(values.times(z.re(), w.re()), values.times(z.im(), w.im())),
        values.plus(values.times(z.re(), w.im()), values.times(z.im(), w.re())));
  }

  private Value product(Op f, Value x, Op g, Value y) {
    return values.times(values.real(f, x), values.real(g, y));
  }

  /** Multiplies by the reciprocal, which is in range whenever the divisor's norm is. */
  private Pair quotient(Pair z, Pair w) {
    if (values.isAbsent(w.im())) {
      return new Pair(values.over(z.re(), w.re()), values.over(z.im(), w.re()));
    }
    Value norm = norm(w);
    Value reciprocal = values.over(values.constant(1), norm);
    // This is 0, or NaN if either has overflowed.
    Value guard = values.times(values.plus(norm, reciprocal), values.constant(0));
    Value scale = values.plus(reciprocal, guard);
    Pair conjugate = new Pair(values.times(w.re(), scale), values.times(w.im(), scale));
    return new Pair(
        values.plus(values.times(z.re(), conjugate.re()), values.times(z.im(), conjugate.im())),
        values.minus(values.times(z.im(), conjugate.re()), values.times(z.re(), conjugate.im())));
  }

  /** The guard is 0 in range, NaN after overflow, and makes the sum negative near underflow. */
  private Value modulus(Pair z) {
    Value norm = norm(z);
    Value margin = values.minus(norm, values.constant(0x1p-960));
    Value guard = values.minus(margin, values.real(Op.ABS, margin));
    return values.real(Op.SQRT, values.plus(norm, values.times(guard, values.constant(0x1p60))));
  }

  private Value norm(Pair z) {
    return values.plus(values.times(z.re(), z.re()), values.times(z.im(), z.im()));
  }

  private Value negated(Value value) {
    return values.minus(values.absent, value);
  }

  private Pair real(Value value) {
    return new Pair(value, values.absent);
  }
}
