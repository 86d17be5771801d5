package org.symplot.numeric.internal;

import java.io.Console;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;

/** How long jobs report, and how they stop. */
public final class Progress {
  private static final long QUIET_NANOS = 1_000_000_000;

  private Progress() {}

  /**
   * Takes shares from 0 to 1, and writes them on one line of standard error. It is silent without a
   * terminal, and for a job that ends within a second.
   */
  public static DoubleConsumer onTerminal(String job) {
    AtomicInteger shown = new AtomicInteger(-1);
    AtomicReference<Long> start = new AtomicReference<>();
    return share -> {
      long now = System.nanoTime();
      long began = Objects.requireNonNull(start.updateAndGet(was -> was == null ? now : was));
      int percent = (int) (100 * share);
      if (now - began > QUIET_NANOS && hasTerminal() && shown.getAndSet(percent) != percent) {
        System.err.print("\r" + job + ": " + percent + "%" + (percent == 100 ? "\n" : ""));
      }
    };
  }

  /** From Java 22 there is always a console, which says whether it is a terminal. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException earlierJava) {
      return true;
    }
  }

  /**
   * Ends a job whose thread has been interrupted, and leaves it so.
   *
   * @throws CancellationException if it has been
   */
  public static void checkCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The job was cancelled.");
    }
  }
}
