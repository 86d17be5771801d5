package org.symplot.symbolic.lti;

import java.time.Duration;
import java.util.function.Supplier;
import org.symplot.symbolic.internal.symja.Symja;

/** Stops exact algebra that the limits on size cannot keep short, such as huge root clusters. */
final class TimeLimit {
  static final String REDUCING = "Bringing the system to lowest terms";

  private static final Duration LIMIT = Duration.ofSeconds(60);

  private TimeLimit() {}

  static <T> T on(String task, Supplier<T> work) {
    return Symja.algebra(task, LIMIT, work);
  }

  static void run(String task, Runnable work) {
    on(
        task,
        () -> {
          work.run();
          return task;
        });
  }
}
