package org.symplot.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.uncertainty.MonteCarlo;
import org.symplot.numeric.uncertainty.Tolerances;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.Value;
import org.symplot.symbolic.lti.TransferFunction;

/** The values from {@code --set}, and the reading of formulas, systems and numbers with them. */
sealed class Assignments permits Inputs {
  static final Pattern ASSIGNMENT =
      Pattern.compile("\\s*(\\p{L}[\\p{L}\\p{N}_]*)\\s*=(?!=)(.*)", Pattern.DOTALL);

  private static final Pattern CONSTRUCT =
      Pattern.compile("(?i)\\b(feedback|series|parallel|ss|tf|zpk)\\s*\\(");

  private final Map<String, Expr> values = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private Tolerances tolerances = Tolerances.NONE;

  Assignments(List<String> settings) {
    settings.forEach(this::set);
  }

  private void set(String setting) {
    Matcher assignment = ASSIGNMENT.matcher(setting);
    if (!assignment.matches()) {
      throw new InputException("'--set " + setting + "' gives no value. Write it as --set a=1.5.");
    }
    String name = Expr.symbol(assignment.group(1)).toString();
    if (Uncertainties.isIn(assignment.group(2)) && !values.containsKey(name)) {
      tolerances = Uncertainties.add(tolerances, name, assignment.group(2), this::number);
      return;
    }
    Expr value = read(assignment.group(2));
    if (values.containsKey(name)
        || tolerances.names().contains(name)
        || value.variables().contains(name)) {
      throw new InputException(
          "'" + name + "' is given twice, or in terms of itself. Give it one value.");
    }
    values.replaceAll((other, earlier) -> substitute(earlier, Map.of(name, value)));
    values.put(name, value);
  }

  /** Whether a name has been given a plain value. */
  boolean hasValue(String name) {
    return values.containsKey(name);
  }

  /** Reads a formula, with the values put in. */
  Expr read(String text) {
    return substitute(Expr.parse(text), values);
  }

  /** A formula with the values put in. */
  Expr valued(Expr formula) {
    return substitute(formula, values);
  }

  /** Reads a system, with the values put in. A sampling time makes it discrete. */
  TransferFunction system(String text, @Nullable String samplingTime) {
    TransferFunction system =
        samplingTime == null
            ? TransferFunction.parse(text)
            : TransferFunction.parse(text, TimeBase.sampled(number(samplingTime)));
    used.addAll(system.names());
    return values.isEmpty() ? system : system.substitute(values);
  }

  /** Reads a formula, or the formula of a system that is written with feedback, ss or the like. */
  Expr formulaOrSystem(String text) {
    return CONSTRUCT.matcher(text).find() ? system(text, null).toExpr() : read(text);
  }

  /** Reads a formula that must have a real value. */
  double number(String text) {
    Value value = read(text).evaluate();
    if (!value.isReal() || Double.isInfinite(value.re())) {
      throw new InputException("'" + text + "' is not a finite real number. Give one.");
    }
    return value.re();
  }

  /** Reads numbers, which may be formulas, that are separated by commas. */
  double[] numbers(String text) {
    // A comma within brackets belongs to a formula.
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int k = 0; k <= text.length(); k++) {
      char sign = k < text.length() ? text.charAt(k) : ',';
      depth += sign == '(' ? 1 : sign == ')' ? -1 : 0;
      if (sign == ',' && (depth == 0 || k == text.length())) {
        items.add(text.substring(start, k));
        start = k + 1;
      }
    }
    return items.stream().mapToDouble(this::number).toArray();
  }

  /** The same for an option that takes so many. */
  double[] numbers(String option, String text, int count, String example) {
    double[] numbers = numbers(text);
    if (numbers.length != count) {
      throw new InputException(
          "'"
              + option
              + " "
              + text
              + "' is not "
              + count
              + " numbers. Write it as "
              + example
              + ".");
    }
    return numbers;
  }

  /** The parameters that have an uncertainty, which stay in the formulas as names. */
  Tolerances tolerances() {
    return tolerances;
  }

  void propagateBy(MonteCarlo trials) {
    tolerances = tolerances.by(trials);
  }

  /** Names each value that nothing has used, since a slip in its name would go unnoticed. */
  List<String> warnings() {
    return Stream.concat(values.keySet().stream(), tolerances.names().stream())
        .filter(name -> !used.contains(name))
        .map(
            name ->
                "--set "
                    + name
                    + " has no effect, because no formula has that variable. Check its spelling, or write "
                    + name
                    + "*(...) if a product is meant.")
        .toList();
  }

  private Expr substitute(Expr expr, Map<String, Expr> known) {
    // Only a name that occurs makes a difference; variables() leaves out e, i and j.
    known.keySet().stream()
        .filter(name -> !expr.substitute(name, Expr.symbol(name + "_")).equals(expr))
        .forEach(used::add);
    used.addAll(expr.variables());
    return expr.substitute(known);
  }
}
