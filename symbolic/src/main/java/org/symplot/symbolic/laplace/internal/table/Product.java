package org.symplot.symbolic.laplace.internal.table;

import static org.symplot.symbolic.laplace.internal.exact.Variables.S;

import java.util.List;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Parts;

/** A summand of a transform: a rational function of s times factors that are not. */
record Product(Term rational, List<Term> irrational) {
  private static final int MAX_SUMMANDS = 200;

  /** Multiplies out the sums that hold irrational parts, and takes whole powers inside. */
  static List<Product> summands(Term term) {
    if (!(term instanceof Call call) || Parts.isRational(term, S)) {
      return List.of(new Product(term, List.of()));
    }
    if (call.is(Fn.PLUS)) {
      return call.args().stream().flatMap(arg -> summands(arg).stream()).toList();
    }
    if (call.is(Fn.TIMES)) {
      return product(call.args());
    }
    if (call.is(Fn.POWER)
        && call.arg(1) instanceof Num n
        && n.isInteger()
        && call.arg(0) instanceof Call base) {
      if (base.is(Fn.TIMES)) {
        return product(base.args().stream().map(factor -> Terms.power(factor, n)).toList());
      }
      if (base.is(Fn.POWER)) {
        return summands(Terms.power(base.arg(0), Terms.times(n, base.arg(1))));
      }
      if (base.is(Fn.EXP)) {
        return summands(Fn.EXP.of(Terms.times(n, base.arg(0))));
      }
    }
    return List.of(new Product(Num.ONE, List.of(term)));
  }

  private static List<Product> product(List<Term> factors) {
    List<Product> products = List.of(new Product(Num.ONE, List.of()));
    for (Term factor : factors) {
      List<Product> parts = summands(factor);
      if (parts.size() * products.size() > MAX_SUMMANDS) {
        throw new InputException(
            "Multiplied out, the transform has more than "
                + MAX_SUMMANDS
                + " terms that are not rational, which is the limit. Use the numeric method.");
      }
      products = products.stream().flatMap(a -> parts.stream().map(a::times)).toList();
    }
    return products;
  }

  private Product times(Product other) {
    return new Product(
        Terms.times(rational, other.rational),
        Stream.concat(irrational.stream(), other.irrational.stream()).toList());
  }

  Term toTerm() {
    return Terms.times(rational, Terms.times(irrational));
  }
}
