package org.symplot.numeric.lti.internal.statespace;

import static org.symplot.numeric.matrix.internal.Matrices.block;
import static org.symplot.numeric.matrix.internal.Matrices.diagonal;
import static org.symplot.numeric.matrix.internal.Matrices.identity;
import static org.symplot.numeric.matrix.internal.Matrices.pick;
import static org.symplot.numeric.matrix.internal.Matrices.range;
import static org.symplot.numeric.matrix.internal.Matrices.times;
import static org.symplot.numeric.matrix.internal.Matrices.transpose;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.hessenberg.HessenbergSimilarDecomposition_DDRM;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.matrix.internal.Matrices;
import org.symplot.numeric.matrix.internal.ShiftedSolver;

/**
 * The transfer matrix at one point after another, from a linear system in the states and the
 * delayed signals. Not thread-safe.
 *
 * <p>A dense A is reduced to Hessenberg form, so that a point costs O(n²). That reduction spoils
 * small entries, so the solution is refined until it satisfies each of the original equations to
 * rounding error. Where it will not, the original equations are solved as they stand.
 */
final class Resolvent {
  private static final double BACKWARD_ERROR = 0x1p-48;
  private static final int REFINEMENTS = 3;

  private final Quadruple system;
  private final double[] delays;
  private final int size;
  private final double[][] rows;
  private final ShiftedSolver direct;
  private final @Nullable Reduction reduction;
  private final ComplexArray shifts;
  private final ComplexArray residual;
  private final ComplexArray work;
  private final ComplexArray[] solutions;

  /** The Hessenberg form Qᵀ A Q, with Q and its transpose. */
  private record Reduction(ShiftedSolver solver, DMatrixRMaj q, DMatrixRMaj back) {
    static Reduction of(DMatrixRMaj a, int states) {
      var decomposition = new HessenbergSimilarDecomposition_DDRM(states);
      decomposition.decompose(block(a, 0, 0, states, states));
      DMatrixRMaj q = diagonal(decomposition.getQ(null), identity(a.numRows - states));
      DMatrixRMaj h = times(transpose(q), times(a, q));
      CommonOps_DDRM.insert(decomposition.getH(null), h, 0, 0);
      return new Reduction(new ShiftedSolver(h), q, transpose(q));
    }
  }

  Resolvent(Quadruple core, double[] delays) {
    this.delays = delays;
    int n = core.order();
    size = n + delays.length;
    DMatrixRMaj joined = core.balanced().joined();
    system =
        Quadruple.split(
            pick(joined, channelsFirst(n, joined.numRows), channelsFirst(n, joined.numCols)), size);
    rows = Matrices.rows(system.a());
    direct = new ShiftedSolver(system.a());
    long below =
        IntStream.range(0, n)
            .mapToLong(i -> Arrays.stream(rows[i], 0, i).filter(x -> x != 0).count())
            .sum();
    reduction = n > 12 && below > 2L * n ? Reduction.of(system.a(), n) : null;
    shifts = vector();
    residual = vector();
    work = vector();
    solutions = Stream.generate(this::vector).limit(system.inputs()).toArray(ComplexArray[]::new);
  }

  private ComplexArray vector() {
    return new ComplexArray(new double[size], new double[size]);
  }

  private int[] channelsFirst(int states, int count) {
    int ports = count - delays.length;
    return Stream.of(range(0, states), range(ports, count), range(states, ports))
        .flatMapToInt(Arrays::stream)
        .toArray();
  }

  /** Writes the matrix at re + i im to a place of the results, and tells whether it is finite. */
  boolean at(double re, double im, ComplexArray[][] results, int place) {
    int n = size - delays.length;
    Arrays.fill(shifts.re(), re);
    Arrays.fill(shifts.im(), im);
    for (int k = 0; k < delays.length; k++) {
      double growth = Math.min(Math.exp(re * delays[k]), 1e300);
      shifts.re()[n + k] = growth * Math.cos(im * delays[k]);
      shifts.im()[n + k] = growth * Math.sin(im * delays[k]);
    }
    if (reduction == null || !reduction.solver.factor(shifts) || !solveAll(reduction)) {
      if (!direct.factor(shifts)) {
        return false;
      }
      solveAll(null);
    }
    boolean finite = true;
    for (int i = 0; i < system.outputs(); i++) {
      for (int j = 0; j < solutions.length; j++) {
        double sumRe = system.d().get(i, j) + dot(system.c(), i, solutions[j].re());
        double sumIm = dot(system.c(), i, solutions[j].im());
        results[i][j].re()[place] = sumRe;
        results[i][j].im()[place] = sumIm;
        finite &= Double.isFinite(sumRe + sumIm);
      }
    }
    return finite;
  }

  private boolean solveAll(@Nullable Reduction route) {
    boolean accurate = true;
    for (int input = 0; input < solutions.length; input++) {
      accurate &= solve(route, input, solutions[input]);
    }
    return accurate;
  }

  private boolean solve(@Nullable Reduction route, int input, ComplexArray x) {
    for (int i = 0; i < size; i++) {
      x.re()[i] = 0;
      x.im()[i] = 0;
      residual.re()[i] = system.b().get(i, input);
      residual.im()[i] = 0;
    }
    for (int step = 0; step < REFINEMENTS; step++) {
      if (route == null) {
        direct.solve(residual);
      } else {
        multiply(route.back, residual, work);
        route.solver.solve(work);
        multiply(route.q, work, residual);
      }
      for (int i = 0; i < size; i++) {
        x.re()[i] += residual.re()[i];
        x.im()[i] += residual.im()[i];
      }
      if (satisfies(input, x.re(), x.im())) {
        return true;
      }
    }
    return false;
  }

  /** Sets the residual, and compares each entry with the sizes of its terms (Oettli and Prager). */
  private boolean satisfies(int input, double[] re, double[] im) {
    boolean small = true;
    for (int i = 0; i < size; i++) {
      double[] row = rows[i];
      double sumRe = system.b().get(i, input);
      double sumIm = 0;
      double terms = Math.abs(sumRe);
      for (int j = 0; j < size; j++) {
        double x = j == i ? 0 : row[j] * re[j];
        double y = j == i ? 0 : row[j] * im[j];
        sumRe += x;
        sumIm += y;
        terms += Math.abs(x) + Math.abs(y);
      }
      double gapRe = shifts.re()[i] - row[i];
      double gapIm = shifts.im()[i];
      residual.re()[i] = sumRe - (gapRe * re[i] - gapIm * im[i]);
      residual.im()[i] = sumIm - (gapRe * im[i] + gapIm * re[i]);
      small &= Math.abs(residual.re()[i]) + Math.abs(residual.im()[i]) <= BACKWARD_ERROR * terms;
    }
    return small;
  }

  private void multiply(DMatrixRMaj m, ComplexArray x, ComplexArray product) {
    double[] re = x.re();
    double[] im = x.im();
    for (int i = 0; i < size; i++) {
      double sumRe = 0;
      double sumIm = 0;
      for (int j = 0; j < size; j++) {
        sumRe += m.data[i * size + j] * re[j];
        sumIm += m.data[i * size + j] * im[j];
      }
      product.re()[i] = sumRe;
      product.im()[i] = sumIm;
    }
  }

  private double dot(DMatrixRMaj m, int row, double[] x) {
    double sum = 0;
    for (int j = 0; j < size; j++) {
      sum += m.data[row * size + j] * x[j];
    }
    return sum;
  }
}
