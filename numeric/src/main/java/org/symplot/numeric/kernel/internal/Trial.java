package org.symplot.numeric.kernel.internal;

/**
 * Keeps a loop on the Vector API out of use until it has shown that it is fast.
 *
 * <p>Until C2 has compiled it, such a loop is tens of times slower than a plain one, and on a JVM
 * without C2 or a vector math library it stays so. Meanwhile plain loops do the work, and this one
 * is exercised and timed on a few made-up numbers, for a share of the time that starts at a third
 * and then shrinks. Threads update the times without a lock: a lost update only shifts the verdict.
 */
final class Trial {
  /** The number of points in one exercise. */
  static final int POINTS = 4 * VectorLoop.PADDING;

  /**
   * The pause between exercises grows by one exercise's length for each this much spent on them.
   */
  private static final double BACK_OFF_NANOS = 200e6;

  private static final long MAX_PAUSE_NANOS = 50_000_000;
  private static final long MAX_WAIT_NANOS = 5_000_000_000L;

  private final Runnable exercise;
  private final double limitNanos;
  private long spentNanos;
  private long nextExercise = System.nanoTime();
  private volatile boolean passed;

  /** A trial that is passed once {@code exercise} takes less than {@code nanosPerPoint}. */
  Trial(Runnable exercise, double nanosPerPoint) {
    this.exercise = exercise;
    this.limitNanos = nanosPerPoint * POINTS;
  }

  /** Whether to use the loop now. */
  boolean admits() {
    if (!passed && System.nanoTime() - nextExercise >= 0) {
      practise();
    }
    return passed;
  }

  /** Exercises the loop until it passes or seems that it never will. */
  void await() {
    while (!passed && spentNanos < MAX_WAIT_NANOS) {
      practise();
    }
  }

  private void practise() {
    long start = System.nanoTime();
    exercise.run();
    long nanos = System.nanoTime() - start;
    spentNanos += nanos;
    double pause = nanos * (2 + spentNanos / BACK_OFF_NANOS);
    nextExercise = start + nanos + Math.min((long) pause, MAX_PAUSE_NANOS);
    if (nanos < limitNanos) {
      passed = true;
    }
  }

  /** Numbers between 0 and 1, which every function on trial accepts. */
  static double[] sample() {
    double[] sample = new double[POINTS];
    for (int k = 0; k < POINTS; k++) {
      sample[k] = (k + 1.0) / (POINTS + 1);
    }
    return sample;
  }
}
