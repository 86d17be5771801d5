package org.symplot.numeric.lti;

import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;
import org.symplot.numeric.lti.internal.statespace.Recursion;

/**
 * The result of a simulation. Its arrays belong to the caller and are not copied. Values that have
 * overflowed are not finite.
 */
public final class Trajectory {
  private final Recursion run;
  private final boolean hasStates;

  Trajectory(Recursion run, boolean hasStates) {
    this.run = run;
    this.hasStates = hasStates;
  }

  /** The values by output, then by sample. */
  public double[][] outputs() {
    return run.outputs();
  }

  /** The values by state, then by sample, if {@link SimulationOptions#withStates()} was given. */
  public double[][] states() {
    if (!hasStates) {
      throw new InputException(
          "The states were not kept. Simulate with SimulationOptions.DEFAULT.withStates().");
    }
    return run.states();
  }

  /** The state at the last sample. A simulation that starts at that sample can go on from it. */
  public double[] finalState() {
    return run.finalState();
  }

  @Override
  public String toString() {
    return "Trajectory of "
        + Numerals.count(outputs().length, "output")
        + ", ending in the state "
        + Numerals.list(finalState());
  }
}
