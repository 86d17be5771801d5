package org.symplot.series.internal.source;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.symplot.mark.Label;
import org.symplot.numeric.kernel.Points;
import org.symplot.symbolic.Expr;

/** Functions in Java, which have no parameters. They are called from one thread at a time. */
record LambdaSource(List<String> variables, List<ToDoubleFunction<double[]>> functions)
    implements Definition, Source {
  @Override
  public int outputs() {
    return functions.size();
  }

  @Override
  public Set<String> parameters() {
    return Set.of();
  }

  @Override
  public Label label() {
    return Label.NONE;
  }

  @Override
  public Optional<List<Expr>> formulas() {
    return Optional.empty();
  }

  @Override
  public Definition then(UnaryOperator<List<Expr>> outer, String... moreVariables) {
    return Composition.of(this, outer, List.of(moreVariables));
  }

  @Override
  public Source bind(Map<String, Double> values) {
    return this;
  }

  @Override
  public double[][] at(double[]... columns) {
    double[][] values = new double[outputs()][Points.columns(columns).size()];
    double[] point = new double[columns.length];
    for (int k = 0; k < values[0].length; k++) {
      for (int i = 0; i < point.length; i++) {
        point[i] = columns[i][columns[i].length == 1 ? 0 : k];
      }
      for (int output = 0; output < values.length; output++) {
        values[output][k] = functions.get(output).applyAsDouble(point);
      }
    }
    return values;
  }

  @Override
  public double[][] grid(double[]... axes) {
    return at(columns(axes));
  }

  /** The points of a grid, with the first axis fastest. */
  static double[][] columns(double[]... axes) {
    double[][] columns = new double[axes.length][Points.grid(axes).size()];
    int stride = 1;
    for (int i = 0; i < axes.length; i++) {
      double[] axis = axes[i];
      int repeats = stride;
      Arrays.setAll(columns[i], k -> axis[k / repeats % axis.length]);
      stride *= axis.length;
    }
    return columns;
  }

  @Override
  public Optional<Boxes> intervals() {
    return Optional.empty();
  }

  @Override
  public boolean isThreadSafe() {
    return false;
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
