package org.symplot.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.symplot.figure.View;
import org.symplot.mark.Label;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.source.Definition;
import org.symplot.symbolic.Expr;

/** The quantity that colours a series. */
sealed interface Colouring {
  /** The names of the coordinates, unless a range's variable has taken one. */
  List<String> COORDINATES = List.of("x", "y", "z");

  static Colouring of(Expr formula, Label label) {
    return new ByFormula(formula, label, new ConcurrentHashMap<>());
  }

  static Colouring of(ToDoubleFunction<Sample> function) {
    return new ByLambda(function);
  }

  /** The name of the colour bar. */
  Label label();

  /** The names in it that are not coordinates. They may be the ranges' variables. */
  Set<String> names();

  /**
   * The value at each point.
   *
   * @param variables the ranges' variables
   * @param inputs a column of values for each of them
   * @param coordinates a column for x, for y, and in space for z
   */
  double[] values(View view, List<String> variables, double[][] inputs, double[][] coordinates);

  /** An expression in the ranges' variables, the coordinates and parameters. */
  record ByFormula(Expr formula, Label label, Map<List<String>, Definition> compiled)
      implements Colouring {
    @Override
    public Set<String> names() {
      return Definition.of(List.of(formula), COORDINATES.toArray(String[]::new)).parameters();
    }

    @Override
    public double[] values(
        View view, List<String> variables, double[][] inputs, double[][] coordinates) {
      List<String> names = new ArrayList<>(variables);
      List<double[]> columns = new ArrayList<>(List.of(inputs));
      for (int axis = 0; axis < coordinates.length; axis++) {
        if (!names.contains(COORDINATES.get(axis))) {
          names.add(COORDINATES.get(axis));
          columns.add(coordinates[axis]);
        }
      }
      Definition definition =
          compiled.computeIfAbsent(
              names, key -> Definition.of(List.of(formula), key.toArray(String[]::new)));
      return definition.bind(view.parameters()).at(columns.toArray(double[][]::new))[0];
    }
  }

  /** A Java function, which is not called at gaps. */
  record ByLambda(ToDoubleFunction<Sample> function) implements Colouring {
    @Override
    public Label label() {
      return Label.NONE;
    }

    @Override
    public Set<String> names() {
      return Set.of();
    }

    @Override
    public double[] values(
        View view, List<String> variables, double[][] inputs, double[][] coordinates) {
      double[] values = new double[coordinates[0].length];
      Arrays.setAll(
          values,
          index -> {
            Sample point = new Row(variables, List.of(inputs), List.of(coordinates), index);
            return Double.isNaN(point.x() + point.y() + point.z())
                ? Double.NaN
                : function.applyAsDouble(point);
          });
      return values;
    }
  }

  /** One row of the columns. */
  record Row(List<String> variables, List<double[]> inputs, List<double[]> coordinates, int index)
      implements Sample {
    @Override
    public double x() {
      return coordinates.get(0)[index];
    }

    @Override
    public double y() {
      return coordinates.get(1)[index];
    }

    @Override
    public double z() {
      return coordinates.size() > 2 ? coordinates.get(2)[index] : 0;
    }

    @Override
    public double get(String variable) {
      if (!variables.contains(variable)) {
        throw new InputException(
            "The series has no variable '" + variable + "'. Use one of " + variables + ".");
      }
      return inputs.get(variables.indexOf(variable))[index];
    }
  }
}
