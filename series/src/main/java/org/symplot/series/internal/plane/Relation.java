package org.symplot.series.internal.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.series.internal.source.Definition;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** Equations and inequalities in two variables, as a condition on the signs of functions. */
public final class Relation {
  private final List<PlaneFunction> functions;
  private final Condition condition;
  private final boolean predicate;

  private Relation(List<PlaneFunction> functions, Condition condition, boolean predicate) {
    this.functions = functions;
    this.condition = condition;
    this.predicate = predicate;
  }

  /** Comparisons joined by and, or and not. Any other formula is set equal to zero. */
  public static Relation of(Expr formula, String x, String y) {
    List<List<Term>> sides = new ArrayList<>();
    Condition condition = read(Trees.term(formula), false, sides);
    return new Relation(
        sides.stream().map(pair -> difference(pair.get(0), pair.get(1), x, y)).toList(),
        condition,
        false);
  }

  /** Where a function is zero. */
  public static Relation zerosOf(Definition function) {
    return new Relation(
        List.of(new PlaneFunction(function)), new Condition.Comparison(0, Sign.ZERO), false);
  }

  /** Where a function that is 1 for true and -1 for false is true. */
  public static Relation truthOf(Definition indicator) {
    return new Relation(
        List.of(new PlaneFunction(indicator)), new Condition.Comparison(0, Sign.POSITIVE), true);
  }

  /** The condition that a term states. The two sides of each of its comparisons join the list. */
  public static Condition read(Term term, boolean negated, List<List<Term>> sides) {
    List<Term> pair = List.of(term, Terms.number(0));
    int accepted = Sign.ZERO;
    if (term instanceof Call call && call.head() instanceof Fn head && head.isCondition()) {
      if (head == Fn.NOT) {
        return read(call.arg(0), !negated, sides);
      }
      if (!head.isComparison()) {
        List<Condition> parts = new ArrayList<>();
        call.args().forEach(part -> parts.add(read(part, negated, sides)));
        return new Condition.Junction((head == Fn.AND) != negated, List.copyOf(parts));
      }
      pair = call.args();
      accepted =
          switch (head) {
            case LESS -> Sign.NEGATIVE;
            case LESS_EQUAL -> Sign.NEGATIVE | Sign.ZERO;
            case GREATER -> Sign.POSITIVE;
            case GREATER_EQUAL -> Sign.POSITIVE | Sign.ZERO;
            case NOT_EQUAL -> Sign.NEGATIVE | Sign.POSITIVE;
            default -> Sign.ZERO;
          };
    }
    if (!sides.contains(pair)) {
      sides.add(pair);
    }
    return new Condition.Comparison(
        sides.indexOf(pair), negated ? Sign.REAL & ~accepted : accepted);
  }

  /**
   * The left side less the right. Two sides that are not real can have a real difference, as log(x)
   * and log(y) have for negative x and y, so one goes through max, which takes real numbers only.
   */
  private static PlaneFunction difference(Term left, Term right, String x, String y) {
    Definition plain = Definition.of(List.of(Trees.expr(Terms.minus(left, right))), x, y);
    if (!(left instanceof Call && right instanceof Call)) {
      return new PlaneFunction(plain);
    }
    Expr real = Trees.expr(Terms.minus(Fn.MAX.of(left, left), right));
    return new PlaneFunction(plain.then(ignored -> List.of(real)));
  }

  /** The functions whose signs are compared. */
  public List<PlaneFunction> functions() {
    return functions;
  }

  /** Whether a curve is to be expected, and not a region. */
  public boolean isEquation() {
    return condition.isEquation();
  }

  /** The warnings of the fields. That a function has a limited domain is no news as a rule. */
  public List<String> warnings(List<Field> fields) {
    return IntStream.range(0, fields.size())
        .mapToObj(k -> fields.get(k).warnings(functions.get(k).hasOddRoot()))
        .flatMap(List::stream)
        .toList();
  }

  /** The points where it holds, given a field for each of the {@link #functions}. */
  public Drawing solve(List<Field> fields, Effort effort) {
    return new Tracer(new Locus(fields, 0, condition, predicate), effort).trace();
  }
}
