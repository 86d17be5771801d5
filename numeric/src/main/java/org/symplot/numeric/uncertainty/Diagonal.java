package org.symplot.numeric.uncertainty;

import java.util.random.RandomGenerator;
import org.symplot.numeric.kernel.ComplexArray;

/** Of independent values. */
final class Diagonal extends Covariance {
  private final double[] variances;

  Diagonal(double[] variances) {
    this.variances = variances;
  }

  @Override
  public int size() {
    return variances.length;
  }

  @Override
  double[] times(double[] vector) {
    return LinearMap.table(size(), i -> variances[i] * vector[i]);
  }

  @Override
  double[] draw(RandomGenerator random) {
    return LinearMap.table(size(), i -> Math.sqrt(variances[i]) * random.nextGaussian());
  }

  @Override
  public double[] variances() {
    return variances.clone();
  }

  @Override
  Entries entries() {
    return (row, column) -> row == column ? variances[row] : 0;
  }

  @Override
  Bins bins() {
    ComplexArray halves = LinearMap.parts(variances);
    return new Bins(halves.re(), halves.im(), new double[size() / 2]);
  }

  @Override
  Covariance through(BinMap map) {
    return bins().through(map);
  }

  @Override
  Covariance inverted(int length, int samples) {
    return bins().inverted(length, samples);
  }
}
