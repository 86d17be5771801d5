package org.symplot.numeric.uncertainty;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Heap;
import org.symplot.numeric.internal.Numerals;
import org.symplot.numeric.internal.Progress;

/**
 * A covariance matrix that keeps its structure. One that has been propagated is held as the steps
 * that made it, and {@link #toMatrix} alone builds the entries. Immutable.
 */
public abstract class Covariance {
  /** The most rows of a matrix that is built in full, which then takes 800 MB. */
  static final int MOST_FULL_ROWS = 10_000;

  /** One entry of a matrix. */
  @FunctionalInterface
  interface Entries {
    double at(int row, int column);
  }

  Covariance() {}

  /** Of independent values with these standard uncertainties. */
  public static Covariance independent(double... uncertainties) {
    if (!Arrays.stream(uncertainties).allMatch(u -> u >= 0 && Double.isFinite(u * u))) {
      throw new InputException(
          "An uncertainty is negative or not finite. Give one of 0 or more for every value.");
    }
    return new Diagonal(Arrays.stream(uncertainties).map(u -> u * u).toArray());
  }

  /** Of so many independent values with one standard uncertainty. */
  public static Covariance white(int size, double uncertainty) {
    return independent(LinearMap.table(checked(size), i -> uncertainty));
  }

  /** Of stationary noise with this autocovariance for lags from 0, and none beyond them. */
  public static Covariance stationary(int size, double... autocovariance) {
    checked(size);
    if (autocovariance.length == 0
        || !Arrays.stream(autocovariance)
            .allMatch(r -> Double.isFinite(r) && Math.abs(r) <= autocovariance[0])) {
      throw new InputException(
          "The autocovariance is empty, or exceeds its value at lag 0. Start it with the variance.");
    }
    return new Toeplitz(size, autocovariance.clone());
  }

  /** A full matrix, which must be square, symmetric and positive semi-definite. */
  public static Covariance of(double[][] matrix) {
    return Dense.checked(matrix);
  }

  /**
   * The nearest positive semi-definite matrix to a symmetric one: its negative eigenvalues are 0.
   */
  public static Covariance repaired(double[][] matrix) {
    return Dense.nearest(matrix);
  }

  /** The number of rows. */
  public abstract int size();

  /** The product with a vector. */
  abstract double[] times(double[] vector);

  /** Gaussian deviations that have this covariance. */
  abstract double[] draw(RandomGenerator random);

  /** The diagonal, which is the square of each standard uncertainty. */
  public double[] variances() {
    return IntStream.range(0, size())
        .parallel()
        .mapToDouble(i -> Math.max(0, column(i)[i]))
        .toArray();
  }

  final double[] column(int index) {
    Progress.checkCancelled();
    double[] unit = new double[size()];
    unit[index] = 1;
    return times(unit);
  }

  /**
   * Every entry.
   *
   * @throws InputException if there are more than 10,000 rows, which take 800 MB, or too little
   *     memory
   */
  public final double[][] toMatrix() {
    requireRoom(size());
    return IntStream.range(0, size()).parallel().mapToObj(this::column).toArray(double[][]::new);
  }

  static void requireRoom(int rows) {
    String remedy = "Ask for the uncertainties alone";
    if (rows > MOST_FULL_ROWS) {
      throw new InputException(
          "A full covariance of "
              + rows
              + " rows takes "
              + (long) (8.0 * rows * rows / (1 << 20))
              + " MB, and is beyond the limit of "
              + MOST_FULL_ROWS
              + " rows. "
              + remedy
              + ".");
    }
    Heap.require(8.0 * rows * rows, "A full covariance of " + rows + " rows", remedy);
  }

  private static int checked(int size) {
    if (size < 0) {
      throw new InputException(
          "A covariance cannot have " + size + " rows. Give the number of values.");
    }
    Heap.require(32.0 * size, "The covariance", "Take fewer values");
    return size;
  }

  Entries entries() {
    double[][] matrix = toMatrix();
    return (row, column) -> matrix[row][column];
  }

  /** Of the sum of two independent vectors. */
  final Covariance plus(Covariance other) {
    return new Sum(this, other);
  }

  /** J C Jᵀ. */
  final Covariance through(LinearMap map) {
    return new Mapped(this, map, Optional.empty());
  }

  /** The same, with a quick way to its diagonal. */
  final Covariance through(LinearMap map, Supplier<double[]> variances) {
    return new Mapped(this, map, Optional.of(variances));
  }

  /** J C Jᵀ for a sparse J. */
  Covariance through(Sparse matrix) {
    return new Sparse.Product(this, matrix);
  }

  // What follows is for real parts that are followed by imaginary parts.

  /** The block of each bin, without what links one bin to another. */
  Bins bins() {
    int count = size() / 2;
    double[] variances = variances();
    return new Bins(
        Arrays.copyOf(variances, count),
        Arrays.copyOfRange(variances, count, size()),
        IntStream.range(0, count).parallel().mapToDouble(k -> column(k)[count + k]).toArray());
  }

  /** After a linear map of each bin on its own. */
  Covariance through(BinMap map) {
    return through(map.linear(), () -> bins().through(map).variances());
  }

  /** Of the first samples of the inverse transform. */
  Covariance inverted(int length, int samples) {
    return through(LinearMap.inverseFourier(length, samples));
  }

  /** That of the last values of one vector, followed by another that carries on its noise. */
  static Covariance joined(Covariance earlier, int kept, Covariance later) {
    int skipped = earlier.size() - kept;
    if (earlier instanceof Diagonal first && later instanceof Diagonal second) {
      return new Diagonal(
          LinearMap.joined(
              Arrays.copyOfRange(first.variances(), skipped, first.size()), second.variances()));
    }
    if (earlier instanceof Toeplitz first
        && later instanceof Toeplitz second
        && first.isLike(second)) {
      return second.resized(kept + later.size());
    }
    int size = kept + later.size();
    return earlier
        .through(Sparse.selecting(size, earlier.size(), i -> i < kept ? skipped + i : -1))
        .plus(later.through(Sparse.selecting(size, later.size(), i -> i - kept)));
  }

  @Override
  public String toString() {
    return "Covariance of " + Numerals.count(size(), "value");
  }
}
