package org.symplot.symbolic.laplace.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.symplot.numeric.lti.internal.Times;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.Factor;
import org.symplot.symbolic.laplace.internal.rational.Fractions;
import org.symplot.symbolic.laplace.internal.rational.LowFactors;
import org.symplot.symbolic.laplace.internal.rational.Mode;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Scalar;
import org.symplot.symbolic.laplace.internal.rational.Spectrum;

/** The inverse Laplace transform of a rational function, by partial fractions. Thread-safe. */
public final class ClosedForm {
  /** The digits of a printed decimal when nothing cancels. */
  private static final int PRINTED_DIGITS = 15;

  private final RationalFunction function;
  private final Polynomial impulses;
  private final double initialValue;
  private final List<Mode<ExactModes.Sum>> exact = new ArrayList<>();
  private final List<Factor> inexact = new ArrayList<>();
  private final Map<Integer, List<Mode<BigDecimal>>> decimals = new ConcurrentHashMap<>();

  /** Enough digits to tell the roots apart, and then to check the result. */
  private final int baseDigits;

  private final ModeSum sum;

  public ClosedForm(RationalFunction transform) {
    function = LowFactors.split(transform);
    int order = function.denominatorDegree();
    int excess = order - function.numeratorDegree();
    Scalar initial = excess == 1 ? function.gain() : Scalar.of(0);
    if (excess > 0) {
      impulses = Polynomial.ZERO;
    } else {
      Polynomial.Division division = function.numerator().divide(function.denominator());
      impulses = division.quotient();
      initial = division.remainder().coefficient(order - 1);
    }
    initialValue = BigComplex.toDouble(initial.toDecimal(MathContext.DECIMAL128));
    for (Factor factor : function.factors()) {
      if (factor.power() < 0 && !exact.addAll(ExactModes.of(function, factor))) {
        inexact.add(factor);
      }
    }
    baseDigits = Spectrum.of(function, TransformCheck.DIGITS).precision().getPrecision();
    if (!TransformCheck.holds(transform, impulses, modes(baseDigits))) {
      throw new IllegalStateException(
          "The closed form failed its check against the transform. Use the numeric method.");
    }
    sum = new ModeSum(this::modes, baseDigits);
  }

  Polynomial impulses() {
    return impulses;
  }

  int baseDigits() {
    return baseDigits;
  }

  /** The moduli of the poles other than 0. */
  DoubleStream rates() {
    return modes(baseDigits).stream().mapToDouble(mode -> mode.pole().abs()).filter(r -> r > 0);
  }

  boolean isExact() {
    return inexact.isEmpty() && impulses.coefficients().stream().allMatch(Scalar::isExact);
  }

  /**
   * Whether algebra with roots and symbols has a chance. What has rational coefficients and no
   * factor of degree 1 or 2 can only split through quartics.
   */
  boolean mayBeExact(int maxOrder) {
    return function.denominatorDegree() <= maxOrder
        && function.bits() <= ExactModes.MAX_BITS
        && inexact.stream()
            .map(Factor::base)
            .allMatch(base -> !base.isRational() || base.degree() <= 2 || base.degree() % 4 == 0);
  }

  /** The partial fractions, in which what is not exact prints with the given digits. */
  Fractions<Scalar> inDecimals(int digits) {
    List<Mode<Scalar>> modes = new ArrayList<>();
    exact.forEach(mode -> modes.add(mode.map(x -> x.first().plus(x.second()))));
    for (Mode<BigDecimal> mode :
        DecimalModes.of(function, inexact, Scalar.PRECISION.getPrecision())) {
      modes.add(mode.map(x -> x.signum() == 0 ? Scalar.of(0) : new Scalar.Approximate(x)));
    }
    return new Fractions<>(new Decimals(new MathContext(digits)), impulses.coefficients(), modes);
  }

  /** The exact modes in decimals, and then the others. */
  private List<Mode<BigDecimal>> decimalModes(int digits) {
    return decimals.computeIfAbsent(
        digits,
        key -> {
          MathContext mc = new MathContext(digits);
          List<Mode<BigDecimal>> modes = new ArrayList<>();
          exact.forEach(mode -> modes.add(mode.map(x -> x.toDecimal(mc))));
          modes.addAll(DecimalModes.of(function, inexact, digits));
          return List.copyOf(modes);
        });
  }

  List<ComplexMode> modes(int digits) {
    return decimalModes(digits).stream().map(ComplexMode::of).toList();
  }

  /** The values without Dirac terms: zero before t = 0, and at 0 the limit from the right. */
  public double[] at(double[] times) {
    return Times.inOrder(times, t -> ascending(t, ModeSum.VALUE_DIGITS));
  }

  private double[] ascending(double[] t, double wanted) {
    double[] y = sum.at(t, wanted);
    Arrays.setAll(y, i -> t[i] == 0 ? initialValue : y[i]);
    return y;
  }

  /** The formula in t, for t ≥ 0: impulses, powers of t, real modes, and then oscillations. */
  public Term toTerm() {
    MathContext printed = new MathContext(PRINTED_DIGITS + cancelledDigits());
    List<Mode<BigDecimal>> modes = decimalModes(Math.max(baseDigits, printed.getPrecision()));
    Comparator<Mode<BigDecimal>> order =
        Comparator.<Mode<BigDecimal>, Integer>comparing(mode -> mode.frequency().signum())
            .thenComparing(mode -> mode.rate().abs())
            .thenComparing(Mode::frequency);
    List<Term> terms =
        new ArrayList<>(
            List.of(
                ModeWriter.impulses(
                    impulses.coefficients().stream().map(Scalar::toTerm).toList())));
    IntStream.range(0, modes.size())
        .boxed()
        .sorted(Comparator.comparing(modes::get, order))
        .map(
            m ->
                m < exact.size()
                    ? ExactModes.written(exact.get(m))
                    : modes.get(m).<Term>map(x -> Num.of(x.round(printed).stripTrailingZeros())))
        .forEach(mode -> terms.add(ModeWriter.write(mode)));
    return Terms.plus(terms);
  }

  /** By how many digits the decimal modes exceed the response, each on its own time scale. */
  private int cancelledDigits() {
    List<ComplexMode> modes = modes(baseDigits);
    double growth = modes.stream().mapToDouble(mode -> mode.pole().real()).max().orElse(0);
    double cancelled = 0;
    for (ComplexMode mode : modes.subList(exact.size(), modes.size())) {
      double rate =
          Math.max(mode.pole().abs() / Math.max(4, function.denominatorDegree()), growth / 4);
      if (rate > 0) {
        double[] t = Times.scattered(0, 1 / rate, 12);
        double peak = Arrays.stream(ascending(t, 1)).map(Math::abs).max().orElseThrow();
        double largest = Arrays.stream(t).map(mode::decades).max().orElseThrow();
        cancelled = Math.max(cancelled, largest - Math.max(ModeSum.UNDERFLOW, Math.log10(peak)));
      }
    }
    return (int) Math.round(cancelled);
  }
}
