package org.symplot.numeric.lti;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Sequences;
import org.symplot.numeric.lti.internal.statespace.Recursion;

/** Checks the times and inputs of a simulation, and runs it. */
final class Simulator {
  /** The most multiplications spent on reaching the last sample of a discrete free response. */
  private static final double MAX_WORK = 1e10;

  private Simulator() {}

  /** Without times, the system must be discrete. */
  static Trajectory forced(
      StateSpace model, double @Nullable [] t, double[][] u, SimulationOptions options) {
    if (u.length != model.inputs()) {
      throw new InputException(
          "The input has "
              + u.length
              + " rows. Give "
              + model.inputs()
              + ": one row of samples for each input.");
    }
    int count = t == null ? u[0].length : t.length;
    for (double[] row : u) {
      if (row.length != count) {
        throw new InputException(
            "An input has "
                + row.length
                + " samples, where "
                + count
                + " are needed. Give each input a value at every time.");
      }
      Sequences.requireFinite(row, "input");
    }
    Recursion run = start(model, u, options);
    if (model.timeBase().isDiscrete()) {
      if (t != null) {
        requireConsecutive(t, Frequencies.interval(model.timeBase()));
      }
      run.discrete();
    } else if (t == null) {
      throw new InputException("The system is continuous. Give the times of the input's samples.");
    } else {
      requireAscending(t);
      run.continuous(t, options.isHeld());
    }
    return new Trajectory(run, options.keepsStates());
  }

  static Trajectory free(StateSpace model, double[] t, SimulationOptions options) {
    requireAscending(t);
    if (t.length > 0 && t[0] < 0) {
      throw new InputException(
          "The first time is " + t[0] + ", before the initial state. Give times from 0 on.");
    }
    boolean discrete = model.timeBase().isDiscrete();
    double[] when = discrete ? sampleNumbers(t, model) : t;
    Recursion run = start(model, new double[model.inputs()][t.length], options);
    run.free(when, discrete);
    return new Trajectory(run, options.keepsStates());
  }

  private static Recursion start(StateSpace model, double[][] u, SimulationOptions options) {
    return new Recursion(
        model.rational("this simulation"), u, options.start(model.order()), options.keepsStates());
  }

  private static void requireAscending(double[] t) {
    Sequences.requireFinite(t, "time");
    for (int k = 1; k < t.length; k++) {
      if (t[k] < t[k - 1] || t[k] - t[0] > 1e300) {
        throw new InputException(
            "The time at index "
                + k
                + " is "
                + t[k]
                + ", after "
                + t[k - 1]
                + ". Give ascending times that span less than 1e300.");
      }
    }
  }

  private static void requireConsecutive(double[] t, double interval) {
    for (int k = 0; k < t.length; k++) {
      if (!(Math.abs((t[k] - t[0]) / interval - k) <= 1e-3)) {
        throw new InputException(
            "The time at index "
                + k
                + " is "
                + t[k]
                + ", which is not the next sample. Give times that are "
                + interval
                + " apart, or none.");
      }
    }
  }

  private static double[] sampleNumbers(double[] t, StateSpace model) {
    double interval = Frequencies.interval(model.timeBase());
    double limit = Math.floor(MAX_WORK / (100 + Math.pow(model.order(), 2)));
    for (double time : t) {
      double samples = time / interval;
      if (Math.abs(samples - Math.rint(samples)) > 1e-6 || samples > limit) {
        throw new InputException(
            "The time "
                + time
                + " is not one of the first "
                + (long) limit
                + " samples. Give such multiples of "
                + interval
                + ".");
      }
    }
    return Arrays.stream(t).map(time -> Math.rint(time / interval)).toArray();
  }
}
