package org.symplot.symbolic.response.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.symplot.numeric.lti.SimulationOptions;
import org.symplot.numeric.lti.StateSpace;
import org.symplot.numeric.lti.internal.Times;
import org.symplot.numeric.response.internal.Core;
import org.symplot.numeric.response.internal.Signal;

/**
 * The response of a rational system to a long record of samples, with time counted from the first.
 * It stores nothing: each call simulates the record, with the times that are asked for put in as
 * further samples, which does not change the input.
 */
record Recording(StateSpace model, Excitation.Samples input) implements Signal {
  /** Shorter records go through the method of steps, which also finds the features to draw. */
  static final int FEWEST_SAMPLES = 2000;

  Recording(Core core, Excitation.Samples input) {
    this(
        StateSpace.of(
            core.a().get2DData(), core.b().get2DData(), core.c().get2DData(), core.d().get2DData()),
        input);
  }

  @Override
  public double[] at(double[] t, double delay) {
    double[] samples = input.times();
    double shift = delay - input.start();
    double[] wanted = Arrays.stream(t).map(time -> snapped(time, shift)).toArray();
    int first = Times.firstFrom(wanted, input.start());
    double[] y = new double[t.length];
    if (first == t.length) {
      return y;
    }
    double[] grid = new double[samples.length + t.length - first];
    double[] u = new double[grid.length];
    int[] places = new int[t.length];
    int count = 0;
    for (int i = first, k = 0; i < t.length; i++) {
      for (; k < samples.length && samples[k] <= wanted[i]; k++) {
        grid[count] = samples[k];
        u[count++] = input.values()[k];
      }
      if (grid[count - 1] < wanted[i]) {
        grid[count] = wanted[i];
        u[count++] = input.at(wanted[i]);
      }
      places[i] = count - 1;
    }
    SimulationOptions options =
        input.held() ? SimulationOptions.DEFAULT.held() : SimulationOptions.DEFAULT;
    double[][] inputs = {Arrays.copyOf(u, count)};
    double[] output = model.simulate(Arrays.copyOf(grid, count), inputs, options).outputs()[0];
    Arrays.setAll(y, i -> i < first ? 0 : output[places[i]]);
    return y;
  }

  /** The time before a shift, or the sample's time that it only rounds away from. */
  private double snapped(double time, double shift) {
    double[] samples = input.times();
    double slack = ROUNDING * (Math.abs(time) + Math.abs(shift) + Math.abs(input.start()));
    int next = Times.firstFrom(samples, time - shift - slack);
    return next < samples.length && samples[next] <= time - shift + slack
        ? samples[next]
        : time - shift;
  }

  @Override
  public DoubleStream landmarks(double end) {
    return Arrays.stream(input.times())
        .map(time -> time - input.start())
        .takeWhile(time -> Signal.since(time, end) <= 0);
  }
}
