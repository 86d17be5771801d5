package org.symplot.symbolic.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.Expr;

/**
 * Ordinary differential equations of any order, each solved for its highest derivative. Immutable.
 */
public final class Ode {
  private static final Pattern EQUATION =
      Pattern.compile("\\s*(\\p{L}[\\p{L}\\p{N}_]*)(['′]{1,9})\\s*=(.*)", Pattern.DOTALL);
  private static final Pattern PRIMED = Pattern.compile("(\\p{L}[\\p{L}\\p{N}_]*)(['′]+)");

  private final List<String> states;
  private final List<Expr> rates;

  private Ode(List<String> states, List<Expr> rates) {
    this.states = states;
    this.rates = rates;
  }

  /** Reads equations such as {@code x' = v} or {@code x'' = -x - 0.1x'}. */
  public static Ode parse(String... equations) {
    List<String> states = new ArrayList<>();
    List<Expr> rates = new ArrayList<>();
    for (String equation : equations) {
      Matcher parts = EQUATION.matcher(equation);
      if (!parts.matches() || states.contains(parts.group(1))) {
        throw new InputException(
            "'"
                + equation
                + "' does not give the derivative of a new variable. Write it as y' = ...");
      }
      int order = parts.group(2).length();
      for (int k = 0; k < order; k++) {
        String state = parts.group(1) + "'".repeat(k);
        states.add(state);
        rates.add(Expr.parse(plain(k + 1 < order ? state + "'" : parts.group(3))));
      }
    }
    if (states.isEmpty() || states.size() > 200) {
      throw new InputException("There are " + states.size() + " states. Give 1 to 200.");
    }
    return new Ode(List.copyOf(states), List.copyOf(rates));
  }

  /** With x' as a name that formulas allow. The space keeps a bracket from making it a function. */
  private static String plain(String text) {
    return PRIMED
        .matcher(text)
        .replaceAll(found -> found.group(1) + "_d" + found.group(2).length() + " ");
  }

  /** The variables and their lower derivatives, such as x and x'. */
  public List<String> states() {
    return states;
  }

  /** The name that each state has in the {@link #rates}. */
  public List<String> symbols() {
    return states.stream().map(state -> plain(state).strip()).toList();
  }

  /** The derivative of each state. */
  public List<Expr> rates() {
    return rates;
  }

  /**
   * With a number for a parameter.
   *
   * @throws InputException if the name is that of a state
   */
  public Ode with(String name, double value) {
    if (symbols().contains(name)) {
      throw new InputException(name + " is a state, not a parameter. Give its start to solve.");
    }
    return map(rate -> rate.with(name, value));
  }

  /** With each of the {@link #rates} changed. */
  public Ode map(UnaryOperator<Expr> change) {
    return new Ode(states, rates.stream().map(change).toList());
  }

  /** From the value of each state at one time to another time, which may be earlier. */
  public OdeSolution solve(String time, double from, double to, Map<String, Double> start) {
    if (!start.keySet().equals(Set.copyOf(states))
        || !start.values().stream().allMatch(Double::isFinite)) {
      throw new InputException(
          "The start has "
              + new TreeSet<>(start.keySet())
              + ". Give a finite value for each of "
              + states
              + ".");
    }
    if (from == to || !Double.isFinite(to - from) || states.contains(time)) {
      throw new InputException(
          "The range of "
              + time
              + " cannot be used. Give two different finite ends, for a variable that is no state.");
    }
    Equations equations =
        new Equations(
            rates, Stream.concat(symbols().stream(), Stream.of(time)).toList(), states.size());
    return new OdeSolution(
        equations,
        states,
        time,
        from,
        to,
        states.stream().mapToDouble(s -> start.getOrDefault(s, 0.0)).toArray());
  }

  /** The equations of first order, in the {@link #symbols}. */
  @Override
  public String toString() {
    return IntStream.range(0, states.size())
        .mapToObj(k -> symbols().get(k) + "' = " + rates.get(k))
        .collect(Collectors.joining(", "));
  }
}
