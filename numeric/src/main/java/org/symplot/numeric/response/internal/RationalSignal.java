package org.symplot.numeric.response.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.numeric.lti.internal.Simulation;

/** The inverse Laplace transform of a rational function. */
public record RationalSignal(Simulation simulation) implements Signal {
  @Override
  public double[] at(double[] t, double delay) {
    return simulation.at(
        delay == 0 ? t : Arrays.stream(t).map(time -> Signal.since(time, delay)).toArray());
  }

  @Override
  public DoubleStream landmarks(double end) {
    double first = 0.5 / simulation.model().fastestRate();
    return DoubleStream.concat(
        DoubleStream.of(0), DoubleStream.iterate(first, t -> t < end, t -> 2 * t));
  }

  @Override
  public DoubleStream impulses(double end) {
    RootModel model = simulation.model();
    return model.relativeDegree() <= 0 && model.gain().signum() != 0
        ? DoubleStream.of(0)
        : DoubleStream.empty();
  }
}
