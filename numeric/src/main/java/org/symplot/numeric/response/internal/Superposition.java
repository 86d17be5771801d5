package org.symplot.numeric.response.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** A sum of signals, each shifted exactly. */
public record Superposition(List<Part> parts) implements Signal {
  /** A signal that starts after a delay. */
  public record Part(double delay, Signal signal) {}

  public Superposition {
    parts = List.copyOf(parts);
  }

  @Override
  public double[] at(double[] t, double delay) {
    return sum(t.length, part -> part.signal.at(t, delay + part.delay));
  }

  @Override
  public double[] errors(double[] t, double delay) {
    return sum(t.length, part -> part.signal.errors(t, delay + part.delay));
  }

  @Override
  public DoubleStream landmarks(double end) {
    return parts.stream()
        .filter(part -> Signal.since(end, part.delay) >= 0)
        .flatMapToDouble(
            part -> part.signal.landmarks(Signal.since(end, part.delay)).map(t -> t + part.delay));
  }

  @Override
  public DoubleStream impulses(double end) {
    return parts.stream()
        .filter(part -> Signal.since(end, part.delay) >= 0)
        .flatMapToDouble(
            part -> part.signal.impulses(Signal.since(end, part.delay)).map(t -> t + part.delay));
  }

  private double[] sum(int count, Function<Part, double[]> values) {
    double[] sum = new double[count];
    for (Part part : parts) {
      double[] y = values.apply(part);
      for (int i = 0; i < count; i++) {
        sum[i] += y[i];
      }
    }
    return sum;
  }
}
