package org.symplot.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.symplot.figure.Channel;
import org.symplot.figure.View;
import org.symplot.numeric.InputException;
import org.symplot.scene.Scale;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.Value;

/** A variable and the finite interval that it runs over, whose ends may depend on parameters. */
public final class Range {
  private static final double DEFAULT_REACH = 10;

  /** The ends are the numbers of this, unless they are formulas. */
  private final Span span;

  private final @Nullable Definition ends;

  private Range(Span span, @Nullable Definition ends) {
    this.span = span;
    this.ends = ends;
  }

  /** From low to high, which must be finite and increasing. */
  public static Range of(String variable, double low, double high) {
    return new Range(checked(new Span(name(variable), low, high, false)), null);
  }

  /**
   * With ends that are formulas, such as {@code 2pi}. Their variables are parameters, which get
   * their values from {@link org.symplot.figure.Figure#with(String, double)}.
   */
  public static Range of(String variable, Expr low, Expr high) {
    if (low.variables().isEmpty() && high.variables().isEmpty()) {
      return of(variable, end(low), end(high));
    }
    Span unknown = new Span(name(variable), Double.NaN, Double.NaN, false);
    return new Range(unknown, Definition.of(List.of(low, high)));
  }

  /**
   * The ranges of a plot of these formulas: those given, and -10..10 for the rest. A missing range
   * goes to the variable with the usual name for its place, or else to another that has no range.
   *
   * @param usual a name for each range that the plot needs, such as x and y
   * @throws InputException if there are too many, or it is not clear which variable is meant
   */
  public static List<Range> complete(List<Expr> formulas, List<Range> given, String... usual) {
    requireAtMost(usual.length, given.toArray(Range[]::new));
    List<String> taken = given.stream().map(Range::variable).toList();
    List<String> free = new ArrayList<>();
    formulas.stream()
        .flatMap(formula -> formula.variables().stream())
        .distinct()
        .filter(name -> !taken.contains(name))
        .sorted(Comparator.naturalOrder())
        .forEach(free::add);
    List<String> places = new ArrayList<>(List.of(usual));
    places.removeAll(taken);
    List<Range> unusual = new ArrayList<>(given);
    unusual.removeIf(range -> List.of(usual).contains(range.variable()));
    if (given.size() == usual.length) {
      return List.copyOf(given);
    }
    free.removeAll(places);
    List<String> open =
        places.stream()
            .filter(name -> formulas.stream().noneMatch(f -> f.variables().contains(name)))
            .toList();
    if (open.size() > unusual.size() && free.size() > open.size() - unusual.size()) {
      throw new InputException(
          ("It is not clear which of " + String.join(", ", free) + " to plot over. ")
              + ("Give a range, such as " + free.get(0) + " from -10 to 10."));
    }
    List<Range> ranges = new ArrayList<>();
    for (String name : usual) {
      if (taken.contains(name)) {
        ranges.add(given.get(taken.indexOf(name)));
      } else if (!unusual.isEmpty() && (open.contains(name) || open.size() < unusual.size())) {
        ranges.add(unusual.remove(0));
      } else {
        String variable = open.contains(name) && !free.isEmpty() ? free.remove(0) : name;
        ranges.add(of(variable, -DEFAULT_REACH, DEFAULT_REACH));
      }
    }
    return List.copyOf(ranges);
  }

  static void requireAtMost(int count, Range... given) {
    if (given.length > count) {
      throw new InputException(
          "This plot takes "
              + count
              + " ranges, but was given "
              + given.length
              + ". Leave out the others.");
    }
  }

  /**
   * The same range, sampled in equal ratios. An axis that shows its variable is logarithmic unless
   * the figure says otherwise. Both ends must be positive.
   */
  public Range logarithmic() {
    Span changed = new Span(span.variable(), span.low(), span.high(), true);
    return new Range(ends == null ? checked(changed) : changed, ends);
  }

  /** The variable's name. */
  public String variable() {
    return span.variable();
  }

  /** The lower end, if the ends have no parameters. */
  public double low() {
    return span(Map.of()).low();
  }

  /** The upper end, if the ends have no parameters. */
  public double high() {
    return span(Map.of()).high();
  }

  /** Whether even steps are equal ratios. */
  public boolean isLogarithmic() {
    return span.logarithmic();
  }

  Set<String> parameters() {
    return ends == null ? Set.of() : ends.parameters();
  }

  /** So many evenly spaced values from end to end, for a range whose ends are numbers. */
  public double[] grid(int count) {
    Sampling.checkCounts(count);
    return span(Map.of()).grid(count);
  }

  /** The whole range, for a variable that is not an axis. */
  Span span(View view) {
    return span(view.parameters());
  }

  /** The whole range of a variable that runs along an axis, in the steps of that axis. */
  Span span(View view, Channel axis) {
    Span whole = span(view);
    return view.scale(axis) == Scale.LOG && whole.low() > 0
        ? new Span(whole.variable(), whole.low(), whole.high(), true)
        : whole;
  }

  /** The part of {@link #span(View, Channel)} that the figure's limits leave to be seen. */
  Span seen(View view, Channel axis) {
    Span whole = span(view, axis);
    Span part = view.limits(axis).map(whole::within).orElse(whole);
    return new Range(part, null).span(view, axis);
  }

  Span span(Map<String, Double> values) {
    if (ends == null) {
      return span;
    }
    for (Expr end : ends.formulas().orElseThrow()) {
      for (String name : end.variables()) {
        if (!values.containsKey(name)) {
          throw new InputException(
              ("The range " + this + " depends on '" + name + "', which has no value. ")
                  + "Give it one; an end cannot depend on a variable that has a range.");
        }
      }
    }
    double[] both = ends.numbers(values);
    return checked(new Span(span.variable(), both[0], both[1], span.logarithmic()));
  }

  private static String name(String variable) {
    return Expr.symbol(variable).toString();
  }

  private static double end(Expr end) {
    Value value = end.evaluate();
    if (!value.isReal()) {
      throw new InputException("A range cannot end at " + end + ". Give a real number.");
    }
    return value.re();
  }

  private static Span checked(Span span) {
    double low = span.low();
    double high = span.high();
    Range range = new Range(span, null);
    if (!Double.isFinite(high - low) || low >= high) {
      throw new InputException(
          "The range " + range + " cannot be used. Give two finite ends, the lower one first.");
    }
    if (high - low < 64 * Math.ulp(Math.max(Math.abs(low), Math.abs(high)))) {
      throw new InputException(
          "The ends of "
              + range
              + " differ only by rounding. Shift the variable or widen the range.");
    }
    if (span.logarithmic() && low <= 0) {
      throw new InputException(
          "The range " + range + " cannot be logarithmic. Give it two positive ends.");
    }
    return span;
  }

  /** As on the command line: {@code x=-3..3}. */
  @Override
  public String toString() {
    if (ends == null) {
      return variable() + "=" + number(span.low()) + ".." + number(span.high());
    }
    List<Expr> both = ends.formulas().orElseThrow();
    return variable() + "=" + both.get(0) + ".." + both.get(1);
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "nan" : Expr.number(value).toString();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Range range
        && isLogarithmic() == range.isLogarithmic()
        && toString().equals(range.toString());
  }

  @Override
  public int hashCode() {
    return Objects.hash(toString(), isLogarithmic());
  }
}
