package org.symplot.numeric.kernel.internal;

import java.util.concurrent.CancellationException;

/** Lets every thread of an evaluation see that the calling thread was interrupted. */
final class Cancellation {
  private final Thread caller = Thread.currentThread();
  private volatile boolean cancelled;

  void cancel() {
    cancelled = true;
  }

  void check() {
    if (cancelled || caller.isInterrupted()) {
      throw new CancellationException("The evaluation was interrupted.");
    }
  }
}
