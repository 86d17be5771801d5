package org.symplot.symbolic.internal.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;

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
    int exponent = value.precision() - value.scale() - 1;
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
    String bottom = join(below, "*", Binding.POWER);
    return below.isEmpty() ? top : top + "/" + (below.size() > 1 ? brackets(bottom) : bottom);
  }

  @Override
  String power(Term base, Term exponent) {
    return exponent.equals(Num.HALF)
        ? "sqrt(" + print(base) + ")"
        : print(base, Binding.ATOM) + "^" + print(exponent, Binding.ATOM);
  }

  @Override
  String function(Call call) {
    List<Term> args = call.args();
    if (call.is(Fn.LIST)) {
      return "[" + join(args, ", ", Binding.OR) + "]";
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
}
