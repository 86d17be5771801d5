package org.symplot.numeric.kernel.internal.vector;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Keeps a loop on the Vector API out of use until the JIT compiler has made it fast.
 *
 * <p>Until C2 has compiled all of it, such a loop allocates its vectors and is tens of times slower
 * than a plain one. On a JVM without C2 it stays so. Meanwhile plain loops do the work, and this
 * one is exercised on a few made-up numbers, ever more rarely, until it allocates nothing.
 */
final class Trial {
  private static final int VECTORS = 16;

  /** The JVM compiles a method after some thousand calls, and those without points cost nothing. */
  private static final int EMPTY_CALLS = 200;

  /** The pause between exercises grows by one exercise's length after each this many. */
  private static final int BACK_OFF = 8;

  private final FusedLoop loop;
  private final int step;
  private final double[][] lanes;
  private final int[] offsets;
  private final double[] numbers;
  private final AtomicBoolean busy = new AtomicBoolean();
  private int exercises;
  private volatile long nextExercise = System.nanoTime();
  private volatile boolean passed;

  /** The last point is huge, so that the compiler also sees the way out to scalar code. */
  Trial(FusedLoop loop, int slots, int step) {
    this.loop = loop;
    this.step = step;
    int points = VECTORS * step;
    lanes = new double[slots][points];
    for (double[] values : lanes) {
      Arrays.setAll(values, k -> k + 1 < points ? (k + 1.0) / points : 1e305);
    }
    offsets = new int[slots];
    numbers = new double[slots];
    Arrays.setAll(numbers, k -> (k + 1.0) / (slots + 1));
  }

  /** Whether to use the loop now. */
  boolean admits() {
    if (!passed && System.nanoTime() - nextExercise >= 0 && busy.compareAndSet(false, true)) {
      try {
        practise();
        busy.set(false);
      } catch (LinkageError | ClassCastException | UnsupportedOperationException e) {
        // An incubating API may change, and a JVM may not count allocations. The trial ends here.
        return false;
      }
    }
    return passed;
  }

  private void practise() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long start = System.nanoTime();
    long allocated = threads.getCurrentThreadAllocatedBytes();
    loop.run(lanes, offsets, numbers, 0, (VECTORS - 1) * step);
    passed = allocated >= 0 && threads.getCurrentThreadAllocatedBytes() == allocated;
    loop.run(lanes, offsets, numbers, (VECTORS - 1) * step, VECTORS * step);
    for (int call = 0; call < EMPTY_CALLS; call++) {
      loop.run(lanes, offsets, numbers, 0, 0);
    }
    long end = System.nanoTime();
    nextExercise = end + (end - start) * (1 + exercises++ / BACK_OFF);
  }
}
