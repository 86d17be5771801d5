package org.symplot.symbolic.internal.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** Plain text with explicit operators, which the parser reads back. */
public final class TextPrinter extends Printer {
  private TextPrinter(Term whole) {
    super(whole, List.of("I", "j", "i"));
  }

  public static String text(Term term) {
    return new TextPrinter(term).print(term);
  }

  @Override
  String name(String name) {
    return name;
  }

  @Override
  String constant(Const constant) {
    return constant == Const.PI ? "pi" : constant == Const.INFINITY ? "inf" : "nan";
  }

  @Override
  String decimal(BigDecimal value) {
    if (!wantsExponent(value)) {
      return value.toPlainString();
    }
    int exponent = exponent(value);
    return value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  @Override
  String operator(Fn operator) {
    return operator.text();
  }

  @Override
  String brackets(String inside) {
    return "(" + inside + ")";
  }

  @Override
  String fraction(List<Term> above, List<Term> below) {
    if (above.size() > 1
        && below.size() == 1
        && above.get(0) instanceof Num numerator
        && below.get(0) instanceof Num denominator
        && denominator.signum() > 0) {
      // 7/6*exp(-4*t) keeps the coefficient together.
      String rest = join(above.subList(1, above.size()), "*", Binding.POWER);
      return print(numerator) + "/" + print(denominator) + "*" + rest;
    }
    String top = above.isEmpty() ? "1" : join(above, "*", Binding.POWER);
    if (below.contains(Num.ZERO) || below.stream().anyMatch(Terms::isDivisor)) {
      // In one bracket 0 would absorb the other numbers, and 1/0 would change its place.
      return top + "/" + join(below, "/", Binding.POWER);
    }
    String bottom = join(below, "*", Binding.POWER);
    return below.isEmpty() ? top : top + "/" + (below.size() > 1 ? brackets(bottom) : bottom);
  }

  @Override
  String power(Term base, Term exponent) {
    if (exponent.equals(Num.HALF)) {
      return "sqrt(" + print(base) + ")";
    }
    // A variable named sin would read as the start of sin^2(x).
    boolean likeFunction =
        base instanceof Sym sym
            && FunctionNames.isFunction(sym.name())
            && !FunctionNames.isAlsoVariable(sym.name());
    return (likeFunction ? brackets(print(base)) : print(base, Binding.ATOM))
        + "^"
        + print(exponent, Binding.ATOM);
  }

  @Override
  String function(Call call) {
    List<Term> args = call.args();
    if (call.is(Fn.LIST)) {
      return list(args);
    }
    if (call.is(Fn.PIECEWISE)) {
      List<String> pieces = new ArrayList<>();
      for (int i = 0; i + 1 < args.size(); i += 2) {
        pieces.add(brackets(join(args.subList(i, i + 2), ", ", Binding.OR)));
      }
      Term otherwise = args.get(args.size() - 1);
      if (otherwise != Const.UNDEFINED) {
        pieces.add(print(otherwise));
      }
      return "piecewise(" + String.join(", ", pieces) + ")";
    }
    return call.head().text() + brackets(join(args, ", ", Binding.OR));
  }

  /** Outside a matrix, it takes a comma to tell a list of one item from the item. */
  private String list(List<Term> items) {
    if (!items.stream().allMatch(item -> item.is(Fn.LIST))) {
      return "[" + join(items, ", ", Binding.OR) + (items.size() == 1 ? ",]" : "]");
    }
    List<String> rows = new ArrayList<>();
    for (Term row : items) {
      rows.add("[" + join(Terms.operands(Fn.LIST, row), ", ", Binding.OR) + "]");
    }
    return "[" + String.join(", ", rows) + "]";
  }
}
