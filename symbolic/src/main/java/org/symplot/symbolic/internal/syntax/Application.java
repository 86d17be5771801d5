package org.symplot.symbolic.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.calculus.Derivative;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Foreign;
import org.symplot.symbolic.internal.tree.Head;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** A function's name with the arguments written after it, and the term that they stand for. */
record Application(Source source, Token name, List<Term> args) {
  Term term() {
    String written = name.text();
    if (args.size() == 1
        && FunctionNames.isAlsoVariable(written)
        && !FunctionNames.takesOne(written)
        && !args.get(0).is(Fn.LIST)) {
      return Terms.times(new Sym(written), args.get(0));
    }
    Term special = specialForm(FunctionNames.key(written));
    if (special != null) {
      return special;
    }
    Head head = FunctionNames.find(written, args.size());
    if (head == null && Shorthands.arity(written) > 0) {
      throw wrong(
          "takes "
              + (Shorthands.arity(written) == 1 ? "1 argument" : "2 arguments")
              + ", not "
              + args.size());
    }
    if (head == null) {
      throw wrong("takes " + FunctionNames.describeArity(written) + ", not " + args.size());
    }
    return Terms.call(head, args);
  }

  /** The calls that are not a function of just the arguments as written; otherwise null. */
  private @Nullable Term specialForm(String lower) {
    boolean two = args.size() == 2;
    return switch (lower) {
      case "sqrt" -> Terms.sqrt(exactly(1, "sqrt(x)").get(0));
      case "pow", "power" -> Terms.call(Fn.POWER, exactly(2, "pow(base, exponent)"));
      case "root" -> Terms.power(exactly(2, "root(x, n)").get(0), Terms.reciprocal(args.get(1)));
      case "rational" -> Terms.divide(exactly(2, "Rational(p, q)").get(0), args.get(1));
      case "eq" -> Terms.call(Fn.EQUAL, exactly(2, "Eq(left, right)"));
      case "ne" -> Terms.call(Fn.NOT_EQUAL, exactly(2, "Ne(left, right)"));
      case "if", "where" ->
          Fn.PIECEWISE.of(exactly(3, "if(test, then, else)").get(1), args.get(0), args.get(2));
      case "unitstep" -> Fn.HEAVISIDE.of(exactly(1, "UnitStep(x)").get(0), Num.ONE);
      case "log", "ln" -> two ? logarithm() : null;
      case "atan", "arctan" -> two ? angle() : null;
      case "lambertw" -> two ? lambert() : null;
      case "piecewise" -> piecewise();
      case "hyper", "hypergeometricpfq" -> args.size() == 3 ? hypergeometric() : null;
      case "min", "max" ->
          args.size() == 1 && args.get(0) instanceof Call list && list.is(Fn.LIST)
              ? new Application(source, name, list.args()).term()
              : null;
      case "sum", "summation", "symsum" -> loop(Fn.SUM);
      case "product", "prod" -> loop(Fn.PRODUCT);
      case "diff", "derivative", "d" -> derivative();
      default -> Shorthands.expand(lower, args);
    };
  }

  private Term logarithm() {
    if (Character.isUpperCase(name.text().charAt(0)) || source.text().startsWith("[", name.end())) {
      throw reversedInSymja("log(x, base)");
    }
    Term x = args.get(0);
    Term base = args.get(1);
    if (base.equals(Num.of(10)) || base.equals(Num.of(2))) {
      return (base.equals(Num.of(2)) ? Fn.LOG2 : Fn.LOG10).of(x);
    }
    return Terms.divide(Fn.LOG.of(x), Fn.LOG.of(base));
  }

  private Term angle() {
    throw reversedInSymja("atan2(y, x)");
  }

  /** SymPy and SciPy put the branch last and MATLAB puts it first, so look which one it is. */
  private Term lambert() {
    boolean first = args.get(0) instanceof Num k && k.isInteger();
    boolean second = args.get(1) instanceof Num k && k.isInteger();
    boolean principalFirst = args.get(0).equals(Num.ZERO);
    List<Term> branchFirst =
        (first && !second) || principalFirst ? args : List.of(args.get(1), args.get(0));
    return Terms.call(new Foreign("ProductLog"), branchFirst);
  }

  /** Brackets around one item only group it, but here they hold a list. */
  private Term hypergeometric() {
    Term above = Terms.call(Fn.LIST, Terms.operands(Fn.LIST, args.get(0)));
    Term below = Terms.call(Fn.LIST, Terms.operands(Fn.LIST, args.get(1)));
    return Terms.call(new Foreign("HypergeometricPFQ"), List.of(above, below, args.get(2)));
  }

  private Term piecewise() {
    List<Term> pieces = new ArrayList<>(args);
    if (pieces.get(0) instanceof Call list
        && list.is(Fn.LIST)
        && !list.args().isEmpty()
        && list.arg(0).is(Fn.LIST)) {
      pieces.remove(0);
      pieces.addAll(0, list.args());
    }
    Term otherwise = Const.UNDEFINED;
    if (!pieces.get(pieces.size() - 1).is(Fn.LIST)) {
      otherwise = pieces.remove(pieces.size() - 1);
    }
    List<Term> flat = new ArrayList<>();
    for (Term piece : pieces) {
      List<Term> pair = Terms.operands(Fn.LIST, piece);
      if (pair.size() != 2) {
        throw wrong("is written piecewise((value, test), ..., otherwise)");
      }
      flat.addAll(pair);
    }
    flat.add(otherwise);
    return flat.size() == 1 ? otherwise : Terms.call(Fn.PIECEWISE, flat);
  }

  private Term loop(Fn fn) {
    List<Term> flat = new ArrayList<>(args);
    if (flat.size() == 2) {
      flat.addAll(Terms.operands(Fn.LIST, flat.remove(1)));
    }
    if (flat.size() != 4 || !(flat.get(1) instanceof Sym)) {
      throw wrong("is written " + fn.text() + "(f, n, from, to), where n is a name");
    }
    return Terms.call(fn, flat);
  }

  /** Takes diff(f, x), diff(f, x, 2), diff(f, x, y) and D(f, {x, 2}). */
  private Term derivative() {
    List<Term> steps = new ArrayList<>();
    args.subList(1, args.size()).forEach(arg -> steps.addAll(Terms.operands(Fn.LIST, arg)));
    Term result = args.get(0);
    int at = 0;
    do {
      if (at == steps.size() || !(steps.get(at++) instanceof Sym variable)) {
        throw wrong("is written diff(f, x) or diff(f, x, order), where x is a name");
      }
      int order = 1;
      if (at < steps.size() && steps.get(at) instanceof Num count && count.isSmallInteger()) {
        order = count.numerator().intValue();
        at++;
      }
      result = Derivative.of(result, variable.name(), order);
    } while (at < steps.size());
    return result;
  }

  private List<Term> exactly(int count, String form) {
    if (args.size() != count) {
      throw wrong("is written " + form);
    }
    return args;
  }

  private InputException reversedInSymja(String plain) {
    return source.error(
        name.start(),
        name.text() + "(a, b) is ambiguous: Symja takes the arguments in the reverse order",
        "Write " + plain + ".");
  }

  private InputException wrong(String rule) {
    return source.error(name.start(), name.text() + " " + rule, "Check its arguments.");
  }
}
