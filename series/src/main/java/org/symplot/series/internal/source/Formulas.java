package org.symplot.series.internal.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.symplot.mark.Label;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.syntax.Spelling;
import org.symplot.symbolic.internal.tree.Names;

/** Formulas with the kernels that have been compiled for them. */
final class Formulas implements Definition {
  private final List<Expr> formulas;
  private final List<String> variables;
  private final List<Expr> written;
  private final Set<String> parameters = new LinkedHashSet<>();
  private final Map<List<String>, Kernel> kernels = new ConcurrentHashMap<>();

  private final Map<List<String>, Kernel> kernelsAround = new ConcurrentHashMap<>();

  /** With the user's own formulas, from which these were derived. */
  Formulas(List<Expr> formulas, List<String> variables, List<Expr> written) {
    for (String variable : variables) {
      if (variables.indexOf(variable) != variables.lastIndexOf(variable)) {
        throw new InputException(
            "'" + variable + "' is given twice. Give each range a variable of its own.");
      }
    }
    this.formulas = formulas;
    this.variables = variables;
    this.written = written;
    formulas.forEach(formula -> parameters.addAll(Names.free(Trees.term(formula))));
    variables.forEach(parameters::remove);
  }

  @Override
  public List<String> variables() {
    return variables;
  }

  @Override
  public int outputs() {
    return formulas.size();
  }

  @Override
  public Set<String> parameters() {
    return Collections.unmodifiableSet(parameters);
  }

  @Override
  public Label label() {
    return written.size() == 1
        ? Label.of(written.get(0).toString(), written.get(0).toLatex())
        : Label.of(tuple(Expr::toString, "(", ")"), tuple(Expr::toLatex, "\\left(", "\\right)"));
  }

  private String tuple(Function<Expr, String> print, String open, String close) {
    return written.stream().map(print).collect(Collectors.joining(", ", open, close));
  }

  @Override
  public Optional<List<Expr>> formulas() {
    return Optional.of(formulas);
  }

  @Override
  public Definition then(UnaryOperator<List<Expr>> outer, String... moreVariables) {
    return new Formulas(
        List.copyOf(outer.apply(formulas)),
        Stream.concat(variables.stream(), Stream.of(moreVariables)).toList(),
        written);
  }

  @Override
  public Source bind(Map<String, Double> values) {
    List<String> given = parameters.stream().filter(values::containsKey).toList();
    List<String> missing =
        parameters.stream()
            .filter(name -> !values.containsKey(name) && !Names.defaultsToConstant(name))
            .toList();
    if (!missing.isEmpty()) {
      List<String> known = new ArrayList<>(variables);
      values.keySet().stream().sorted().forEach(known::add);
      throw Spelling.noValue(missing, known);
    }
    return new FormulaSource(this, given, given.stream().mapToDouble(values::get).toArray());
  }

  List<Expr> all() {
    return formulas;
  }

  List<Expr> written() {
    return written;
  }

  Kernel kernel(List<String> inputs) {
    return kernels.computeIfAbsent(
        inputs, names -> Expr.lambdify(formulas, names.toArray(String[]::new)));
  }

  /**
   * The kernel for {@link Source#around}, in which what does not depend on the moved variable is
   * shared. The moved variables follow the variables, which are the first of the inputs.
   */
  Kernel kernelAround(List<String> inputs) {
    return kernelsAround.computeIfAbsent(
        inputs,
        given -> {
          List<String> names = new ArrayList<>(given);
          List<Expr> all = new ArrayList<>(formulas);
          for (int k = 0; k < variables.size(); k++) {
            int free = 0;
            while (names.contains("moved" + free)) {
              free++;
            }
            names.add(variables.size() + k, "moved" + free);
            Map<String, Expr> renaming = Map.of(variables.get(k), Expr.parse("moved" + free));
            formulas.forEach(formula -> all.add(formula.substitute(renaming)));
          }
          return Expr.lambdify(all, names.toArray(String[]::new));
        });
  }
}
