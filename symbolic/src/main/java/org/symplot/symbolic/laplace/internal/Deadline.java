package org.symplot.symbolic.laplace.internal;

import java.time.Duration;
import java.util.function.Supplier;
import org.symplot.symbolic.internal.symja.Symja;

/** Stops the work on a transform that the limits on its size cannot keep short. */
final class Deadline {
  private static final Duration LIMIT = Duration.ofSeconds(60);

  private Deadline() {}

  static <T> T on(String task, Supplier<T> work) {
    return Symja.algebra(task, LIMIT, work);
  }
}
