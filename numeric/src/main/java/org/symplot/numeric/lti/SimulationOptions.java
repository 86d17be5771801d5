package org.symplot.numeric.lti;

import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;
import org.symplot.numeric.internal.Sequences;

/** How a simulation starts, reads its input and reports. Immutable. */
public final class SimulationOptions {
  /** From rest, with an input that is linear between samples, and without the states. */
  public static final SimulationOptions DEFAULT = new SimulationOptions(null, false, false);

  private final double @Nullable [] start;
  private final boolean held;
  private final boolean states;

  private SimulationOptions(double @Nullable [] start, boolean held, boolean states) {
    this.start = start;
    this.held = held;
    this.states = states;
  }

  /** Starts from this state at the first sample. */
  public SimulationOptions from(double... state) {
    Sequences.requireFinite(state, "initial state");
    return new SimulationOptions(state.clone(), held, states);
  }

  /** Holds each sample of a continuous system's input until the next. */
  public SimulationOptions held() {
    return new SimulationOptions(start, true, states);
  }

  /** Keeps the state at every sample. */
  public SimulationOptions withStates() {
    return new SimulationOptions(start, held, true);
  }

  double[] start(int order) {
    if (start != null && start.length != order) {
      throw new InputException(
          "The initial state has "
              + start.length
              + " entries. Give "
              + order
              + ", one for each state.");
    }
    return start == null ? new double[order] : start;
  }

  boolean isHeld() {
    return held;
  }

  boolean keepsStates() {
    return states;
  }

  @Override
  public String toString() {
    return (start == null ? "from rest" : "from " + Numerals.list(start))
        + (held ? ", held" : ", linear")
        + " between samples"
        + (states ? ", with states" : "");
  }
}
