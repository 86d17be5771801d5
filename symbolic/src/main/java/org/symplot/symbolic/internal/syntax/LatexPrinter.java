package org.symplot.symbolic.internal.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** LaTeX for math mode. It needs nothing beyond amsmath. */
public final class LatexPrinter extends Printer {
  private LatexPrinter(Term whole) {
    super(whole, List.of("i", "j", "I"));
  }

  public static String latex(Term term) {
    return new LatexPrinter(term).print(term);
  }

  @Override
  String name(String name) {
    return LatexNames.variable(name);
  }

  @Override
  String constant(Const constant) {
    return constant == Const.PI
        ? "\\pi"
        : constant == Const.INFINITY ? "\\infty" : "\\text{undefined}";
  }

  @Override
  String decimal(BigDecimal value) {
    if (!wantsExponent(value)) {
      return value.toPlainString();
    }
    int exponent = exponent(value);
    String power = "10^{" + exponent + "}";
    return value.unscaledValue().equals(BigInteger.ONE)
        ? power
        : value.scaleByPowerOfTen(-exponent).toPlainString() + " \\cdot " + power;
  }

  @Override
  String operator(Fn operator) {
    return switch (operator) {
      case LESS_EQUAL -> "\\le";
      case GREATER_EQUAL -> "\\ge";
      case NOT_EQUAL -> "\\ne";
      case AND -> "\\wedge";
      case OR -> "\\vee";
      case NOT -> "\\neg";
      default -> operator.text();
    };
  }

  @Override
  String brackets(String inside) {
    return "\\left(" + inside + "\\right)";
  }

  @Override
  Binding binding(Term term) {
    if (term instanceof Call call && call.bindsIndex()) {
      return Binding.PRODUCT;
    }
    boolean raised =
        term.is(Fn.EXP)
            || term.is(Fn.FACTORIAL)
            || (term instanceof Num num
                && num.decimal()
                && num.signum() > 0
                && print(num).contains("^"));
    return raised ? Binding.POWER : super.binding(term);
  }

  @Override
  String fraction(List<Term> above, List<Term> below) {
    if (below.isEmpty()) {
      return factors(above, Binding.POWER);
    }
    int numbers = !above.isEmpty() && above.get(0) instanceof Num ? 1 : 0;
    List<Term> rest = above.subList(numbers, above.size());
    if (below.size() == 1
        && below.get(0) instanceof Num
        && rest.stream().anyMatch(Call.class::isInstance)) {
      String after = factors(rest, Binding.POWER);
      return fraction(above.subList(0, numbers), below) + separator(after) + after;
    }
    return "\\frac{" + level(above) + "}{" + level(below) + "}";
  }

  @Override
  String power(Term base, Term exponent) {
    return exponent.equals(Num.HALF)
        ? "\\sqrt{" + print(base) + "}"
        : print(base, Binding.ATOM) + "^{" + print(exponent) + "}";
  }

  @Override
  String function(Call call) {
    return call.head() instanceof Fn fn
        ? function(fn, call)
        : LatexNames.function(call.head()) + arguments(call.args());
  }

  private String function(Fn fn, Call call) {
    List<Term> args = call.args();
    return switch (fn) {
      case LIST -> "\\left[" + join(args, ", ", Binding.OR) + "\\right]";
      case EXP -> call.equals(Terms.E) ? "e" : "e^{" + print(args.get(0)) + "}";
      case CBRT -> "\\sqrt[3]{" + print(args.get(0)) + "}";
      case ABS -> "\\left|" + print(args.get(0)) + "\\right|";
      case FLOOR -> "\\left\\lfloor " + print(args.get(0)) + "\\right\\rfloor";
      case CEIL -> "\\left\\lceil " + print(args.get(0)) + "\\right\\rceil";
      case CONJ -> "\\overline{" + print(args.get(0)) + "}";
      case FACTORIAL -> print(args.get(0), Binding.ATOM) + "!";
      case PIECEWISE -> cases(args);
      case SUM, PRODUCT ->
          (fn == Fn.SUM ? "\\sum_{" : "\\prod_{")
              + (print(args.get(1)) + "=" + print(args.get(2)) + "}^{" + print(args.get(3)) + "} ")
              + print(args.get(0), Binding.PRODUCT);
      case DIRAC ->
          "\\delta"
              + (args.size() > 1 ? "^{(" + print(args.get(1)) + ")}" : "")
              + arguments(args.subList(0, 1));
      case BESSEL_J, BESSEL_Y, BESSEL_I, BESSEL_K, CHEBYSHEV_T, CHEBYSHEV_U, HERMITE ->
          indexed(fn, args, 1);
      case LEGENDRE, LAGUERRE, GEGENBAUER, JACOBI -> indexed(fn, args, args.size() - 1);
      case YNM -> indexed(fn, args, 2);
      default -> LatexNames.function(fn) + arguments(args);
    };
  }

  /** A family of functions: its first parameter goes below, and the others above. */
  private String indexed(Fn fn, List<Term> args, int parameters) {
    String upper = join(args.subList(1, parameters), ", ", Binding.OR);
    if (!upper.isEmpty()) {
      upper = fn == Fn.LEGENDRE || fn == Fn.YNM ? "^{" + upper + "}" : "^{(" + upper + ")}";
    }
    return LatexNames.function(fn)
        + ("_{" + print(args.get(0)) + "}" + upper)
        + arguments(args.subList(parameters, args.size()));
  }

  private String cases(List<Term> args) {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i + 1 < args.size(); i += 2) {
      rows.add(print(args.get(i)) + " & \\text{if } " + print(args.get(i + 1)));
    }
    Term otherwise = args.get(args.size() - 1);
    if (otherwise != Const.UNDEFINED) {
      rows.add(print(otherwise) + " & \\text{otherwise}");
    }
    return "\\begin{cases} " + String.join(" \\\\ ", rows) + " \\end{cases}";
  }

  private String arguments(List<Term> args) {
    return brackets(join(args, ", ", Binding.OR));
  }

  private String level(List<Term> factors) {
    return factors.isEmpty()
        ? "1"
        : factors(factors, factors.size() == 1 ? Binding.OR : Binding.POWER);
  }

  private String factors(List<Term> factors, Binding needed) {
    StringBuilder text = new StringBuilder();
    for (Term factor : factors) {
      String printed = print(factor, needed);
      text.append(text.isEmpty() ? "" : separator(printed)).append(printed);
    }
    return text.toString();
  }

  private static String separator(String nextFactor) {
    return Character.isDigit(nextFactor.charAt(0)) ? " \\cdot " : " ";
  }
}
