package org.symplot.numeric.uncertainty;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** J C Jᵀ, held as its factors. */
final class Mapped extends Covariance {
  private final Covariance base;
  private final LinearMap map;
  private final Optional<Supplier<double[]>> diagonal;

  Mapped(Covariance base, LinearMap map, Optional<Supplier<double[]>> diagonal) {
    this.base = base;
    this.map = map;
    this.diagonal = diagonal;
  }

  @Override
  public int size() {
    return map.rows();
  }

  @Override
  double[] times(double[] vector) {
    return map.forward().apply(base.times(map.backward().apply(vector)));
  }

  @Override
  double[] draw(RandomGenerator random) {
    return map.forward().apply(base.draw(random));
  }

  @Override
  public double[] variances() {
    return diagonal
        .map(quick -> Arrays.stream(quick.get()).map(v -> Math.max(0, v)).toArray())
        .orElseGet(super::variances);
  }
}
