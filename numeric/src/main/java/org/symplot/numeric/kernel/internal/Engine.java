package org.symplot.numeric.kernel.internal;

import java.util.concurrent.atomic.DoubleAdder;
import org.symplot.numeric.kernel.internal.vector.VectorLoop;

/** The loops that one job uses. All give the same bits. */
enum Engine {
  PLAIN,
  /** Vector loops where they are ready, and plain ones elsewhere. */
  ADAPTIVE,
  /** Vector loops wherever there can be any, for tests. */
  FORCED;

  private static final int MIN_POINTS = 512;

  /** Loading the Vector API takes about this long, so a single figure should not pay for it. */
  private static final double START_NANOS = 200e6;

  /** The estimated time of the JVM's jobs so far. */
  private static final DoubleAdder WORK = new DoubleAdder();

  /** The engine for a job of {@code size} points that would take {@code nanos} on plain loops. */
  static Engine choose(Route route, int size, double nanos) {
    if (route == Route.AUTOMATIC && size >= MIN_POINTS) {
      WORK.add(nanos);
      return WORK.sum() >= START_NANOS && VectorLoop.LENGTH > 0 ? ADAPTIVE : PLAIN;
    }
    if (route == Route.VECTOR && VectorLoop.LENGTH == 0) {
      throw new IllegalStateException("The Vector API needs --add-modules jdk.incubator.vector");
    }
    boolean forced = route == Route.VECTOR || route == Route.THREADED;
    return forced && VectorLoop.LENGTH > 0 ? FORCED : PLAIN;
  }
}
