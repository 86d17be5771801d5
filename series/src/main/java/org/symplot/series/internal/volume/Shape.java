package org.symplot.series.internal.volume;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.plane.Condition;
import org.symplot.series.internal.plane.Condition.Comparison;
import org.symplot.series.internal.plane.Condition.Junction;
import org.symplot.series.internal.plane.Relation;
import org.symplot.series.internal.plane.Sign;
import org.symplot.series.internal.source.Definition;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.Trees;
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
  private final List<Expr> differences = new ArrayList<>();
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
      List<List<Term>> sides = new ArrayList<>();
      Condition condition = Relation.read(term, false, sides);
      sides.forEach(pair -> differences.add(Trees.expr(Terms.minus(pair.get(0), pair.get(1)))));
      add(condition, List.of());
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

  private void add(Condition condition, List<Sheet> restrictions) {
    if (!hasEquation(condition)) {
      atZero.add(solid(condition, restrictions));
      hasSolid = true;
    } else if (condition instanceof Comparison equation) {
      addEquation(Trees.term(differences.get(equation.function())), restrictions);
    } else if (condition instanceof Junction junction) {
      List<Condition> equations = junction.parts().stream().filter(Shape::hasEquation).toList();
      List<Condition> solids = junction.parts().stream().filter(p -> !hasEquation(p)).toList();
      if (!junction.all()) {
        equations.forEach(part -> add(part, restrictions));
        if (!solids.isEmpty()) {
          add(new Junction(false, solids), restrictions);
        }
      } else if (equations.size() == 1) {
        Stream<Sheet> more = solids.stream().map(part -> solid(part, List.of()));
        add(equations.get(0), Stream.concat(restrictions.stream(), more).toList());
      } else {
        throw new InputException(
            "Two equations joined by 'and' meet in a curve, not in a surface. Join them by 'or' to"
                + " see both surfaces.");
      }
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

  private Sheet solid(Condition condition, List<Sheet> restrictions) {
    List<Term> outputs = new ArrayList<>();
    Solid solid = belowZero(condition, outputs);
    kinked |= outputs.size() > 1;
    return new Sheet(define(outputs), solid, restrictions);
  }

  private Solid belowZero(Condition condition, List<Term> outputs) {
    if (condition instanceof Junction junction) {
      List<Solid> parts = junction.parts().stream().map(p -> belowZero(p, outputs)).toList();
      return new Solid.Joined(junction.all(), parts);
    }
    Comparison comparison = (Comparison) condition;
    int sides = comparison.accepted() & ~Sign.ZERO;
    if (sides != Sign.NEGATIVE && sides != Sign.POSITIVE) {
      throw new InputException(
          "'!=' holds on both sides of its surface, so it bounds no solid. Use =, < or > instead.");
    }
    Term difference = Trees.term(differences.get(comparison.function()));
    outputs.add(sides == Sign.NEGATIVE ? difference : Terms.negate(difference));
    return new Solid.Below(outputs.size() - 1, sides != comparison.accepted());
  }

  private Definition define(List<Term> terms) {
    List<Expr> formulas = terms.stream().map(Trees::expr).toList();
    return Definition.of(formulas, variables);
  }

  private static boolean hasEquation(Condition condition) {
    return condition instanceof Junction junction
        ? junction.parts().stream().anyMatch(Shape::hasEquation)
        : condition.isEquation();
  }
}
