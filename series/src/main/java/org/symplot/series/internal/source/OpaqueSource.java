package org.symplot.series.internal.source;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.symplot.numeric.kernel.Points;

/** A source in which Java functions take part, so that nothing is known of it but its values. */
sealed interface OpaqueSource extends Source permits LambdaSource, Composition.Bound {
  @Override
  default double[][] grid(double[]... axes) {
    double[][] columns = new double[axes.length][Points.grid(axes).size()];
    int stride = 1;
    for (int i = 0; i < axes.length; i++) {
      double[] axis = axes[i];
      int repeats = stride;
      Arrays.setAll(columns[i], k -> axis[k / repeats % axis.length]);
      stride *= axis.length;
    }
    return at(columns);
  }

  @Override
  default Optional<Boxes> intervals() {
    return Optional.empty();
  }

  @Override
  default boolean isThreadSafe() {
    return false;
  }

  @Override
  default List<String> warnings() {
    return List.of();
  }

  @Override
  default Optional<String> checkRounding(double[] point, double tolerance) {
    return Optional.empty();
  }
}
