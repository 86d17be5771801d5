package org.symplot.numeric.kernel.internal;

import org.jspecify.annotations.Nullable;

/** An action with the registers that it reads and writes. */
final class Instruction {
  final Action action;
  final int[] operands;
  final int[] results;

  // The same again as plain fields, for the inner loops. Missing operands repeat the last one.
  final @Nullable Op op;
  final int a;
  final int b;
  final int c;
  final int d;
  final int result;

  Instruction(Action action, int[] operands, int[] results) {
    this.action = action;
    this.operands = operands;
    this.results = results;
    int last = operands.length - 1;
    op = action instanceof Action.Real real ? real.op() : null;
    a = operands[0];
    b = operands[Math.min(1, last)];
    c = operands[Math.min(2, last)];
    d = operands[Math.min(3, last)];
    result = results[0];
  }
}
