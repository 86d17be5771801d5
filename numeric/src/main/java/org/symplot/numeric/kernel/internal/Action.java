package org.symplot.numeric.kernel.internal;

import org.jspecify.annotations.Nullable;

/** What a real {@link Value} computes from its operands. */
sealed interface Action {
  /** The number of real results. Those after the first are read through a {@link Part}. */
  default int results() {
    return 1;
  }

  record Input(int index) implements Action {}

  record Constant(double value) implements Action {}

  record Index(int depth) implements Action {}

  /** A further result of the operand. */
  record Part(int result) implements Action {}

  /** A function of real operands, NaN where its value is not real. */
  record Real(Op op) implements Action {}

  /**
   * A complex function of operands that alternate real and imaginary parts: {@code op}, or {@code
   * external}, or the first with the second to fall back on.
   */
  record Call(@Nullable Op op, @Nullable ExternalFunction external) implements Action {
    @Override
    public int results() {
      return 2;
    }
  }

  /**
   * A sum or product. The operands are its bounds and then the values that the body takes from
   * outside; the body's leaves are the index and those values. A real body gives one result. A
   * complex one gives three: the two parts, and the sum of the terms' sizes.
   */
  record Loop(boolean product, Tape body) implements Action {
    @Override
    public int results() {
      return body.outputs.length == 1 ? 1 : 3;
    }
  }
}
