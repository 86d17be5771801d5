package org.symplot.series.internal.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.source.Source;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;

/**
 * A function of two variables that can be asked for one point at a time. Root finding does so
 * millions of times, and a kernel answers ten times as fast as a {@link Source}.
 */
public final class PlaneFunction {
  private final Definition definition;
  private final Map<List<String>, Kernel> kernels = new ConcurrentHashMap<>();

  public PlaneFunction(Definition definition) {
    this.definition = definition;
  }

  public Definition definition() {
    return definition;
  }

  /** Whether it has a power such as x^(2/3), which one may expect to be real for a negative x. */
  boolean hasOddRoot() {
    Predicate<Term> oddRoot =
        term ->
            term instanceof Call power
                && power.is(Fn.POWER)
                && power.arg(1) instanceof Num exponent
                && !exponent.isInteger()
                && exponent.denominator().testBit(0);
    return definition.formulas().stream()
        .anyMatch(formulas -> Names.contains(Trees.term(formulas.get(0)), oddRoot));
  }

  /** With values for its parameters, over two ranges. */
  public Field over(Span x, Span y, Map<String, Double> values) {
    Source source = definition.bind(values);
    if (definition.formulas().isEmpty()) {
      return new Field(source, (a, b) -> source.at(new double[] {a}, new double[] {b})[0][0], x, y);
    }
    List<String> inputs = new ArrayList<>(definition.variables());
    definition.parameters().stream().filter(values::containsKey).forEach(inputs::add);
    Expr formula = definition.formulas().orElseThrow().get(0);
    Kernel kernel =
        kernels.computeIfAbsent(inputs, names -> formula.lambdify(names.toArray(String[]::new)));
    double[] point = inputs.stream().mapToDouble(name -> values.getOrDefault(name, 0.0)).toArray();
    DoubleBinaryOperator pointwise =
        (a, b) -> {
          double[] own = point.clone();
          own[0] = a;
          own[1] = b;
          return kernel.at(own);
        };
    return new Field(source, pointwise, x, y);
  }
}
