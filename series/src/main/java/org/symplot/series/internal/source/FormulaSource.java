package org.symplot.series.internal.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.Points;
import org.symplot.numeric.kernel.internal.Intervals;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.compile.Diagnosis;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;

/** Formulas with values for their parameters, which are the last inputs of the kernels. */
final class FormulaSource implements Source {
  private final Formulas formulas;
  private final List<String> parameters;
  private final double[] values;
  private final Kernel kernel;

  FormulaSource(Formulas formulas, List<String> parameters, double[] values) {
    this.formulas = formulas;
    this.parameters = parameters;
    this.values = values;
    this.kernel = kernel(formulas.variables());
  }

  @Override
  public List<String> variables() {
    return formulas.variables();
  }

  @Override
  public int outputs() {
    return formulas.outputs();
  }

  @Override
  public double[][] at(double[]... columns) {
    return kernel.real(Points.columns(withParameters(List.of(columns))));
  }

  @Override
  public double[][] grid(double[]... axes) {
    return kernel(reversed(variables())).real(gridOf(axes));
  }

  @Override
  public double[][] around(double[][] spare, double[][] columns, double[][] moved) {
    List<double[]> all = new ArrayList<>(List.of(columns));
    all.addAll(List.of(moved));
    formulas.kernelAround(kernel.inputs()).real(Points.columns(withParameters(all)), spare);
    return spare;
  }

  @Override
  public double[][] gridInto(double[][] spare, double[]... axes) {
    kernel(reversed(variables())).real(gridOf(axes), spare);
    return spare;
  }

  /** A kernel's last axis is its fastest. */
  private Points gridOf(double[][] axes) {
    return Points.grid(withParameters(reversed(List.of(axes))));
  }

  @Override
  public Optional<Boxes> intervals() {
    return Optional.of(new Boxes(Intervals.of(kernel).evaluator(), variables().size(), values));
  }

  @Override
  public boolean isThreadSafe() {
    return true;
  }

  @Override
  public boolean isSlow() {
    return formulas.all().stream().map(Trees::term).anyMatch(Diagnosis::usesFallback);
  }

  @Override
  public List<String> warnings() {
    return formulas.written().stream()
        .map(Trees::term)
        .filter(term -> Names.contains(term, part -> part.is(Fn.DIRAC)))
        .map(
            term ->
                Examination.quote(term)
                    + " has a Dirac impulse, which is not drawn. Use a narrow pulse to show where it is.")
        .toList();
  }

  @Override
  public String explainGap(double[] point, String where) {
    List<Examination> drawn = examine(formulas.all(), point);
    // What the user wrote is to blame before anything that was derived from it.
    List<Examination> written = examine(formulas.written(), point);
    return Stream.concat(written.stream(), drawn.stream())
        .filter(Examination::isGap)
        .findFirst()
        .orElse(drawn.get(0))
        .explainGap(where);
  }

  @Override
  public Optional<String> checkRounding(double[] point, double tolerance) {
    return examine(formulas.all(), point).stream()
        .flatMap(each -> each.checkRounding(tolerance).stream())
        .findFirst();
  }

  private List<Examination> examine(List<Expr> which, double[] point) {
    double[] all = DoubleStream.concat(Arrays.stream(point), Arrays.stream(values)).toArray();
    return which.stream()
        .filter(formula -> kernel.inputs().containsAll(formula.variables()))
        .map(formula -> new Examination(formula, kernel.inputs(), all, point.length))
        .toList();
  }

  private Kernel kernel(List<String> variables) {
    return formulas.kernel(Stream.concat(variables.stream(), parameters.stream()).toList());
  }

  private double[][] withParameters(List<double[]> columns) {
    return Stream.concat(columns.stream(), Arrays.stream(values).mapToObj(v -> new double[] {v}))
        .toArray(double[][]::new);
  }

  private static <T> List<T> reversed(List<T> list) {
    List<T> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return copy;
  }
}
