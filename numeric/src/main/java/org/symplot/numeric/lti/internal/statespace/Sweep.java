package org.symplot.numeric.lti.internal.statespace;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.matrix.internal.Tableau;

/** The values of a transfer matrix at many points, each by the fastest method that is accurate. */
public final class Sweep {
  private static final int BLOCK = 512;

  /** From this many points on, an eigendecomposition pays. */
  private static final int MODAL_POINTS = 200;

  /** From this many multiplications on, a second thread pays. */
  private static final double PARALLEL_WORK = 1e6;

  /** Work on the points from an offset, which are given as arrays of their own. */
  @FunctionalInterface
  public interface Block {
    void evaluate(double[] re, double[] im, int offset);
  }

  private Sweep() {}

  /** Cuts the points into blocks that fit the cache, and shares a large job between threads. */
  public static void inBlocks(ComplexArray points, double workPerPoint, Supplier<Block> worker) {
    int count = points.re().length;
    int blocks = (count + BLOCK - 1) / BLOCK;
    int threads =
        count * workPerPoint < PARALLEL_WORK
            ? 1
            : Math.min(blocks, Runtime.getRuntime().availableProcessors());
    Thread caller = Thread.currentThread();
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, threads)
        .parallel()
        .forEach(
            thread -> {
              Block block = worker.get();
              for (int k = next.getAndIncrement();
                  k < blocks && !caller.isInterrupted();
                  k = next.getAndIncrement()) {
                int to = Math.min(count, (k + 1) * BLOCK);
                block.evaluate(
                    Arrays.copyOfRange(points.re(), k * BLOCK, to),
                    Arrays.copyOfRange(points.im(), k * BLOCK, to),
                    k * BLOCK);
              }
            });
    Progress.checkCancelled();
  }

  /** Zeros, by output, input and point. */
  public static ComplexArray[][] allocate(int outputs, int inputs, int points) {
    ComplexArray[][] values = new ComplexArray[outputs][inputs];
    for (ComplexArray[] row : values) {
      Arrays.setAll(row, j -> new ComplexArray(new double[points], new double[points]));
    }
    return values;
  }

  /** By output, input and point. At a pole the real part is infinite and the imaginary part NaN. */
  public static ComplexArray[][] of(Quadruple core, double[] delays, ComplexArray points) {
    int count = points.re().length;
    int n = core.order();
    ComplexArray[][] values =
        allocate(core.outputs() - delays.length, core.inputs() - delays.length, count);
    Optional<ModalSum> modal =
        delays.length == 0 && n > 1 && count >= MODAL_POINTS ? ModalSum.of(core) : Optional.empty();
    inBlocks(
        points,
        10.0 * (n + 2) * (n + 2),
        () ->
            new Block() {
              private @Nullable Resolvent resolvent;

              @Override
              public void evaluate(double[] re, double[] im, int offset) {
                boolean[] doubtful = new boolean[re.length];
                modal.ifPresentOrElse(
                    sum -> sum.evaluate(re, im, values, offset, doubtful),
                    () -> Arrays.fill(doubtful, true));
                for (int k = 0; k < re.length; k++) {
                  if (doubtful[k]) {
                    resolvent = resolvent == null ? new Resolvent(core, delays) : resolvent;
                    if (!resolvent.at(re[k], im[k], values, offset + k)) {
                      atEigenvalue(
                          core, delays, Complex.ofCartesian(re[k], im[k]), values, offset + k);
                    }
                  }
                }
              }
            });
    return values;
  }

  /** An eigenvalue of A need not be a pole of every entry. */
  private static void atEigenvalue(
      Quadruple core, double[] delays, Complex s, ComplexArray[][] values, int place) {
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values[i].length; j++) {
        Quadruple entry = core.select(new int[] {i}, new int[] {j}, delays.length);
        ComplexArray[][] target = {{values[i][j]}};
        boolean steady = delays.length > 0 && s.abs() == 0;
        double[] left = steady ? new double[0] : delays;
        entry = steady ? Wiring.nearRest(entry, delays) : entry;
        if (!new Resolvent(Staircase.minimal(entry, Tableau.TOLERANCE), left)
            .at(s.getReal(), s.getImaginary(), target, place)) {
          values[i][j].re()[place] = Double.POSITIVE_INFINITY;
          values[i][j].im()[place] = Double.NaN;
        }
      }
    }
  }
}
