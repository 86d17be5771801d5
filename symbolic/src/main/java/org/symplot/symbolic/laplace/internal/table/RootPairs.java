package org.symplot.symbolic.laplace.internal.table;

import static org.symplot.symbolic.laplace.internal.exact.Variables.S;
import static org.symplot.symbolic.laplace.internal.exact.Variables.T;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.ExactFractions;
import org.symplot.symbolic.laplace.internal.exact.Findings;
import org.symplot.symbolic.laplace.internal.exact.Line;
import org.symplot.symbolic.laplace.internal.exact.NoExactForm;
import org.symplot.symbolic.laplace.internal.exact.Parts;
import org.symplot.symbolic.laplace.internal.exact.Surd;
import org.symplot.symbolic.laplace.internal.exact.Tidy;
import org.symplot.symbolic.laplace.internal.rational.Fractions;
import org.symplot.symbolic.laplace.internal.rational.Mode;

/**
 * Rational functions of q = √(s + b) with real poles, times exp(−k q), by partial fractions in q.
 *
 * <p>With g = exp(−k²/4t)/√(πt), let J_j be the integral of v^j exp(−a v) g(k + v) over v > 0. Then
 * J_0 = exp(a k + a² t) erfc(a √t + k/(2√t)), and integration by parts gives the others. The
 * inverse of j! exp(−k q)/(q + a)^(j+1) is (J_(j+1) + k J_j)/2t.
 */
final class RootPairs {
  private static final Sym Q = new Sym("#q");

  /** gauss × g + tail × J_0. */
  private record Blend(Surd gauss, Surd tail) {
    Blend plus(Blend other) {
      return new Blend(gauss.plus(other.gauss), tail.plus(other.tail));
    }

    Blend times(Surd factor) {
      return new Blend(gauss.times(factor), tail.times(factor));
    }
  }

  private final Surd time = Surd.of(Ratio.of(T));
  private final Surd shift;
  private final Surd depth;

  private RootPairs(Ratio shift, Ratio depth) {
    this.shift = Surd.of(shift);
    this.depth = Surd.of(depth);
  }

  static Optional<Term> invert(Product product, Findings findings) {
    Term transform = product.toTerm();
    List<Line> lines =
        Parts.calls(transform, Fn.POWER).stream().flatMap(p -> radicand(p).stream()).toList();
    if (lines.isEmpty()
        || !lines.stream().allMatch(line -> line.root().minus(lines.get(0).root()).isZero())
        || !lines.stream().allMatch(line -> findings.conditions().takePositive(line.slope()))) {
      return Optional.empty();
    }
    Ratio shift = lines.get(0).root().negate();
    Term square = Terms.minus(Terms.power(Q, Num.of(2)), shift.toTerm());
    Term inQ = Parts.substitute(Parts.replace(transform, Fn.POWER, RootPairs::inQ), S, square);
    Ratio depth = Ratio.ZERO;
    List<Term> factors = new ArrayList<>();
    for (Term factor : Terms.operands(Fn.TIMES, inQ)) {
      Optional<Line> line =
          factor instanceof Call call && call.is(Fn.EXP)
              ? Line.of(call.arg(0), Q)
              : Optional.empty();
      depth = depth.minus(line.map(Line::slope).orElse(Ratio.ZERO));
      factors.add(line.map(exponent -> Tidy.exp(exponent.offset().toTerm())).orElse(factor));
    }
    Term rest = Terms.times(factors);
    if (!Parts.isRational(rest, Q)
        || !(depth.isZero() || findings.conditions().takePositive(depth))) {
      return Optional.empty();
    }
    findings.addRate(shift);
    findings.addRate(depth.isZero() ? depth : depth.pow(-2));
    try {
      return new RootPairs(shift, depth).write(ExactFractions.of(rest, Q), findings);
    } catch (NoExactForm cubic) {
      return Optional.empty();
    }
  }

  /** What stands under the root, for an odd power of the root of a line. */
  private static Optional<Line> radicand(Call power) {
    return power.arg(1) instanceof Num n
            && n.denominator().equals(BigInteger.TWO)
            && Parts.varies(power, S)
        ? Line.of(power.arg(0), S).filter(line -> !line.slope().isZero())
        : Optional.empty();
  }

