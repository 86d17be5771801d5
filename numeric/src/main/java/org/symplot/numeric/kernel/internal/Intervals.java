package org.symplot.numeric.kernel.internal;

import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.internal.interval.IntervalEvaluator;
import org.symplot.numeric.kernel.internal.interval.Routine;

/** A kernel's formula prepared for interval arithmetic. It is immutable and thread-safe. */
public final class Intervals {
  private final Routine optimistic;
  private final Memo<Routine> general;

  private Intervals(Formula formula) {
    optimistic = IntervalLowering.lower(formula, true);
    general = new Memo<>(() -> IntervalLowering.lower(formula, false));
  }

  /** Prepares a kernel that a {@link Graph} compiled. */
  public static Intervals of(Kernel kernel) {
    if (kernel instanceof CompiledKernel compiled) {
      return new Intervals(compiled.formula());
    }
    throw new IllegalArgumentException("The kernel was not compiled from a formula");
  }

  /** A new evaluator, for one thread. */
  public IntervalEvaluator evaluator() {
    return new IntervalEvaluator(optimistic, general::get);
  }
}
