package org.symplot.numeric.kernel.internal.vector;

import java.util.List;

/** A vector of doubles, longs or truth values, as an operation on others. */
final class Lanes {
  enum Kind {
    /** The lanes of the slot {@code number}. */
    LOAD,
    /** The number in the slot {@code number}. */
    UNIFORM,
    /** The double whose bits are {@code number}. */
    DOUBLE,
    LONG,
    ADD,
    SUB,
    MUL,
    DIV,
    NEG,
    ABS,
    SQRT,
    FMA,
    LESS,
    /** Of two masks. */
    EITHER,
    /** Of (otherwise, then, mask). */
    BLEND,
    TO_BITS,
    FROM_BITS,
    LONG_ADD,
    LONG_SUB,
    AND,
    OR,
    XOR,
    /** By {@code number} places, like the next. */
    LSHL,
    LSHR
  }

  final Kind kind;
  final long number;
  final List<Lanes> operands;

  /** Whether it differs from one pass of the loop to the next. */
  final boolean varies;

  Lanes(Kind kind, long number, List<Lanes> operands) {
    this.kind = kind;
    this.number = number;
    this.operands = operands;
    this.varies = kind == Kind.LOAD || operands.stream().anyMatch(operand -> operand.varies);
  }
}
