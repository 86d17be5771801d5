package org.symplot.symbolic.response.internal;

import java.util.function.DoubleUnaryOperator;
import org.symplot.numeric.lti.internal.Times;
import org.symplot.numeric.response.internal.Signal;
import org.symplot.symbolic.internal.tree.Term;

/** What drives one input of a system. */
public sealed interface Excitation {
  /** When it begins. */
  default double start() {
    return 0;
  }

  /** A signal given by its rational transform in s or z. */
  record Known(Term transform, double start) implements Excitation {}

  /** A formula in t, or for a discrete system in t and n. */
  record Formula(Term term) implements Excitation {}

  /** A function of time. */
  record Lambda(DoubleUnaryOperator function) implements Excitation {}

  /** Values at ascending times. The last one lasts. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and nothing modifies the arrays.
  record Samples(double[] times, double[] values, boolean held) implements Excitation {
    @Override
    public double start() {
      return times[0];
    }

    double end() {
      return times[times.length - 1];
    }

    /** The value at a time that is not before the start. */
    double at(double time) {
      int next = Times.firstFrom(times, time);
      if (next == 0 || (next < times.length && Signal.since(time, times[next]) == 0)) {
        return values[next];
      }
      if (held || next == times.length) {
        return values[next - 1];
      }
      double place = (time - times[next - 1]) / (times[next] - times[next - 1]);
      return values[next - 1] + place * (values[next] - values[next - 1]);
    }
  }
}
