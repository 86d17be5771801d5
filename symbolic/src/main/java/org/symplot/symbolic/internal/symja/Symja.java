package org.symplot.symbolic.internal.symja;

import edu.jas.kern.ComputerThreads;
import edu.jas.kern.PreemptStatus;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Properties;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apfloat.ApfloatContext;
import org.apfloat.spi.BuilderFactory;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.exception.LimitException;
import org.matheclipse.core.expression.F;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;

/**
 * The one door to Symja and to JAS, its polynomial algebra.
 *
 * <p>Each job runs on a daemon thread with a fresh engine. Past the deadline that thread is
 * interrupted, which Symja's evaluator, JAS and Apfloat are each set up here to notice, and the
 * caller waits for it to unwind.
 */
public final class Symja {
  /** The deadline of a job unless its caller knows better. */
  public static final Duration DEADLINE = Duration.ofSeconds(10);

  private static final long STACK_BYTES = 64L << 20;
  private static final int RECURSION_LIMIT = 4096;
  private static final int ITERATION_LIMIT = 100_000;
  private static final int STOP_ATTEMPTS = 200;
  private static final Duration STOP_INTERVAL = Duration.ofMillis(10);

  private static final ExecutorService WORKERS = Executors.newCachedThreadPool(Worker::new);
  private static boolean started;

  static {
    QuietLogging.forLog4j();
    // JAS would race two methods in threads that ignore the deadline and keep the program alive.
    ComputerThreads.NO_THREADS = true;
  }

  private Symja() {}

  /** Loads Symja if need be, which takes about a second. Call it before using class {@code F}. */
  public static synchronized void start() {
    if (!started) {
      QuietLogging.forSlf4j();
      F.initSymbols();
      // Symja has just told JAS to ignore interrupts and to use threads.
      PreemptStatus.setAllow();
      ComputerThreads.NO_THREADS = true;
      started = true;
    }
  }

  /**
   * Runs a job with Symja's evaluator. Loading Symja does not count towards the deadline.
   *
   * @param task what the job does, to start a sentence: "Simplifying"
   * @throws DeadlineException if the deadline passes
   */
  public static <T> T evaluate(String task, Duration deadline, Function<EvalEngine, T> job) {
    start();
    return algebra(
        task,
        deadline,
        () -> {
          PrintStream nowhere =
              new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
          EvalEngine engine =
              new EvalEngine("", RECURSION_LIMIT, ITERATION_LIMIT, nowhere, nowhere, true);
          engine.setQuietMode(true);
          EvalEngine.set(engine);
          try {
            return job.apply(engine);
          } catch (LimitException tooMuch) {
            throw tooHard(task, tooMuch);
          } finally {
            EvalEngine.remove();
          }
        });
  }

  /**
   * Runs a job that needs only JAS or Apfloat, without loading the rest of Symja. Loops of the
   * job's own should call {@link Progress#checkCancelled}.
   *
   * @throws DeadlineException if the deadline passes
   */
  public static <T> T algebra(String task, Duration deadline, Supplier<T> work) {
    if (Thread.currentThread() instanceof Worker) {
      return work.get();
    }
    Job<T> job = new Job<>(work);
    WORKERS.execute(job);
    try {
      return job.result.get(deadline.toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException late) {
      job.stop();
      throw new DeadlineException(task, deadline);
    } catch (InterruptedException interrupted) {
      job.stop();
      Thread.currentThread().interrupt();
      throw new CancellationException(task + " was interrupted.");
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      if (failed.getCause() instanceof StackOverflowError
          || failed.getCause() instanceof OutOfMemoryError) {
        throw tooHard(task, failed.getCause());
      }
      throw new IllegalStateException(task + " failed.", failed.getCause());
    }
  }

  private static InputException tooHard(String task, Throwable cause) {
    return new InputException(
        task + " grew too large for Symja. Try a smaller or simpler expression.", cause);
  }

  private static final class Worker extends Thread {
    Worker(Runnable loop) {
      super(null, loop, "symplot-symja", STACK_BYTES);
      setDaemon(true);
    }
  }

  private static final class Job<T> implements Runnable {
    private final Supplier<T> work;
    private final CompletableFuture<T> result = new CompletableFuture<>();
    private @Nullable Thread thread;

    Job(Supplier<T> work) {
      this.work = work;
    }

    @Override
    public void run() {
      runOn(Thread.currentThread());
      try {
        ApfloatContext.setThreadContext(new InterruptibleContext());
        result.complete(work.get());
      } catch (RuntimeException | Error failure) {
        result.completeExceptionally(failure);
      } finally {
        ApfloatContext.removeThreadContext();
        runOn(null);
      }
    }

    /** Waits a while for the job to unwind. If it takes longer, it is still told to stop. */
    void stop() {
      WORKERS.execute(this::interruptUntilDone);
      for (int i = 0; i < STOP_ATTEMPTS && !result.isDone(); i++) {
        LockSupport.parkNanos(STOP_INTERVAL.toNanos());
      }
    }

    /** Again and again, because parts of Symja clear the flag or catch the result. */
    private void interruptUntilDone() {
      while (!result.isDone()) {
        interrupt();
        LockSupport.parkNanos(STOP_INTERVAL.toNanos());
      }
    }

    private synchronized void runOn(@Nullable Thread current) {
      thread = current;
    }

    private synchronized void interrupt() {
      if (thread != null) {
        thread.interrupt();
      }
    }
  }

  /** Apfloat never looks for interrupts, but it asks its context for every number it builds. */
  private static final class InterruptibleContext extends ApfloatContext {
    InterruptibleContext() {
      super(settings());
      setNumberOfProcessors(1);
    }

    /** Otherwise every context would leave a shutdown hook behind. */
    private static Properties settings() {
      Properties settings = ApfloatContext.getGlobalContext().getProperties();
      settings.setProperty(CLEANUP_AT_EXIT, "false");
      return settings;
    }

    @Override
    public BuilderFactory getBuilderFactory() {
      Progress.checkCancelled();
      return super.getBuilderFactory();
    }
  }
}
