package org.symplot.symbolic.laplace.internal.table;

import static org.symplot.symbolic.laplace.internal.exact.Variables.S;
import static org.symplot.symbolic.laplace.internal.exact.Variables.T;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.compile.PreciseValue;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Findings;
import org.symplot.symbolic.laplace.internal.exact.Line;
import org.symplot.symbolic.laplace.internal.exact.Parts;
import org.symplot.symbolic.laplace.internal.exact.Signs;
import org.symplot.symbolic.laplace.internal.exact.Specials;
import org.symplot.symbolic.laplace.internal.exact.Tidy;

/** Powers of u = s + b, alone or times exp(−a/u) or log(u). */
final class PowerPairs {
  private static final MathContext PRINTED = new MathContext(16);

  private final Findings findings;
  private final List<Ratio> roots = new ArrayList<>();
  private Ratio exponent = Ratio.ZERO;
  private Ratio scale = Ratio.ONE;

  /** The a of exp(−a/u). */
  private Ratio essential = Ratio.ZERO;

  /** The c of log(c u), or zero. */
  private Ratio logarithm = Ratio.ZERO;

  private PowerPairs(Findings findings) {
    this.findings = findings;
  }

  static Optional<Term> invert(Product product, Findings findings) {
    PowerPairs pairs = new PowerPairs(findings);
    return product.irrational().stream().allMatch(factor -> pairs.read((Call) factor))
        ? pairs.invert(product.rational())
        : Optional.empty();
  }

  private boolean read(Call factor) {
    if (factor.is(Fn.EXP)) {
      Ratio argument = Ratio.of(factor.arg(0));
      Optional<Line> above = Line.of(argument.numerator().toTerm(), S);
      Optional<Line> below = sloped(argument.denominator().toTerm());
      if (above.isEmpty() || below.isEmpty()) {
        return false;
      }
      Ratio limit = above.get().slope().dividedBy(below.get().slope());
      roots.add(below.get().root());
      scale = scale.times(Ratio.of(Fn.EXP.of(limit.toTerm())));
      essential =
          essential.plus(limit.minus(argument).times(Ratio.of(S).minus(below.get().root())));
      return true;
    }
    boolean power = factor.is(Fn.POWER) && !Parts.varies(factor.arg(1), S);
    Optional<Line> line =
        power || (factor.is(Fn.LOG) && logarithm.isZero())
            ? sloped(factor.arg(0))
            : Optional.empty();
    if (line.isEmpty() || !findings.conditions().takePositive(line.get().slope())) {
      return false;
    }
    roots.add(line.get().root());
    if (power) {
      exponent = exponent.plus(Ratio.of(factor.arg(1)));
      scale = scale.times(Ratio.of(Tidy.power(line.get().slope().toTerm(), factor.arg(1))));
    } else {
      logarithm = line.get().slope();
    }
    return true;
  }

  private static Optional<Line> sloped(Term term) {
    return Line.of(term, S).filter(line -> !line.slope().isZero());
  }

  private Optional<Term> invert(Term rational) {
    Ratio root = roots.get(0);
    Ratio rest = Ratio.of(Parts.substitute(rational, S, Terms.plus(S, root.toTerm()))).times(scale);
    List<Ratio> below = rest.denominator().coefficients(S);
    int lowest = below.size() - 1;
    if (!roots.stream().allMatch(other -> other.minus(root).isZero())
        || !below.subList(0, lowest).stream().allMatch(Ratio::isZero)
        || (!essential.isZero() && !logarithm.isZero())) {
      return Optional.empty();
    }
    findings.addRate(root);
    findings.addRate(essential);
    Term growth = Tidy.exp(Tidy.product(Tidy.term(root), T));
    List<Ratio> above = rest.numerator().coefficients(S);
    List<Term> terms = new ArrayList<>();
    for (int k = above.size() - 1; k >= 0; k--) {
      if (!above.get(k).isZero()) {
        Optional<Term> entry = entry(Ratio.of(lowest - k).minus(exponent));
        if (entry.isEmpty()) {
          return entry;
        }
        terms.add(
            Terms.times(Tidy.term(above.get(k).dividedBy(below.get(lowest))), entry.get(), growth));
      }
    }
    return Optional.of(Terms.plus(terms));
  }

