package org.symplot.series;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.source.Definition;
import org.symplot.symbolic.Expr;

/** The coordinates and sizes of a shape or an annotation, which may depend on parameters. */
record Numbers(List<Expr> formulas, Definition definition) {
  static Numbers of(List<Expr> formulas, Expr... more) {
    List<Expr> all = Stream.concat(formulas.stream(), Stream.of(more)).toList();
    return new Numbers(all, Definition.of(all));
  }

  static Expr finite(double value) {
    if (!Double.isFinite(value)) {
      throw new InputException(value + " cannot be a coordinate or a size. Give a finite number.");
    }
    return Expr.number(value);
  }

  /**
   * The layer that is drawn from the values. If one is not real there is a warning in its place, so
   * that a parameter may pass through such values.
   */
  Layer layer(View view, String what, Function<double[], Layer> draw) {
    double[] values = definition.numbers(view.parameters());
    for (int k = 0; k < values.length; k++) {
      if (!Double.isFinite(values[k])) {
        String warning =
            ("The "
                    + what
                    + " is not drawn, because "
                    + formulas.get(k)
                    + " has no finite real value. ")
                + "Change the formula or its parameters.";
        return Layer.of().withWarnings(List.of(warning));
      }
    }
    return draw.apply(values);
  }
}
