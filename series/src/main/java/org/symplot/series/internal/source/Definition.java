package org.symplot.series.internal.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.symplot.mark.Label;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.tree.Names;

/**
 * Real functions of some named variables, as the user gave them. Any other name in a formula is a
 * parameter. A definition is compiled once, however often it is bound to values.
 */
public sealed interface Definition permits Formulas, LambdaSource, Composition {
  /** Formulas. Without variables they are numbers that may depend on parameters. */
  static Definition of(List<Expr> formulas, String... variables) {
    return new Formulas(List.copyOf(formulas), List.of(variables), List.copyOf(formulas));
  }

  /** Java functions of one variable. */
  static Definition ofLambdas(String variable, DoubleUnaryOperator... functions) {
    List<ToDoubleFunction<double[]>> all = new ArrayList<>();
    Arrays.stream(functions).forEach(f -> all.add(p -> f.applyAsDouble(p[0])));
    return ofLambdas(List.of(variable), all);
  }

  /** Java functions of two variables. */
  static Definition ofLambdas(String first, String second, DoubleBinaryOperator... functions) {
    List<ToDoubleFunction<double[]>> all = new ArrayList<>();
    Arrays.stream(functions).forEach(f -> all.add(p -> f.applyAsDouble(p[0], p[1])));
    return ofLambdas(List.of(first, second), all);
  }

  /** Java functions of a point, which they must not keep or change. */
  static Definition ofLambdas(List<String> variables, List<ToDoubleFunction<double[]>> functions) {
    return new LambdaSource(List.copyOf(variables), List.copyOf(functions));
  }

  /**
   * A formula in which a, b, c and so on stand for the arguments: {@code fill("a*cos(b)", r, t)}.
   * The template's own i is the imaginary unit, whatever the arguments' variables are called.
   */
  static Expr fill(String template, Expr... arguments) {
    Map<String, Expr> values = new HashMap<>();
    for (int k = 0; k < arguments.length; k++) {
      values.put(Character.toString('a' + k), arguments[k]);
    }
    return Trees.expr(Names.withConstants(Trees.term(Expr.parse(template)), values.keySet()))
        .substitute(values);
  }

  /** The names of the variables. */
  List<String> variables();

  /** The number of functions. */
  int outputs();

  /** The other names, with those such as e that mean a constant unless they are given a value. */
  Set<String> parameters();

  /** The name in legends: the formula, a tuple of them, or none for lambdas. */
  default Label label() {
    return Label.NONE;
  }

  /** The formulas, unless a lambda takes part. */
  default Optional<List<Expr>> formulas() {
    return Optional.empty();
  }

  /**
   * Formulas of these functions, such as the coordinates of a polar curve. The label and the
   * explanations of gaps stay those of these functions.
   *
   * @param outer makes the new outputs from the present ones; it may use variables and parameters
   * @param moreVariables follow the present ones
   */
  Definition then(UnaryOperator<List<Expr>> outer, String... moreVariables);

  /**
   * With values for the parameters. Values of other names are ignored.
   *
   * @throws org.symplot.numeric.InputException if a parameter has no value
   */
  Source bind(Map<String, Double> values);

  /** The values of a definition without variables. */
  default double[] numbers(Map<String, Double> values) {
    return Arrays.stream(bind(values).at()).mapToDouble(output -> output[0]).toArray();
  }
}
