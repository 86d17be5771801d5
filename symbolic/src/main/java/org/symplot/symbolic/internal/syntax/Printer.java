package org.symplot.symbolic.internal.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** What the notations share: where brackets go, and how sums, signs and fractions are laid out. */
abstract sealed class Printer permits TextPrinter, LatexPrinter {
  /** How tightly a printed term holds together. */
  enum Binding {
    OR,
    AND,
    NOT,
    COMPARISON,
    SUM,
    PRODUCT,
    POWER,
    ATOM
  }

  /** A name for the imaginary unit that the term does not use for anything else. */
  private final Term imaginaryUnit;

  Printer(Term whole, List<String> unitNames) {
    imaginaryUnit =
        unitNames.stream()
            .filter(name -> !Names.contains(whole, new Sym(name)::equals))
            .<Term>map(Sym::new)
            .findFirst()
            .orElse(Terms.sqrt(Num.MINUS_ONE));
  }

  abstract String name(String name);

  abstract String constant(Const constant);

  abstract String decimal(BigDecimal value);

  abstract String operator(Fn operator);

  abstract String brackets(String inside);

  /** A product over a product. Either list may be empty, and numbers come first. */
  abstract String fraction(List<Term> above, List<Term> below);

  abstract String power(Term base, Term exponent);

  abstract String function(Call call);

  final String print(Term term) {
    if (term instanceof Sym sym) {
      return name(sym.name());
    }
    if (term instanceof Const constant) {
      return constant == Const.I ? print(imaginaryUnit) : constant(constant);
    }
    if (Terms.isNegated(term)) {
      return "-" + print(Terms.negate(term), Binding.PRODUCT);
    }
    if (term instanceof Num num) {
      if (num.decimal()) {
        BigDecimal exact =
            new BigDecimal(num.numerator()).divide(new BigDecimal(num.denominator()));
        return decimal(exact.stripTrailingZeros());
      }
      return num.isInteger() ? num.numerator().toString() : product(num);
    }
    Call call = (Call) term;
    if (call.is(Fn.TIMES) || Terms.isDivisor(call)) {
      return product(call);
    }
    if (!(call.head() instanceof Fn fn) || !fn.isOperator() || fn == Fn.LIST) {
      return function(call);
    }
    return switch (fn) {
      case PLUS -> sum(call);
      case POWER -> power(call.arg(0), call.arg(1));
      case NOT -> operator(fn) + " " + print(call.arg(0), Binding.NOT);
      default ->
          join(
              call.args(), " " + operator(fn) + " ", fn.isComparison() ? Binding.SUM : Binding.NOT);
    };
  }

  /** The term, in brackets if it holds together less tightly than its place needs. */
  final String print(Term term, Binding needed) {
    return binding(term).compareTo(needed) < 0 ? brackets(print(term)) : print(term);
  }

  final String join(List<Term> terms, String separator, Binding needed) {
    List<String> parts = new ArrayList<>();
    for (Term term : terms) {
      parts.add(print(term, needed));
    }
    return String.join(separator, parts);
  }

  Binding binding(Term term) {
    if (Terms.isNegated(term)) {
      return Binding.SUM;
    }
    if (term instanceof Num num) {
      return num.isInteger() || num.decimal() ? Binding.ATOM : Binding.PRODUCT;
    }
    return term instanceof Call call && call.head() instanceof Fn fn
        ? binding(fn, call)
        : Binding.ATOM;
  }

  private static Binding binding(Fn fn, Call call) {
    return switch (fn) {
      case OR -> Binding.OR;
      case AND -> Binding.AND;
      case NOT -> Binding.NOT;
      case PLUS -> Binding.SUM;
      case TIMES -> Binding.PRODUCT;
      case POWER ->
          Terms.isDivisor(call)
              ? Binding.PRODUCT
              : call.arg(1).equals(Num.HALF) ? Binding.ATOM : Binding.POWER;
      default -> fn.isComparison() ? Binding.COMPARISON : Binding.ATOM;
    };
  }

  private String sum(Call sum) {
    StringBuilder text = new StringBuilder(print(sum.arg(0), Binding.SUM));
    for (Term term : sum.args().subList(1, sum.args().size())) {
      boolean negated = Terms.isNegated(term);
      text.append(negated ? " - " : " + ");
      text.append(print(negated ? Terms.negate(term) : term, Binding.PRODUCT));
    }
    return text.toString();
  }

  private String product(Term product) {
    List<Term> above = new ArrayList<>();
    List<Term> below = new ArrayList<>();
    for (Term factor : Terms.operands(Fn.TIMES, product)) {
      if (factor instanceof Num num && !num.decimal()) {
        addUnlessOne(above, num.numerator());
        addUnlessOne(below, num.denominator());
      } else if (factor instanceof Call power && Terms.isDivisor(power)) {
        below.add(Terms.power(power.arg(0), Terms.negate(power.arg(1))));
      } else {
        above.add(factor);
      }
    }
    return fraction(above, below);
  }

  private static void addUnlessOne(List<Term> factors, BigInteger n) {
    if (!n.equals(BigInteger.ONE)) {
      factors.add(Num.of(new BigFraction(n)));
    }
  }

  /** Whether a decimal is shorter to read with an exponent. */
  static boolean wantsExponent(BigDecimal value) {
    int exponent = exponent(value);
    return exponent < -4 || value.scale() < -5;
  }

  /** The power of ten of the first digit. */
  static int exponent(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }
}
