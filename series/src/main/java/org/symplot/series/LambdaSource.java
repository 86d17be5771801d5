package org.symplot.series;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.symplot.mark.Label;

/**
 * A function in Java. It is called from one thread at a time.
 *
 * @param function of the last axis and, if there are two, of the first
 */
record LambdaSource(DoubleBinaryOperator function) implements Source {
  @Override
  public double[] values(double[]... axes) {
    double[] fast = axes[axes.length - 1];
    double[] slow = axes.length == 1 ? new double[1] : axes[0];
    double[] values = new double[fast.length * slow.length];
    for (int k = 0; k < values.length; k++) {
      values[k] = function.applyAsDouble(fast[k % fast.length], slow[k / fast.length]);
    }
    return values;
  }

  @Override
  public Label label() {
    return Label.NONE;
  }

  @Override
  public boolean isSlow() {
    return false;
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }

  @Override
  public String explainGap(double[] point, String where) {
    return "The function returns NaN or infinity "
        + where
        + ", which leaves a gap. Narrow the range if that is not meant.";
  }

  @Override
  public Optional<String> checkRounding(double[] point, double tolerance) {
    return Optional.empty();
  }
}
