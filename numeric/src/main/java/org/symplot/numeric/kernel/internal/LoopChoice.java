package org.symplot.numeric.kernel.internal;

import java.util.Optional;
import java.util.concurrent.atomic.DoubleAdder;

/**
 * Chooses between plain loops and the Vector API.
 *
 * <p>The Vector API is slow until the JIT compiler has seen it, a cost that is paid once in each
 * JVM. As in the ski-rental problem, the plain loops run until they have used about as much time as
 * that would take: a single figure never pays it, and a long session pays it once.
 */
final class LoopChoice {
  private static final String MODULE = "jdk.incubator.vector";
  private static final String CLASS = "org.symplot.numeric.kernel.internal.vector.VectorLoops";

  private static final int MIN_POINTS = 4096;
  private static final double WARM_UP_NANOS = 500e6;

  private static final Loops PLAIN = new Loops();
  private static final Memo<Optional<Loops>> VECTOR = new Memo<>(LoopChoice::load);

  /** The estimated time of all large jobs so far. It belongs to the JVM, like the compiled code. */
  private static final DoubleAdder WORK = new DoubleAdder();

  private LoopChoice() {}

  /** The loops for a job of {@code size} points that would take {@code nanos} on plain ones. */
  static Loops choose(Route route, int size, double nanos) {
    if (route == Route.VECTOR) {
      return VECTOR.get().orElseThrow(() -> new IllegalStateException(MODULE + " is missing"));
    }
    if (route != Route.AUTOMATIC || size < MIN_POINTS) {
      return PLAIN;
    }
    WORK.add(nanos);
    return WORK.sum() < WARM_UP_NANOS ? PLAIN : VECTOR.get().orElse(PLAIN);
  }

  private static Optional<Loops> load() {
    if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          Class.forName(CLASS).asSubclass(Loops.class).getConstructor().newInstance());
    } catch (ReflectiveOperationException | LinkageError e) {
      // An incubating API may change in any release, and the plain loops give the same values.
      return Optional.empty();
    }
  }
}
