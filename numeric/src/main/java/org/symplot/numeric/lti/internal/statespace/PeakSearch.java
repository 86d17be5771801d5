package org.symplot.numeric.lti.internal.statespace;

import static org.symplot.numeric.matrix.internal.Matrices.above;
import static org.symplot.numeric.matrix.internal.Matrices.beside;
import static org.symplot.numeric.matrix.internal.Matrices.largest;
import static org.symplot.numeric.matrix.internal.Matrices.plus;
import static org.symplot.numeric.matrix.internal.Matrices.shifted;
import static org.symplot.numeric.matrix.internal.Matrices.times;
import static org.symplot.numeric.matrix.internal.Matrices.transpose;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.matrix.internal.Eigenvalues;
import org.symplot.numeric.matrix.internal.Inverse;
import org.symplot.numeric.matrix.internal.Matrices;

/**
 * The H-infinity norm of a stable system, by the iteration of Bruinsma and Steinbuch.
 *
 * <p>The imaginary eigenvalues of a Hamiltonian matrix are the frequencies at which a singular
 * value crosses a level, so any higher peak lies between two of them. All eigenvalues are tried,
 * which spares a test for being imaginary, and the best frequency is refined by golden sections. A
 * discrete system is searched over v = tan(ωT/2), the frequency of its bilinear transform.
 */
public final class PeakSearch {
  private static final double MARGIN = 1e-9;
  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

  private final Quadruple continuous;
  private final boolean discrete;
  private final Resolvent resolvent;
  private final ComplexArray[][] value;
  private double gain = -1;
  private double frequency;

  public PeakSearch(Quadruple system, boolean discrete) {
    this.discrete = discrete;
    continuous = (discrete ? Equivalents.fromBilinear(system, 1) : system).balanced();
    resolvent = new Resolvent(system, new double[0]);
    value = Sweep.allocate(system.outputs(), system.inputs(), 1);
    offer(0);
    offer(Double.POSITIVE_INFINITY);
    search(
        Eigenvalues.of(continuous.a()).stream()
            .flatMapToDouble(p -> DoubleStream.of(p.abs(), p.getImaginary())));
    double level = 0;
    while (system.order() > 0 && gain > level) {
      level = gain * (1 + MARGIN);
      search(Eigenvalues.of(hamiltonian(level)).stream().mapToDouble(Complex::getImaginary));
    }
  }

  /** The largest singular value over all frequencies. */
  public double gain() {
    return gain;
  }

  /** Where it is reached: in rad/s, or for a discrete system in radians per sample. */
  public double frequency() {
    return discrete ? 2 * Math.atan(frequency) : frequency;
  }

  /** Tries these frequencies and those between them, and climbs from the best. */
  private void search(DoubleStream marks) {
    double[] ends = marks.filter(w -> w > 0).sorted().distinct().toArray();
    if (ends.length == 0) {
      return;
    }
    double[] grid = new double[2 * ends.length + 3];
    grid[1] = ends[0] / 2;
    for (int k = 0; k < ends.length; k++) {
      grid[2 * k + 2] = ends[k];
      grid[2 * k + 3] =
          k + 1 < ends.length ? Math.sqrt(ends[k]) * Math.sqrt(ends[k + 1]) : 2 * ends[k];
    }
    grid[grid.length - 1] = 16 * ends[ends.length - 1];
    double[] gains = Arrays.stream(grid).map(this::offer).toArray();
    int best =
        IntStream.range(1, grid.length - 1)
            .reduce((i, j) -> gains[j] > gains[i] ? j : i)
            .orElseThrow();
    climb(grid[best - 1], grid[best], grid[best + 1]);
  }

  private void climb(double from, double start, double to) {
    double low = from;
    double high = to;
    double w = start;
    double top = offer(w);
    for (int step = 0; step < 80 && high - low > 1e-15 * w; step++) {
      double probe = w + GOLDEN * ((high - w > w - low ? high : low) - w);
      double found = offer(probe);
      double loser = found > top ? w : probe;
      if (found > top) {
        top = found;
        w = probe;
      }
      if (loser < w) {
        low = loser;
      } else {
        high = loser;
      }
    }
  }

  /** The gain at a frequency. Rounding does not move a peak away from zero or infinity. */
  private double offer(double w) {
    double found = gainAt(w);
    boolean atEnd = frequency == 0 || Double.isInfinite(frequency);
    if (found > gain * (atEnd ? 1 + 1e-13 : 1)) {
      gain = found;
      frequency = w;
    }
    return found;
  }

  private double gainAt(double w) {
    if (!discrete && Double.isInfinite(w)) {
      return largestSingularValue(continuous.d());
    }
    Complex s = discrete ? Complex.ofCis(2 * Math.atan(w)) : Complex.ofCartesian(0, w);
    if (!resolvent.at(s.getReal(), s.getImaginary(), value, 0)) {
      throw new InputException("The gain passes the range of doubles. Use other units.");
    }
    return largestSingularValue(
        Matrices.realForm(
            value.length,
            value[0].length,
            (i, j) -> value[i][j].re()[0],
            (i, j) -> value[i][j].im()[0]));
  }

  private static double largestSingularValue(DMatrixRMaj m) {
    double size = largest(m);
    return size == 0 ? 0 : size * NormOps_DDRM.inducedP2(times(1 / size, m));
  }

  /** For the system divided by the level, whose crossings of 1 are sought. */
  private DMatrixRMaj hamiltonian(double level) {
    double ratio = Math.sqrt(largest(continuous.c())) / Math.sqrt(largest(continuous.b()));
    DMatrixRMaj b = times(ratio / Math.sqrt(level), continuous.b());
    DMatrixRMaj c = times(1 / ratio / Math.sqrt(level), continuous.c());
    DMatrixRMaj d = times(1 / level, continuous.d());
    DMatrixRMaj r = Inverse.unchecked(shifted(times(-1, times(transpose(d), d)), 1)).orElseThrow();
    DMatrixRMaj a = plus(continuous.a(), times(times(b, r), times(transpose(d), c)));
    DMatrixRMaj weight = shifted(times(d, times(r, transpose(d))), 1);
    return above(
        beside(a, times(b, times(r, transpose(b)))),
        times(-1, beside(times(transpose(c), times(weight, c)), transpose(a))));
  }
}