  /** For u^−order. */
  private Optional<Term> entry(Ratio order) {
    Ratio degree = order.minus(Ratio.ONE);
    if (!essential.isZero()) {
      return order.isZero() || findings.conditions().takePositive(order)
          ? bessel(degree)
          : Optional.empty();
    }
    if (order.isZero()) {
      return logarithm.isZero() ? Optional.of(Fn.DIRAC.of(T)) : Optional.empty();
    }
    // Between −1 and 0 the formula is the finite part, which is right for t > 0.
    if (!findings
        .conditions()
        .takePositive(order.number().isPresent() ? order.plus(Ratio.ONE) : order)) {
      return Optional.empty();
    }
    Term power = Terms.times(Tidy.power(T, Tidy.expanded(degree)), overGamma(order));
    if (logarithm.isZero()) {
      return Optional.of(power);
    }
    return Specials.whole(order).map(n -> Terms.times(power, digammaLessLog(n)));
  }

  /** A number such as 1/Γ(0.3) is given as a decimal, which any program can read. */
  private static Term overGamma(Ratio order) {
    Term reciprocal = Terms.reciprocal(Specials.gamma(order));
    if (order.number().isPresent() && !Parts.calls(reciprocal, Fn.GAMMA).isEmpty()) {
      double value = PreciseValue.of(reciprocal).re();
      return Math.abs(value) < Double.MIN_NORMAL
          ? reciprocal
          : Num.of(new BigDecimal(value, PRINTED));
    }
    return reciprocal;
  }

  private Term digammaLessLog(int n) {
    Term harmonic = Terms.plus(IntStream.range(1, n).<Term>mapToObj(k -> Num.of(1, k)).toList());
    Term log = Fn.LOG.of(Terms.divide(T, Tidy.term(logarithm)));
    return Terms.plus(harmonic, Terms.negate(Specials.EULER), Terms.negate(log));
  }

  /** (t/a)^(ν/2) J_ν(2 √(a t)), and I_ν for a negative a. */
  private Optional<Term> bessel(Ratio degree) {
    boolean grows = Signs.of(Tidy.term(essential)) < 0;
    Ratio size = grows ? essential.negate() : essential;
    if (!findings.conditions().takePositive(size)) {
      return Optional.empty();
    }
    Term a = Tidy.term(size);
    Term x = Terms.times(Num.of(2), Terms.sqrt(Terms.times(a, T)));
    Term order = Tidy.expanded(degree);
    if (order.equals(Num.HALF)) {
      return Optional.of(
          Terms.divide((grows ? Fn.SINH : Fn.SIN).of(x), Terms.sqrt(Terms.times(Const.PI, a))));
    }
    if (order.equals(Num.HALF.negate())) {
      return Optional.of(
          Terms.divide((grows ? Fn.COSH : Fn.COS).of(x), Terms.sqrt(Terms.times(Const.PI, T))));
    }
    Fn kind = grows ? Fn.BESSEL_I : Fn.BESSEL_J;
    if (order.equals(Num.MINUS_ONE)) {
      Term tail = Terms.times(Terms.sqrt(Terms.divide(a, T)), kind.of(Num.ONE, x));
      return Optional.of(Terms.plus(Fn.DIRAC.of(T), grows ? tail : Terms.negate(tail)));
    }
    Term half = Tidy.expanded(degree.dividedBy(Ratio.of(2)));
    return Optional.of(Terms.times(Tidy.power(Terms.divide(T, a), half), kind.of(order, x)));
  }
}
