package org.symplot.symbolic.response.internal;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.symplot.numeric.response.internal.Signal;
import org.symplot.numeric.response.internal.Superposition;

/**
 * A response by the numeric method.
 *
 * @param horizon how long it should be watched, not rounded; 0 if it has no time scale
 */
record Solution(Signal signal, DoubleSupplier horizon) {
  Solution delayed(double delay) {
    if (delay == 0) {
      return this;
    }
    return new Solution(
        new Superposition(List.of(new Superposition.Part(delay, signal))),
        () -> {
          double own = horizon.getAsDouble();
          return own > 0 ? delay + Math.max(own, 0.2 * delay) : 2 * delay;
        });
  }

  static Solution sum(List<Solution> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    return new Solution(
        new Superposition(parts.stream().map(p -> new Superposition.Part(0, p.signal)).toList()),
        () -> parts.stream().mapToDouble(part -> part.horizon.getAsDouble()).max().orElse(0));
  }
}
