package org.symplot.symbolic.laplace.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.Factor;
import org.symplot.symbolic.laplace.internal.rational.Field;
import org.symplot.symbolic.laplace.internal.rational.Mode;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Scalar;
import org.symplot.symbolic.laplace.internal.rational.Series;

/**
 * The exact modes of a linear or quadratic factor. The roots of a quadratic are σ ± w with w² = d,
 * so one calculation with numbers a + b w serves both roots, whether they are real or complex.
 */
final class ExactModes {
  /** Beyond this size exact fractions are slow to find and too long to read. */
  static final int MAX_BITS = 2000;

  /** A printed rate may cancel this many digits. */
  private static final int CANCELLED_DIGITS = 4;

  private static final Scalar ZERO = Scalar.of(0);
  private static final Scalar TWO = Scalar.of(2);

  private ExactModes() {}

  /** The sum of two numbers, such as 1/2 + √5/2, that may have no single exact form. */
  record Sum(Scalar first, Scalar second) {
    static Sum of(Scalar first, Scalar second) {
      Scalar merged = first.plus(second);
      return merged.isExact() ? new Sum(merged, ZERO) : new Sum(first, second);
    }

    static Sum of(Scalar value) {
      return new Sum(value, ZERO);
    }

    Term toTerm() {
      return first.signum() < 0 && second.signum() > 0
          ? Terms.plus(second.toTerm(), first.toTerm())
          : Terms.plus(first.toTerm(), second.toTerm());
    }

    /** The slow root of a stiff pair is written (a² − b²)/(a − b), which reads back in doubles. */
    Term toRate() {
      Scalar product = first.pow(2).minus(second.pow(2));
      if (first.signum() * second.signum() >= 0
          || !product.isExact()
          || decades(product) > 2 * decades(first) - CANCELLED_DIGITS) {
        return toTerm();
      }
      Scalar sign = Scalar.of(first.signum());
      Sum divisor = new Sum(first.times(sign), second.times(sign).negate());
      return Terms.divide(product.times(sign).toTerm(), divisor.toTerm());
    }

    private static double decades(Scalar x) {
      return BigComplex.decades(x.toDecimal(MathContext.DECIMAL32));
    }

    /** Spends as many more digits as cancel: the slow root of a stiff pair is such a sum. */
    BigDecimal toDecimal(MathContext mc) {
      for (int extra = 5; ; extra *= 4) {
        MathContext work = new MathContext(mc.getPrecision() + extra);
        BigDecimal part = first.toDecimal(work);
        BigDecimal sum = part.add(second.toDecimal(work));
        if (BigComplex.decades(sum) >= BigComplex.decades(part) - extra + 2 || extra > MAX_BITS) {
          return sum.round(mc);
        }
      }
    }
  }

  /** a + b w. */
  private record Surd(Scalar a, Scalar b) {}

  private record Surds(Scalar d) implements Field<Surd> {
    @Override
    public Surd of(long value) {
      return new Surd(Scalar.of(value), ZERO);
    }

    @Override
    public Surd plus(Surd x, Surd y) {
      return new Surd(x.a.plus(y.a), x.b.plus(y.b));
    }

    @Override
    public Surd times(Surd x, Surd y) {
      return new Surd(
          x.a.times(y.a).plus(x.b.times(y.b).times(d)), x.a.times(y.b).plus(x.b.times(y.a)));
    }

    @Override
    public Surd divide(Surd x, Surd y) {
      Scalar norm = y.a.times(y.a).minus(y.b.times(y.b).times(d));
      if (!norm.isExact()) {
        return new Surd(norm, norm);
      }
      return times(x, new Surd(y.a.dividedBy(norm), y.b.dividedBy(norm).negate()));
    }

    @Override
    public Surd negate(Surd x) {
      return new Surd(x.a.negate(), x.b.negate());
    }
  }

  static Mode<Term> written(Mode<Sum> mode) {
    Mode<Term> plain = mode.map(Sum::toTerm);
    return new Mode<>(mode.rate().toRate(), plain.frequency(), plain.cosine(), plain.sine());
  }

  /** The modes of a factor of the denominator, or none if they have no exact form here. */
  static List<Mode<Sum>> of(RationalFunction function, Factor factor) {
    Polynomial base = factor.base();
    if (base.degree() > 2 || function.bits() > MAX_BITS) {
      return List.of();
    }
    boolean linear = base.degree() == 1;
    Scalar centre = (linear ? base.coefficient(0) : base.coefficient(1).dividedBy(TWO)).negate();
    Scalar d = linear ? ZERO : centre.times(centre).minus(base.coefficient(0));
    Scalar w = (d.signum() < 0 ? d.negate() : d).sqrt();
    if (!centre.isExact() || !w.isExact()) {
      return List.of();
    }
    Surd pole = new Surd(centre, linear ? ZERO : Scalar.of(1));
    List<Surd> weights = weights(function, factor, pole, new Surds(d));
    if (!weights.stream().allMatch(c -> c.a.isExact() && c.b.isExact())) {
      return List.of();
    }
    if (d.signum() < 0) {
      return List.of(
          new Mode<>(
              Sum.of(centre),
              Sum.of(w),
              weights.stream().map(c -> Sum.of(c.a.times(TWO))).toList(),
              weights.stream().map(c -> Sum.of(c.b.times(w).times(TWO).negate())).toList()));
    }
    return (linear ? Stream.of(w) : Stream.of(w, w.negate()))
        .map(
            root ->
                new Mode<>(
                    Sum.of(centre, root),
                    Sum.of(ZERO),
                    weights.stream().map(c -> Sum.of(c.a, c.b.times(root))).toList(),
                    Collections.nCopies(weights.size(), Sum.of(ZERO))))
        .toList();
  }

  private static List<Surd> weights(RationalFunction function, Factor own, Surd pole, Surds field) {
    int multiplicity = -own.power();
    Series<Surd> series = new Series<>(field, new Surd(function.gain(), ZERO), multiplicity);
    for (Factor factor : function.factors()) {
      int skipped = factor.equals(own) ? 1 : 0;
      List<Surd> base = factor.base().coefficients().stream().map(c -> new Surd(c, ZERO)).toList();
      List<Surd> shifted = field.around(base, pole, multiplicity + skipped);
      series.multiply(shifted.subList(skipped, shifted.size()), factor.power());
    }
    return series.weights();
  }
}
