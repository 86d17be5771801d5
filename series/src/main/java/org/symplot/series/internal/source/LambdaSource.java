package org.symplot.series.internal.source;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.symplot.numeric.kernel.Points;
import org.symplot.symbolic.Expr;

/** Functions in Java, which have no parameters. They are called from one thread at a time. */
record LambdaSource(List<String> variables, List<ToDoubleFunction<double[]>> functions)
    implements Definition, OpaqueSource {
  @Override
  public int outputs() {
    return functions.size();
  }

  @Override
  public Set<String> parameters() {
    return Set.of();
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
  public boolean isSlow() {
    return false;
  }

  @Override
  public String explainGap(double[] point, String where) {
    return "The function returns NaN or infinity "
        + where
        + ", which leaves a gap. Narrow the range if that is not meant.";
  }
}
