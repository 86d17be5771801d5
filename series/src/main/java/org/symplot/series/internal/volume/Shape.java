package org.symplot.series.internal.volume;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.source.Definition;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** What an implicit plot shows, as the sheets that are meshed one by one. It is compiled once. */
public final class Shape {
  private static final Set<Fn> KINKED =
      Set.of(Fn.ABS, Fn.MIN, Fn.MAX, Fn.PIECEWISE, Fn.MOD, Fn.FRAC);

  /** A {@link Field} whose parameters have no values yet. */
  private record Sheet(Definition definition, @Nullable Solid solid, List<Sheet> restrictions) {
    Field bind(Map<String, Double> values, double level) {
      List<Field> bound = restrictions.stream().map(sheet -> sheet.bind(values, 0)).toList();
      return new Field(definition.bind(values), solid, level, bound);
    }
  }

  private final String[] variables;
  private final List<Sheet> atZero = new ArrayList<>();
  private final List<Sheet> atOtherLevels = new ArrayList<>();
  private boolean hasSolid;
  private boolean kinked;

  /** An expression, an equation or a condition, or a Java function. */
  public Shape(Definition whole) {
    variables = whole.variables().toArray(String[]::new);
    if (whole.formulas().isEmpty()) {
      atZero.add(new Sheet(whole, null, List.of()));
      atOtherLevels.addAll(atZero);
      kinked = true;
    } else {
      Term term = Trees.term(whole.formulas().orElseThrow().get(0));
      kinked = Names.contains(term, part -> KINKED.stream().anyMatch(part::is));
      add(isCondition(term) ? term : Terms.call(Fn.EQUAL, List.of(term, Num.ZERO)), List.of());
    }
  }

  /** Whether it consists of equations, which other levels can stand in for. */
  public boolean hasLevels() {
    return !hasSolid;
  }

  boolean mayHaveCreases() {
    return kinked;
  }

  List<Field> fields(Map<String, Double> values, double level) {
    return (level == 0 ? atZero : atOtherLevels)
        .stream().map(sheet -> sheet.bind(values, level)).toList();
  }

  private void add(Term term, List<Sheet> restrictions) {
    if (!hasEquation(term)) {
      atZero.add(solid(term, restrictions));
      hasSolid = true;
    } else if (term instanceof Call call && call.is(Fn.EQUAL)) {
      addEquation(Terms.minus(call.arg(0), call.arg(1)), restrictions);
    } else if (term.is(Fn.OR)) {
      List<Term> parts = Terms.operands(Fn.OR, term);
      parts.stream().filter(Shape::hasEquation).forEach(part -> add(part, restrictions));
      List<Term> solids = parts.stream().filter(part -> !hasEquation(part)).toList();
      if (!solids.isEmpty()) {
        add(solids.size() == 1 ? solids.get(0) : Terms.call(Fn.OR, solids), restrictions);
      }
    } else {
      List<Term> parts = Terms.operands(Fn.AND, term);
      List<Term> equations = parts.stream().filter(Shape::hasEquation).toList();
      if (equations.size() > 1) {
        throw new InputException(
            "Two equations joined by 'and' meet in a curve, not in a surface. Join them by 'or' to"
                + " see both surfaces.");
      }
      Stream<Sheet> more =
          parts.stream().filter(p -> !hasEquation(p)).map(p -> solid(p, List.of()));
      add(equations.get(0), Stream.concat(restrictions.stream(), more).toList());
    }
  }

  private void addEquation(Term difference, List<Sheet> restrictions) {
    Sheet plain = new Sheet(define(List.of(difference)), null, restrictions);
    atOtherLevels.add(plain);
    List<Term> factors = Factors.changingSign(difference, List.of(variables));
    if (factors.equals(List.of(difference))) {
      atZero.add(plain);
      return;
    }
    for (Term factor : factors) {
      List<Sheet> all = new ArrayList<>(restrictions);
      for (Term other : Factors.without(difference, factor, List.of(variables))) {
        // Negative wherever the other factor has a real value.
        Term negative = Terms.call(Fn.MIN, List.of(other, Num.MINUS_ONE));
        all.add(new Sheet(define(List.of(negative)), new Solid.Below(0, false), List.of()));
      }
      atZero.add(new Sheet(define(List.of(factor)), null, all));
    }
  }

  private Sheet solid(Term condition, List<Sheet> restrictions) {
    List<Term> outputs = new ArrayList<>();
    Solid solid = solid(condition, false, outputs);
    kinked |= outputs.size() > 1;
    return new Sheet(define(outputs), solid, restrictions);
  }

  private static Solid solid(Term term, boolean negated, List<Term> outputs) {
    if (!(term instanceof Call call)
        || !isCondition(term)
        || call.is(Fn.EQUAL)
        || call.is(Fn.NOT_EQUAL)) {
      throw new InputException(
          Trees.expr(term) + " does not bound a solid here. Use <, <=, > or >= in its place.");
    }
    if (call.is(Fn.NOT)) {
      return solid(call.arg(0), !negated, outputs);
    }
    if (call.is(Fn.AND) || call.is(Fn.OR)) {
      List<Solid> parts = call.args().stream().map(part -> solid(part, negated, outputs)).toList();
      return new Solid.Joined(call.is(Fn.AND) != negated, parts);
    }
    boolean less = (call.is(Fn.LESS) || call.is(Fn.LESS_EQUAL)) != negated;
    outputs.add(Terms.minus(call.arg(less ? 0 : 1), call.arg(less ? 1 : 0)));
    boolean orEqual = (call.is(Fn.LESS_EQUAL) || call.is(Fn.GREATER_EQUAL)) != negated;
    return new Solid.Below(outputs.size() - 1, orEqual);
  }

  private Definition define(List<Term> terms) {
    List<Expr> formulas = terms.stream().map(Trees::expr).toList();
    return Definition.of(formulas, variables);
  }

  private static boolean hasEquation(Term term) {
    return term.is(Fn.EQUAL)
        || (term instanceof Call call
            && (call.is(Fn.AND) || call.is(Fn.OR))
            && call.args().stream().anyMatch(Shape::hasEquation));
  }

  private static boolean isCondition(Term term) {
    return Stream.of(
            Fn.LESS,
            Fn.LESS_EQUAL,
            Fn.GREATER,
            Fn.GREATER_EQUAL,
            Fn.EQUAL,
            Fn.NOT_EQUAL,
            Fn.AND,
            Fn.OR,
            Fn.NOT)
        .anyMatch(term::is);
  }
}
