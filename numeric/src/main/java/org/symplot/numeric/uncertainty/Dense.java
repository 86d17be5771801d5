package org.symplot.numeric.uncertainty;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.symplot.numeric.InputException;
import org.symplot.numeric.matrix.internal.Matrices;

/** A full matrix. */
final class Dense extends Covariance {
  /** By how much correlations may be asymmetric, or fail to be definite, through rounding. */
  private static final double SLACK = 1e-7;

  private final double[][] matrix;

  /** The columns of a square root. */
  private final double[][] root;

  private Dense(double[][] matrix, double[][] root) {
    this.matrix = matrix;
    this.root = root;
  }

  private static void requireSymmetric(double[][] matrix) {
    requireRoom(matrix.length);
    if (matrix.length == 0 || Stream.of(matrix).anyMatch(row -> row.length != matrix.length)) {
      throw new InputException(
          "The covariance is not square. Give a row and a column for each value.");
    }
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j <= i; j++) {
        double scale =
            Math.max(Math.abs(matrix[i][j]), Math.sqrt(Math.abs(matrix[i][i] * matrix[j][j])));
        if (!(Math.abs(matrix[i][j] - matrix[j][i])
            <= SLACK * scale + 1e-14 * Math.abs(matrix[i][i] + matrix[j][j]))) {
          throw new InputException(
              "The covariance is not symmetric and finite: see row "
                  + (i + 1)
                  + ", column "
                  + (j + 1)
                  + ". Check how it was made.");
        }
      }
    }
  }

  /** Cholesky's factor of the correlations, with a little added to their diagonal, proves it. */
  static Dense checked(double[][] matrix) {
    requireSymmetric(matrix);
    int size = matrix.length;
    double floor =
        1e-22 * IntStream.range(0, size).mapToDouble(i -> matrix[i][i]).max().orElseThrow();
    double[] u =
        LinearMap.table(
            size,
            i -> Math.sqrt(Math.max(Math.abs(matrix[i][i]), Math.max(floor, Double.MIN_NORMAL))));
    for (double slack : new double[] {1e-13, 10 * SLACK}) {
      var cholesky = DecompositionFactory_DDRM.chol(size, true);
      if (cholesky.decompose(
          Matrices.of(size, size, (i, j) -> matrix[i][j] / u[i] / u[j] + (i == j ? slack : 0)))) {
        DMatrixRMaj lower = cholesky.getT(null);
        return new Dense(
            Matrices.rows(Matrices.of(size, size, (i, j) -> (matrix[i][j] + matrix[j][i]) / 2)),
            Matrices.rows(Matrices.of(size, size, (k, i) -> u[i] * lower.get(i, k))));
      }
    }
    throw new InputException(
        "The covariance is not positive semi-definite, so some variance would be negative. Check the correlations, or use Covariance.repaired.");
  }

  static Dense nearest(double[][] matrix) {
    requireSymmetric(matrix);
    int size = matrix.length;
    var eigen = DecompositionFactory_DDRM.eig(size, true, true);
    eigen.decompose(new DMatrixRMaj(matrix));
    double[][] root = new double[size][];
    for (int k = 0; k < size; k++) {
      double length = Math.sqrt(Math.max(0, eigen.getEigenvalue(k).real));
      root[k] = Arrays.stream(eigen.getEigenVector(k).data).map(x -> length * x).toArray();
    }
    DMatrixRMaj columns = new DMatrixRMaj(root);
    return new Dense(Matrices.rows(Matrices.times(Matrices.transpose(columns), columns)), root);
  }

  @Override
  public int size() {
    return matrix.length;
  }

  @Override
  double[] times(double[] vector) {
    return LinearMap.table(size(), i -> LinearMap.dot(matrix[i], vector));
  }

  @Override
  double[] draw(RandomGenerator random) {
    return LinearMap.ofColumns(root)
        .forward()
        .apply(LinearMap.table(size(), i -> random.nextGaussian()));
  }

  @Override
  public double[] variances() {
    return LinearMap.table(size(), i -> Math.max(0, matrix[i][i]));
  }

  @Override
  Entries entries() {
    return (row, column) -> matrix[row][column];
  }
}
