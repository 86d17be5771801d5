package org.symplot.numeric.lti.internal.statespace;

import static org.symplot.numeric.matrix.internal.Matrices.above;
import static org.symplot.numeric.matrix.internal.Matrices.beside;
import static org.symplot.numeric.matrix.internal.Matrices.diagonal;
import static org.symplot.numeric.matrix.internal.Matrices.plus;
import static org.symplot.numeric.matrix.internal.Matrices.shifted;
import static org.symplot.numeric.matrix.internal.Matrices.times;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.symplot.numeric.InputException;
import org.symplot.numeric.matrix.internal.Inverse;
import org.symplot.numeric.matrix.internal.Matrices;

/** Connections of systems without delays. */
public final class Wiring {
  private Wiring() {}

  /**
   * The system from r to {@code out} y, where the inputs are u = {@code in} r + {@code loop} y.
   *
   * @throws InputException if that does not determine y
   */
  public static Quadruple connect(Quadruple g, DMatrixRMaj in, DMatrixRMaj loop, DMatrixRMaj out) {
    DMatrixRMaj solution =
        Inverse.of(
                shifted(times(-1, times(g.d(), loop)), 1),
                shifted(times(Matrices.abs(g.d()), Matrices.abs(loop)), 1))
            .orElseThrow(
                () ->
                    new InputException(
                        "The algebraic loop has no solution: its direct feedthrough returns a"
                            + " signal unchanged. Change a gain, or put a lag into the loop."));
    DMatrixRMaj c = times(solution, g.c());
    DMatrixRMaj d = times(solution, times(g.d(), in));
    DMatrixRMaj fed = times(g.b(), loop);
    return new Quadruple(
            plus(g.a(), times(fed, c)),
            plus(times(g.b(), in), times(fed, d)),
            times(out, c),
            times(out, d))
        .finite();
  }

  /** The outputs of the first system drive the second. */
  public static Quadruple series(Quadruple first, Quadruple second) {
    Quadruple.requireOrder(first.order() + second.order());
    return new Quadruple(
        above(
            beside(first.a(), new DMatrixRMaj(first.order(), second.order())),
            beside(times(second.b(), first.c()), second.a())),
        above(first.b(), times(second.b(), first.d())),
        beside(times(second.d(), first.c()), second.c()),
        times(second.d(), first.d()));
  }

  /** The sum of two systems of the same size. */
  public static Quadruple sum(Quadruple first, Quadruple second) {
    Quadruple.requireOrder(first.order() + second.order());
    return new Quadruple(
        diagonal(first.a(), second.a()),
        above(first.b(), second.b()),
        beside(first.c(), second.c()),
        plus(first.d(), second.d()));
  }

  /** Feeds the last outputs to the last inputs, each through its own system. */
  public static Quadruple close(Quadruple core, List<Quadruple> channels) {
    int k = channels.size();
    if (k == 0) {
      return core;
    }
    Quadruple all = channels.stream().reduce(core, Quadruple::append);
    int m = core.inputs() - k;
    int p = core.outputs() - k;
    DMatrixRMaj loop = new DMatrixRMaj(all.inputs(), all.outputs());
    for (int i = 0; i < k; i++) {
      loop.set(m + k + i, p + i, 1);
      loop.set(m + i, p + k + i, 1);
    }
    return connect(
        all,
        CommonOps_DDRM.identity(all.inputs(), m),
        loop,
        CommonOps_DDRM.identity(p, all.outputs()));
  }

  /**
   * A system that agrees with a delayed one around s = 0, where integrators may meet a difference
   * such as 1 − exp(−s delay). Each delay becomes its Padé approximant of degrees 1 and 2, which
   * has no feedthrough and so closes no algebraic loop.
   */
  static Quadruple nearRest(Quadruple core, double[] delays) {
    return close(
        core,
        Arrays.stream(delays)
            .map(delay -> 1 / delay)
            .mapToObj(r -> new double[][] {{-4 * r, -6 * r, r}, {r, 0, 0}, {-2, 6, 0}})
            .map(rows -> Quadruple.split(new DMatrixRMaj(rows), 2))
            .toList());
  }

  /** A delay by whole samples. */
  public static Quadruple shift(long samples) {
    Quadruple.requireOrder(samples);
    int n = (int) samples;
    return Quadruple.split(Matrices.of(n + 1, n + 1, (i, j) -> i == (j + 1) % (n + 1) ? 1 : 0), n);
  }
}
