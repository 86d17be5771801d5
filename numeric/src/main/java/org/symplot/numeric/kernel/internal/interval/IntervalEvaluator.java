package org.symplot.numeric.kernel.internal.interval;

import static org.symplot.numeric.kernel.internal.interval.Rounding.INFINITY;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Encloses the real values of a kernel's outputs on boxes. It is scratch for one thread.
 *
 * <p>A first routine assumes that real arguments give real values. The outputs for which that may
 * fail in a box come from a general routine, which follows them through the complex plane.
 */
public final class IntervalEvaluator {
  private final int inputCount;
  private final Machine optimistic;
  private final Supplier<Routine> generalRoutine;
  private final Output[] outputs;
  private @Nullable Machine general;
  private boolean withSlopes;

  public IntervalEvaluator(Routine optimistic, Supplier<Routine> general) {
    this.inputCount = optimistic.inputs.size();
    this.optimistic = new Machine(optimistic);
    this.generalRoutine = general;
    outputs = new Output[optimistic.outputs.size()];
    for (int k = 0; k < outputs.length; k++) {
      outputs[k] = new Output(this.optimistic.output(k));
    }
  }

  /**
   * Encloses every output on one box, with an entry for each input and equal ends for a parameter.
   */
  public void bound(double[] low, double[] high) {
    run(low, high, false);
  }

  /** Like {@link #bound}, with bounds on the partial derivatives, and ranges tightened by them. */
  public void boundWithSlopes(double[] low, double[] high) {
    run(low, high, true);
  }

  /** The enclosure of one output, which the next box overwrites. */
  public Enclosure output(int index) {
    return outputs[index];
  }

  private void run(double[] low, double[] high, boolean slopes) {
    requireBox(low, high);
    withSlopes = slopes;
    optimistic.run(low, high, slopes);
    Machine second = null;
    for (int k = 0; k < outputs.length; k++) {
      Output output = outputs[k];
      output.cell = output.first;
      if (output.first.has(Cell.ESCAPED)) {
        if (second == null) {
          second = general();
          second.run(low, high, slopes);
        }
        output.cell = second.output(k);
      }
    }
  }

  private Machine general() {
    if (general == null) {
      general = new Machine(generalRoutine.get());
    }
    return general;
  }

  private void requireBox(double[] low, double[] high) {
    if (low.length != inputCount || high.length != inputCount) {
      throw new IllegalArgumentException("A box needs " + inputCount + " lower and upper ends");
    }
    for (int k = 0; k < inputCount; k++) {
      if (low[k] > high[k]) {
        throw new IllegalArgumentException("The ends of input " + k + " are out of order");
      }
    }
  }

  private final class Output implements Enclosure {
    private final Cell first;
    private Cell cell;

    Output(Cell first) {
      this.first = first;
      this.cell = first;
    }

    @Override
    public double low() {
      return isEmpty() ? INFINITY : cell.lo + 0.0;
    }

    @Override
    public double high() {
      return isEmpty() ? -INFINITY : cell.hi + 0.0;
    }

    @Override
    public boolean isEmpty() {
      return cell.has(Cell.EMPTY) || cell.lo == INFINITY || cell.hi == -INFINITY;
    }

    @Override
    public boolean isDefined() {
      return !cell.has(Cell.GAP | Cell.UNKNOWN) && cell.isBounded();
    }

    @Override
    public boolean isContinuous() {
      return isKnown() && !hasSuspectedBreak();
    }

    @Override
    public boolean isKnown() {
      return !cell.has(Cell.UNKNOWN) || isEmpty();
    }

    @Override
    public boolean hasSuspectedBreak() {
      return cell.has(Cell.BREAK) && !isEmpty();
    }

    @Override
    public double slopeLow(int input) {
      return hasSlopes() ? cell.slopes[2 * input] + 0.0 : -INFINITY;
    }

    @Override
    public double slopeHigh(int input) {
      return hasSlopes() ? cell.slopes[2 * input + 1] + 0.0 : INFINITY;
    }

    private boolean hasSlopes() {
      return withSlopes && isContinuous() && !isEmpty();
    }
  }
}
