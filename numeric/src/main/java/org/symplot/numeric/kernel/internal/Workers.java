package org.symplot.numeric.kernel.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered blocks between the calling thread and the common pool. The caller works too and
 * waits only for threads that have begun, so a busy pool slows nothing down.
 */
final class Workers {
  /** The last blocks usually end within microseconds, which is sooner than a thread wakes. */
  private static final int SPINS = 2_000;

  /** Jobs often come in quick succession, and waking a thread takes about half as long as this. */
  private static final long LINGER_NANOS = 100_000;

  /** What one thread does with its blocks. */
  interface Worker {
    void accept(int block);

    /** Follows the thread's last block, unless one failed. */
    void finish();
  }

  private final int blocks;
  private final int threads;
  private final Cancellation cancellation;
  private final Supplier<Worker> worker;

  /** For each thread's share of the blocks, the next one that nobody has taken. */
  private final AtomicIntegerArray next;

  private final AtomicInteger active = new AtomicInteger();
  private @Nullable Throwable failure;

  private Workers(int blocks, int threads, Cancellation cancellation, Supplier<Worker> worker) {
    this.blocks = blocks;
    this.threads = threads;
    this.cancellation = cancellation;
    this.worker = worker;
    next = new AtomicIntegerArray(threads);
    for (int share = 0; share < threads; share++) {
      next.set(share, first(share));
    }
  }

  /**
   * Gives each block to one worker; every thread makes its own. The first failure stops them all
   * and is thrown here as it is. No worker is running when this returns.
   */
  static void share(
      int blocks, boolean threaded, Cancellation cancellation, Supplier<Worker> worker) {
    int threads = threaded ? Math.min(blocks, ForkJoinPool.getCommonPoolParallelism() + 1) : 1;
    Workers workers = new Workers(blocks, threads, cancellation, worker);
    Deque<ForkJoinTask<?>> offers = new ArrayDeque<>();
    for (int k = 1; k < threads; k++) {
      int own = k;
      offers.push(ForkJoinPool.commonPool().submit(() -> workers.help(own)));
    }
    workers.work(0);
    // An offer left in a busy pool would keep the job's arrays alive.
    offers.forEach(ForkJoinTask::tryUnfork);
    workers.finish();
  }

  private void help(int own) {
    work(own);
    long start = System.nanoTime();
    while (!ForkJoinPool.commonPool().hasQueuedSubmissions()
        && System.nanoTime() - start < LINGER_NANOS) {
      Thread.onSpinWait();
    }
  }

  private int first(int share) {
    return (int) ((long) blocks * share / threads);
  }

  /**
   * A thread begins with its own share, which a repeated job finds in that core's cache, and then
   * joins in the others. Runs shrink towards the end of a share, so that all finish together.
   */
  private void work(int own) {
    active.incrementAndGet();
    try {
      Worker consumer = null;
      for (int turn = 0; turn < threads; turn++) {
        int share = (own + turn) % threads;
        int limit = first(share + 1);
        for (int start = next.get(share); start < limit; start = next.get(share)) {
          int end = start + Math.max(1, (limit - start) / 4);
          if (next.compareAndSet(share, start, end)) {
            consumer = consumer == null ? worker.get() : consumer;
            for (int block = start; block < end; block++) {
              consumer.accept(block);
            }
          }
        }
      }
      if (consumer != null) {
        consumer.finish();
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    } finally {
      leave();
    }
  }

  private synchronized void fail(Throwable cause) {
    // A cancellation may be only the echo of another thread's failure.
    if (failure == null || failure instanceof CancellationException) {
      failure = cause;
    }
    for (int share = 0; share < threads; share++) {
      next.set(share, blocks);
    }
    cancellation.cancel();
  }

  private synchronized void leave() {
    active.decrementAndGet();
    notifyAll();
  }

  private void finish() {
    for (int spin = 0; spin < SPINS && active.get() > 0; spin++) {
      Thread.onSpinWait();
    }
    awaitAndReport();
  }

  private synchronized void awaitAndReport() {
    boolean interrupted = false;
    while (active.get() > 0) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
        cancellation.cancel();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    } else if (failure instanceof Error error) {
      throw error;
    }
  }
}
