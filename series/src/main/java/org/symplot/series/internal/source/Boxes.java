package org.symplot.series.internal.source;

import org.symplot.numeric.kernel.internal.interval.Enclosure;
import org.symplot.numeric.kernel.internal.interval.IntervalEvaluator;

/** Bounds a {@link Source} on boxes of its variables. It is scratch space for one thread. */
public final class Boxes {
  private final IntervalEvaluator evaluator;
  private final int variables;
  private final double[] lows;
  private final double[] highs;

  Boxes(IntervalEvaluator evaluator, int variables, double[] parameters) {
    this.evaluator = evaluator;
    this.variables = variables;
    this.lows = new double[variables + parameters.length];
    System.arraycopy(parameters, 0, lows, variables, parameters.length);
    this.highs = lows.clone();
  }

  /** Bounds every output on a box, with an entry for each variable. */
  public void bound(double[] low, double[] high) {
    take(low, high);
    evaluator.bound(lows, highs);
  }

  /** Bounds every output and its partial derivatives, which also tightens the bounds. */
  public void boundWithSlopes(double[] low, double[] high) {
    take(low, high);
    evaluator.boundWithSlopes(lows, highs);
  }

  /** What is known of an output on the last box. It is valid until the next. */
  public Enclosure output(int index) {
    return evaluator.output(index);
  }

  private void take(double[] low, double[] high) {
    System.arraycopy(low, 0, lows, 0, variables);
    System.arraycopy(high, 0, highs, 0, variables);
  }
}
