package org.symplot.series.internal.volume;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Shares independent jobs among the cores. Results keep the order of the jobs. */
final class Tasks {
  private Tasks() {}

  /**
   * The first failure, or an interrupt of the caller, ends the work on all threads.
   *
   * @param worker makes one thread's function, which may hold scratch space
   */
  static <T, R> List<R> map(List<T> jobs, boolean threaded, Supplier<Function<T, R>> worker) {
    Thread caller = Thread.currentThread();
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(jobs.size());
    AtomicInteger next = new AtomicInteger();
    AtomicReference<RuntimeException> failure = new AtomicReference<>();
    Runnable work =
        () -> {
          try {
            Function<T, R> function = worker.get();
            for (int k = next.getAndIncrement(); k < jobs.size(); k = next.getAndIncrement()) {
              if (caller.isInterrupted()) {
                throw new CancellationException("Sampling was interrupted.");
              }
              results.set(k, function.apply(jobs.get(k)));
            }
          } catch (RuntimeException e) {
            failure.compareAndSet(null, e);
            next.set(jobs.size());
          }
        };
    int threads = threaded ? ForkJoinPool.getCommonPoolParallelism() + 1 : 1;
    IntStream.range(0, Math.min(threads, jobs.size())).parallel().forEach(thread -> work.run());
    RuntimeException failed = failure.get();
    if (failed != null) {
      throw failed;
    }
    return IntStream.range(0, jobs.size()).mapToObj(results::get).toList();
  }
}
