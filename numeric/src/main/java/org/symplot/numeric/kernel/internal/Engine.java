package org.symplot.numeric.kernel.internal;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.atomic.DoubleAdder;

/**
 * The loops that one job uses: plain ones, or those on the Vector API for transcendental functions
 * and for fused runs of arithmetic.
 *
 * <p>The Vector API has a start-up cost in each JVM, and fusion another for each tape. As in the
 * ski-rental problem, plain loops run until they have used about as much time as starting would
 * take, so a single figure pays for neither.
 */
final class Engine {
  private static final String MODULE = "jdk.incubator.vector";
  private static final String LOOPS = "org.symplot.numeric.kernel.internal.vector.VectorLoops";

  private static final int MIN_POINTS = 4096;
  private static final double VECTOR_START_NANOS = 200e6;
  private static final double FUSION_START_NANOS = 200e6;

  private record Candidate(VectorLoop loop, Trial trial) {}

  private record Vectors(Map<Op, Candidate> candidates, int length) {}

  private static final Vectors NO_VECTORS = new Vectors(Map.of(), 0);

  // Like the compiled code that they stand for, these two belong to the JVM.
  private static final Memo<Vectors> VECTORS = new Memo<>(Engine::load);
  private static final DoubleAdder WORK = new DoubleAdder();

  private final Vectors vectors;
  private final boolean forced;
  private final boolean fuses;

  private Engine(boolean vector, boolean forced, boolean fuses) {
    this.vectors = vector ? VECTORS.get() : NO_VECTORS;
    this.forced = forced;
    this.fuses = fuses && vectors.length() > 0;
  }

  /** The engine for a job of {@code size} points that would take {@code nanos} on plain loops. */
  static Engine choose(Route route, Tape tape, int size, double nanos) {
    if (route == Route.AUTOMATIC && size >= MIN_POINTS) {
      WORK.add(nanos);
      tape.work.add(nanos);
      return new Engine(
          WORK.sum() >= VECTOR_START_NANOS, false, tape.work.sum() >= FUSION_START_NANOS);
    }
    if (route == Route.VECTOR && VECTORS.get().length() == 0) {
      throw new IllegalStateException("The Vector API needs --add-modules " + MODULE);
    }
    return new Engine(route == Route.VECTOR || route == Route.THREADED, true, true);
  }

  boolean isForced() {
    return forced;
  }

  int vectorLength() {
    return vectors.length();
  }

  boolean fuses() {
    return fuses;
  }

  /** Applies any operation to the first {@code n} elements of as many operands as it takes. */
  void apply(Op op, double[] a, double[] b, double[] c, double[] d, double[] out, int n) {
    Candidate candidate = vectors.candidates().get(op);
    if (candidate != null && forced) {
      // Only the compiled loop calls the vector math library, and that is what a test is after.
      candidate.trial().await();
    }
    if (candidate != null
        && (forced || candidate.trial().admits())
        && (op != Op.POW || isOrdinaryPower(a, b, n))) {
      candidate.loop().run(a, b, out, n);
    } else {
      PlainLoops.apply(op, a, b, c, d, out, n);
    }
  }

  /** The vector library's powers differ from ours at negative bases, infinities and NaN. */
  private static boolean isOrdinaryPower(double[] base, double[] exponent, int n) {
    for (int i = 0; i < n; i++) {
      if (!(base[i] >= 0 && Double.isFinite(exponent[i]))) {
        return false;
      }
    }
    return true;
  }

  /** A vector loop must take half the time that a plain one is thought to. */
  private static Candidate candidate(Op op, VectorLoop loop) {
    double[] sample = Trial.sample();
    double[] out = new double[sample.length];
    return new Candidate(
        loop, new Trial(() -> loop.run(sample, sample, out, out.length), op.cost() / 2));
  }

  private static Vectors load() {
    if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
      return NO_VECTORS;
    }
    try {
      Map<Op, Candidate> candidates = new EnumMap<>(Op.class);
      VectorLoop.Library library =
          Class.forName(LOOPS).asSubclass(VectorLoop.Library.class).getConstructor().newInstance();
      library.loops().forEach((op, loop) -> candidates.put(op, candidate(op, loop)));
      return new Vectors(candidates, library.vectorLength());
    } catch (ReflectiveOperationException | LinkageError e) {
      // An incubating API may change in any release, and the plain loops give the same values.
      return NO_VECTORS;
    }
  }
}
