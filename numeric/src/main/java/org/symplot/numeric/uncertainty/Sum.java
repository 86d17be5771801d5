package org.symplot.numeric.uncertainty;

import java.util.random.RandomGenerator;

/** Of two independent causes, each of which keeps its own structure. */
final class Sum extends Covariance {
  private final Covariance first;
  private final Covariance second;

  Sum(Covariance first, Covariance second) {
    this.first = first;
    this.second = second;
  }

  static double[] of(double[] a, double[] b) {
    return LinearMap.table(a.length, i -> a[i] + b[i]);
  }

  @Override
  public int size() {
    return first.size();
  }

  @Override
  double[] times(double[] vector) {
    return of(first.times(vector), second.times(vector));
  }

  @Override
  double[] draw(RandomGenerator random) {
    return of(first.draw(random), second.draw(random));
  }

  @Override
  public double[] variances() {
    return of(first.variances(), second.variances());
  }

  @Override
  Bins bins() {
    return first.bins().added(second.bins());
  }

  @Override
  Covariance through(BinMap map) {
    return first.through(map).plus(second.through(map));
  }

  @Override
  Covariance through(Sparse matrix) {
    return first.through(matrix).plus(second.through(matrix));
  }

  @Override
  Covariance inverted(int length, int samples) {
    return first.inverted(length, samples).plus(second.inverted(length, samples));
  }
}
