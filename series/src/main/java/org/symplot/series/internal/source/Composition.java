package org.symplot.series.internal.source;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.symbolic.Expr;

/**
 * Formulas of the values of Java functions.
 *
 * @param outer has the functions' values as its first variables, and then this one's variables
 */
record Composition(LambdaSource inner, Definition outer) implements Definition {
  static Composition of(
      LambdaSource inner, UnaryOperator<List<Expr>> outer, List<String> moreVariables) {
    List<String> values =
        IntStream.range(0, inner.outputs()).mapToObj(k -> "lambda_output_" + k).toList();
    String[] names =
        Stream.of(values, inner.variables(), moreVariables)
            .flatMap(List::stream)
            .toArray(String[]::new);
    return new Composition(
        inner, Definition.of(outer.apply(values.stream().map(Expr::symbol).toList()), names));
  }

  @Override
  public List<String> variables() {
    return outer.variables().subList(inner.outputs(), outer.variables().size());
  }

  @Override
  public int outputs() {
    return outer.outputs();
  }

  @Override
  public Set<String> parameters() {
    return outer.parameters();
  }

  @Override
  public Definition then(UnaryOperator<List<Expr>> next, String... moreVariables) {
    return new Composition(inner, outer.then(next, moreVariables));
  }

  @Override
  public Source bind(Map<String, Double> values) {
    return new Bound(inner, outer.bind(values), variables());
  }

  /** The same with values for the parameters. */
  record Bound(Source inner, Source outer, List<String> variables) implements OpaqueSource {
    @Override
    public int outputs() {
      return outer.outputs();
    }

    @Override
    public double[][] at(double[]... columns) {
      double[][] values = inner.at(Arrays.copyOf(columns, inner.variables().size()));
      return outer.at(
          Stream.concat(Stream.of(values), Stream.of(columns)).toArray(double[][]::new));
    }

    @Override
    public boolean isSlow() {
      return outer.isSlow();
    }

    @Override
    public String explainGap(double[] point, String where) {
      return inner.explainGap(point, where);
    }
  }
}
