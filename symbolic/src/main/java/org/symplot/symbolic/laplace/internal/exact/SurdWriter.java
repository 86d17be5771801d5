package org.symplot.symbolic.laplace.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** Writes a number with roots as a sum, with each root above or below the line as is shorter. */
final class SurdWriter {
  private SurdWriter() {}

  static Term write(Surd number) {
    List<Term> terms = new ArrayList<>();
    collect(number, List.of(), terms);
    return Tidy.sum(terms);
  }

  private static void collect(Surd number, List<Surd.Radical> roots, List<Term> terms) {
    if (number instanceof Surd.Sum sum) {
      collect(sum.a(), roots, terms);
      List<Surd.Radical> more = new ArrayList<>(roots);
      more.add(0, sum.root());
      collect(sum.b(), more, terms);
    } else if (!number.isZero()) {
      terms.add(product(((Surd.Plain) number).ratio(), roots));
    }
  }

  private static Term product(Ratio coefficient, List<Surd.Radical> roots) {
    Ratio rest = coefficient;
    BigInteger radicand = BigInteger.ONE;
    List<Term> factors = new ArrayList<>();
    for (Surd.Radical root : roots) {
      Ratio square = root.square() instanceof Surd.Plain plain ? plain.ratio() : Ratio.ZERO;
      Num whole = Num.of(square.number().orElse(BigFraction.ZERO));
      if (whole.signum() > 0 && whole.isInteger()) {
        BigInteger shared = radicand.gcd(whole.numerator());
        rest = rest.times(Ratio.of(new BigFraction(shared)));
        radicand = radicand.multiply(whole.numerator()).divide(shared.pow(2));
      } else if (square.number().isEmpty() && size(rest.times(square)) < size(rest)) {
        rest = rest.times(square);
        factors.add(Terms.reciprocal(root.written()));
      } else {
        factors.add(root.written());
      }
    }
    List<Term> plain = new ArrayList<>(Terms.operands(Fn.TIMES, Tidy.term(rest)));
    plain.add(0, Terms.sqrt(Num.of(new BigFraction(radicand))));
    plain.addAll(factors);
    // A sine may be a root here and a symbol in the coefficient.
    return Tidy.merged(Terms.times(plain));
  }

  /** What stands below the line counts twice. */
  private static int size(Ratio ratio) {
    return leaves(ratio.numerator().toTerm()) + 2 * leaves(ratio.denominator().toTerm());
  }

  private static int leaves(Term term) {
    if (term instanceof Call call && call.head() instanceof Fn fn && fn.isOperator()) {
      int power = call.is(Fn.POWER) && call.arg(1) instanceof Num n ? (int) n.toDouble() : 1;
      return Math.max(1, power) * call.args().stream().mapToInt(SurdWriter::leaves).sum();
    }
    return term instanceof Num ? 0 : 1;
  }
}
