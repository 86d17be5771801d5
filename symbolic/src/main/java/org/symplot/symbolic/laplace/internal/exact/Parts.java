package org.symplot.symbolic.laplace.internal.exact;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.syntax.Spelling;
import org.symplot.symbolic.internal.syntax.TextPrinter;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;

/** Finds and replaces the parts of a term. */
public final class Parts {
  private Parts() {}

  /** The calls of a function, each once, the outer ones first. */
  public static Set<Call> calls(Term term, Fn function) {
    Set<Call> found = new LinkedHashSet<>();
    if (term instanceof Call call) {
      if (call.is(function)) {
        found.add(call);
      }
      call.args().forEach(arg -> found.addAll(calls(arg, function)));
    }
    return found;
  }

  /** The term with the calls of a function replaced, the inner ones first. */
  public static Term replace(Term term, Fn function, Function<Call, Term> replacement) {
    Term inner =
        term instanceof Call call ? call.map(a -> replace(a, function, replacement)) : term;
    return inner instanceof Call call && call.is(function) ? replacement.apply(call) : inner;
  }

  public static Term substitute(Term term, Sym name, Term value) {
    return Names.substitute(term, Map.of(name.name(), value));
  }

  public static boolean varies(Term term, Sym variable) {
    return Names.free(term).contains(variable.name());
  }

  /** Whether the term is written as a ratio of polynomials in the variable. */
  public static boolean isRational(Term term, Sym variable) {
    if (!(term instanceof Call call) || !varies(term, variable)) {
      return true;
    }
    if (call.is(Fn.POWER)) {
      return call.arg(1) instanceof Num n && n.isInteger() && isRational(call.arg(0), variable);
    }
    if (call.bindsIndex()) {
      return Ratio.of(call).isRationalIn(variable);
    }
    return (call.is(Fn.PLUS) || call.is(Fn.TIMES))
        && call.args().stream().allMatch(arg -> isRational(arg, variable));
  }

  /** The coefficients, from the constant upwards, if the ratio is a polynomial in the variable. */
  public static Optional<List<Ratio>> polynomial(Ratio ratio, Sym variable) {
    return ratio.isRationalIn(variable) && !ratio.denominator().dependsOn(variable)
        ? Optional.of(ratio.coefficients(variable))
        : Optional.empty();
  }

  /** The term in a message. */
  public static String quote(Term term) {
    return Spelling.shorten(TextPrinter.text(term));
  }
}