  private static Term inQ(Call power) {
    return radicand(power)
        .map(line -> Terms.times(Terms.sqrt(line.slope().toTerm()), Q))
        .map(root -> Terms.power(root, Terms.times(Num.of(2), power.arg(1))))
        .orElse(power);
  }

  private Optional<Term> write(Fractions<Surd> fractions, Findings findings) {
    List<Surd> polynomial = fractions.polynomial();
    if (fractions.modes().stream().anyMatch(mode -> !mode.frequency().isZero())
        || (depth.isZero() && polynomial.size() > 2)) {
      return Optional.empty();
    }
    Surd gauss = hermite(polynomial);
    List<Surd> poles = new ArrayList<>();
    List<Surd> tails = new ArrayList<>();
    for (Mode<Surd> mode : fractions.modes()) {
      Blend blend = blend(mode.rate().negate(), mode.cosine());
      gauss = gauss.plus(blend.gauss);
      poles.add(mode.rate().negate());
      tails.add(blend.tail);
      findings.addRate(mode.rate().pow(2).toTerm());
    }
    List<Term> terms = new ArrayList<>();
    if (depth.isZero() && !polynomial.isEmpty()) {
      terms.add(Tidy.product(polynomial.get(0).toTerm(), Fn.DIRAC.of(T)));
    }
    Term spread = depth.pow(2).dividedBy(time.times(-4)).toTerm();
    Term decay = Tidy.exp(Terms.plus(spread, shift.times(time).negate().toTerm()));
    terms.add(
        Tidy.product(
            gauss.toTerm(), decay, Terms.reciprocal(Terms.sqrt(Terms.times(Const.PI, T)))));
    while (!poles.isEmpty()) {
      terms.add(takeTail(poles, tails));
    }
    return Optional.of(Tidy.sum(terms));
  }

  /** Each power of q is a derivative by k, which makes Hermite's polynomials. */
  private Surd hermite(List<Surd> polynomial) {
    Surd sum = Surd.ZERO;
    Surd earlier = Surd.ZERO;
    Surd last = Surd.ONE;
    for (int j = 0; j < polynomial.size(); j++) {
      Surd next = depth.times(last).minus(earlier.times(j)).dividedBy(time.times(2));
      sum = sum.plus(polynomial.get(j).times(next));
      earlier = last;
      last = next;
    }
    return sum;
  }

  private Blend blend(Surd a, List<Surd> weights) {
    Blend sum = new Blend(Surd.ZERO, Surd.ZERO);
    Blend carried = new Blend(Surd.ONE, Surd.ZERO);
    Blend integral = new Blend(Surd.ZERO, Surd.ONE);
    for (int j = 0; j < weights.size(); j++) {
      Blend inverse = carried.plus(integral.times(a.negate()));
      sum = sum.plus(inverse.times(weights.get(j)));
      carried = integral.times(Surd.of(j + 1L));
      integral = inverse.times(time.times(2)).plus(integral.times(depth.negate()));
    }
    return sum;
  }

  /** Writes and removes the first tail, and with it that of the opposite pole where erf serves. */
  private Term takeTail(List<Surd> poles, List<Surd> tails) {
    Surd a = poles.remove(0);
    Surd weight = tails.remove(0);
    Term rate = a.pow(2).minus(shift).times(time).toTerm();
    Term growth = Tidy.exp(Terms.plus(a.times(depth).toTerm(), rate));
    Term root = Terms.sqrt(T);
    for (int k = 0; k < poles.size() && depth.isZero(); k++) {
      if (poles.get(k).plus(a).isZero()) {
        boolean turned = Terms.isNegated(a.toTerm());
        Term erf = Fn.ERF.of(Terms.times((turned ? a.negate() : a).toTerm(), root));
        poles.remove(k);
        Surd other = tails.remove(k);
        Term odd = other.minus(weight).times(turned ? -1 : 1).toTerm();
        Term sum = Terms.plus(other.plus(weight).toTerm(), Tidy.product(odd, erf));
        return Tidy.product(growth, sum);
      }
    }
    Term x =
        Terms.plus(
            Tidy.product(a.toTerm(), root),
            Tidy.product(depth.half().toTerm(), Terms.reciprocal(root)));
    return Tidy.product(weight.toTerm(), growth, x.equals(Num.ZERO) ? Num.ONE : Fn.ERFC.of(x));
  }
}
