package org.symplot.series.internal.plane;

import java.util.ArrayList;
import java.util.List;
import org.symplot.series.internal.source.Definition;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** Equations and inequalities in two variables, as a condition on the signs of functions. */
public final class Relation {
  private final List<Definition> functions;
  private final Condition condition;
  private final boolean predicate;

  private Relation(List<Definition> functions, Condition condition, boolean predicate) {
    this.functions = functions;
    this.condition = condition;
    this.predicate = predicate;
  }

  /** Comparisons joined by and, or and not. Any other formula is set equal to zero. */
  public static Relation of(Expr formula, String x, String y) {
    List<Expr> differences = new ArrayList<>();
    Condition condition = read(Trees.term(formula), false, differences);
    return new Relation(
        differences.stream().map(each -> Definition.of(List.of(each), x, y)).toList(),
        condition,
        false);
  }

  /** Where a function is zero. */
  public static Relation zerosOf(Definition function) {
    return new Relation(List.of(function), new Condition.Comparison(0, Sign.ZERO), false);
  }

  /** Where a function that is 1 for true and -1 for false is true. */
  public static Relation truthOf(Definition indicator) {
    return new Relation(List.of(indicator), new Condition.Comparison(0, Sign.POSITIVE), true);
  }

  private static Condition read(Term term, boolean negated, List<Expr> differences) {
    Term difference = term;
    int accepted = Sign.ZERO;
    if (term instanceof Call call && call.head() instanceof Fn head && head.isCondition()) {
      if (head == Fn.NOT) {
        return read(call.arg(0), !negated, differences);
      }
      if (!head.isComparison()) {
        List<Condition> parts = new ArrayList<>();
        call.args().forEach(part -> parts.add(read(part, negated, differences)));
        return new Condition.Junction((head == Fn.AND) != negated, List.copyOf(parts));
      }
      difference = Terms.minus(call.arg(0), call.arg(1));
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
    Expr function = Trees.expr(difference);
    if (!differences.contains(function)) {
      differences.add(function);
    }
    return new Condition.Comparison(
        differences.indexOf(function), negated ? Sign.REAL & ~accepted : accepted);
  }

  /** The functions whose signs are compared. */
  public List<Definition> functions() {
    return functions;
  }

  /** Whether a curve is to be expected, and not a region. */
  public boolean isEquation() {
    return condition.isEquation();
  }

  /** The points where it holds, given a field for each of the {@link #functions}. */
  public Drawing solve(List<Field> fields, Effort effort) {
    return new Tracer(new Locus(fields, 0, condition, predicate), effort).trace();
  }
}
