package org.symplot.numeric.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.lti.internal.statespace.Quadruple;
import org.symplot.numeric.matrix.internal.Matrices;

/** Seeded models, and the comparisons that the tests share. */
final class Models {
  /** x'' + x' + 4x = u, y = 2x + x' + u/2. */
  static final StateSpace SPRING =
      StateSpace.of(
          new double[][] {{0, 1}, {-4, -1}},
          new double[][] {{0}, {1}},
          new double[][] {{2, 1}},
          new double[][] {{0.5}});

  private Models() {}

  static List<Complex> roots(double... values) {
    return Arrays.stream(values).mapToObj(x -> Complex.ofCartesian(x, 0)).toList();
  }

  static List<Complex> pair(double re, double im) {
    return List.of(Complex.ofCartesian(re, im), Complex.ofCartesian(re, -im));
  }

  /** A continuous system, from the length of the numerator and then all coefficients. */
  static StateSpace fraction(int length, double... coefficients) {
    return StateSpace.fromCoefficients(
        Arrays.copyOf(coefficients, length),
        Arrays.copyOfRange(coefficients, length, coefficients.length),
        TimeBase.CONTINUOUS);
  }

  /** Stable roots whose sizes spread over some decades around 1. */
  static List<Complex> randomRoots(Random random, int count, double decades) {
    List<Complex> all = new ArrayList<>();
    while (all.size() < count) {
      double size = Math.pow(10, decades * (random.nextDouble() - 0.5));
      double angle = random.nextDouble(0.1, 1.5);
      all.addAll(
          all.size() + 1 < count && random.nextBoolean()
              ? pair(-size * Math.cos(angle), size * Math.sin(angle))
              : roots(-size));
    }
    return all;
  }

  /** Dense and stable, since the symmetric part of A is negative. */
  static StateSpace randomSystem(Random random, int order, int outputs, int inputs, double direct) {
    DMatrixRMaj m = gaussian(random, order, order, 1 / Math.sqrt(order));
    DMatrixRMaj skew = Matrices.minus(m, Matrices.transpose(m));
    DMatrixRMaj a =
        Matrices.shifted(Matrices.minus(skew, Matrices.times(m, Matrices.transpose(m))), -0.05);
    return new StateSpace(
        new Quadruple(
            a,
            gaussian(random, order, inputs, 1),
            gaussian(random, outputs, order, 1),
            gaussian(random, outputs, inputs, direct)),
        TimeBase.CONTINUOUS);
  }

  private static DMatrixRMaj gaussian(Random random, int rows, int columns, double size) {
    return Matrices.of(rows, columns, (i, j) -> size * random.nextGaussian());
  }

  /** The same system in random orthogonal coordinates. */
  static StateSpace mixed(StateSpace g, Random random) {
    DMatrixRMaj q = Matrices.orthogonal(g.order(), random);
    return transformed(g, q, Matrices.transpose(q));
  }

  /** The same system with states in units from 1e-12 to 1e12. */
  static StateSpace rescaled(StateSpace g, Random random) {
    double[] units = random.doubles(g.order(), -12, 12).map(x -> Math.pow(10, x)).toArray();
    return transformed(
        g,
        CommonOps_DDRM.diag(units),
        CommonOps_DDRM.diag(Arrays.stream(units).map(x -> 1 / x).toArray()));
  }

  private static StateSpace transformed(StateSpace g, DMatrixRMaj t, DMatrixRMaj inverse) {
    Quadruple m = g.matrices();
    return new StateSpace(
        new Quadruple(
            Matrices.times(inverse, Matrices.times(m.a(), t)),
            Matrices.times(inverse, m.b()),
            Matrices.times(m.c(), t),
            m.d()),
        g.timeBase(),
        g.delays());
  }

  static double[] logGrid(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(k -> from * Math.pow(to / from, k / (count - 1.0)))
        .toArray();
  }

  static double[] evenTimes(double step, int count) {
    return IntStream.range(0, count).mapToDouble(k -> k * step).toArray();
  }

  /** At each frequency, every entry is within a share of the largest expected entry there. */
  static void assertSameResponse(
      LinearModel actual, LinearModel expected, double[] w, double tolerance) {
    assertThat(Notation.ports(actual)).isEqualTo(Notation.ports(expected));
    ComplexArray[][] found = actual.frequencyResponse(w).entries();
    ComplexArray[][] wanted = expected.frequencyResponse(w).entries();
    for (int k = 0; k < w.length; k++) {
      List<Complex> x =
          Arrays.stream(Frequencies.matrix(found, k)).flatMap(Arrays::stream).toList();
      List<Complex> y =
          Arrays.stream(Frequencies.matrix(wanted, k)).flatMap(Arrays::stream).toList();
      double size = y.stream().mapToDouble(Complex::abs).max().orElseThrow();
      for (int i = 0; i < x.size(); i++) {
        assertThat(x.get(i).subtract(y.get(i)).abs() / size)
            .as("at %s rad/s", w[k])
            .isLessThanOrEqualTo(tolerance);
      }
    }
  }

  static void assertClose(Complex actual, Complex expected, double tolerance) {
    assertThat(actual.subtract(expected).abs())
        .as("%s is %s", actual, expected)
        .isLessThanOrEqualTo(tolerance * expected.abs());
  }

  /** Each expected root has its own actual one, within a share of its size. */
  static void assertRoots(List<Complex> actual, List<Complex> expected, double tolerance) {
    assertThat(actual).hasSameSizeAs(expected);
    List<Complex> left = new ArrayList<>(actual);
    for (Complex root : expected) {
      left.sort(Comparator.comparingDouble(other -> other.subtract(root).abs()));
      assertClose(left.remove(0), root, tolerance);
    }
  }

  /** The entries, row by row. */
  static void assertRows(double[][] actual, double tolerance, double... expected) {
    assertThat(Arrays.stream(actual).flatMapToDouble(Arrays::stream).toArray())
        .containsExactly(expected, within(tolerance));
  }

  static void assertRefused(ThrowingCallable call, String words) {
    assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContaining(words);
  }
}
