package org.symplot.symbolic.internal.symja;

import java.time.Duration;
import java.util.function.Supplier;

/** Stops exact algebra that the limits on size cannot keep short, such as huge root clusters. */
public final class TimeLimit {
  public static final String REDUCING = "Bringing the system to lowest terms";

  public static final Duration LIMIT = Duration.ofSeconds(60);

  private TimeLimit() {}

  public static <T> T on(String task, Supplier<T> work) {
    return Symja.algebra(task, LIMIT, work);
  }

  public static void run(String task, Runnable work) {
    on(
        task,
        () -> {
          work.run();
          return task;
        });
  }
}
