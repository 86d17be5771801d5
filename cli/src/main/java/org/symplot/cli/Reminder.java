package org.symplot.cli;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Tells someone who has waited long that the command has not hung. */
final class Reminder {
  static final Duration PATIENCE = Duration.ofSeconds(30);

  private final CompletableFuture<Boolean> finished = new CompletableFuture<>();

  /** Speaks once after the delay, unless it is dismissed. The result is ready after either. */
  CompletableFuture<Void> set(Terminal terminal, Duration delay) {
    return finished
        .completeOnTimeout(false, delay.toMillis(), TimeUnit.MILLISECONDS)
        .thenAccept(
            inTime -> {
              if (!inTime) {
                terminal.error(
                    "Still working. Fewer samples or terms are faster; Ctrl-C stops it.");
              }
            });
  }

  void dismiss() {
    finished.complete(true);
  }
}
