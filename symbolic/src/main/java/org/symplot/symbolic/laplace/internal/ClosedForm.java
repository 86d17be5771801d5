package org.symplot.symbolic.laplace.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.symplot.numeric.lti.internal.Times;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.Factor;
import org.symplot.symbolic.laplace.internal.rational.LowFactors;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Scalar;
import org.symplot.symbolic.laplace.internal.rational.Spectrum;

/** The inverse Laplace transform of a rational function, by partial fractions. Thread-safe. */
public final class ClosedForm {
  /** The digits of a printed decimal when nothing cancels. */
  private static final int PRINTED_DIGITS = 15;

  /** The digits to which a value is right. */
  private static final double VALUE_DIGITS = 12.5;

  /** A value this many decades below an earlier one needs no digits of its own. */
  private static final int NEGLIGIBLE = 30;

  /** Below the smallest double. */
  private static final int UNDERFLOW = -324;

  private final RationalFunction function;
  private final Polynomial impulses;
  private final double initialValue;
  private final List<Mode<ExactModes.Sum>> exact = new ArrayList<>();
  private final List<Factor> inexact = new ArrayList<>();
  private final Map<Integer, List<Mode<BigDecimal>>> decimals = new ConcurrentHashMap<>();

  /** Enough digits to tell the roots apart, and then to check the result. */
  private final int baseDigits;

  private final DoubleSum doubles;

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
    List<ComplexMode> modes = modes(baseDigits);
    if (!TransformCheck.holds(transform, impulses, modes)) {
      throw new IllegalStateException(
          "The closed form failed its check against the transform. Use the numeric method.");
    }
    doubles = new DoubleSum(modes);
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

  private List<ComplexMode> modes(int digits) {
    return decimalModes(digits).stream().map(ComplexMode::of).toList();
  }

  /** The values without Dirac terms: zero before t = 0, and at 0 the limit from the right. */
  public double[] at(double[] times) {
    return Times.inOrder(times, t -> ascending(t, VALUE_DIGITS));
  }

  /** Takes doubles where they are enough, and doubles the digits while the terms cancel them. */
  private double[] ascending(double[] t, double wanted) {
    double[] y = new double[t.length];
    Map<Integer, PreciseSum> sums = new HashMap<>();
    double enough = UNDERFLOW;
    for (int i = Times.firstFrom(t, 0); i < t.length; i++) {
      Estimate sum = t[i] == 0 ? new Estimate(initialValue, UNDERFLOW) : doubles.at(t[i]);
      for (int digits = baseDigits; !isGood(sum, wanted, enough); digits *= 2) {
        sum = sums.computeIfAbsent(digits, key -> new PreciseSum(modes(key), key)).at(t[i]);
      }
      y[i] = sum.value();
      if (Double.isFinite(y[i])) {
        enough = Math.max(enough, Math.log10(Math.abs(y[i])) - NEGLIGIBLE);
      }
    }
    return y;
  }

  private static boolean isGood(Estimate sum, double wanted, double enough) {
    return sum.errorDecades() <= enough
        || (Double.isFinite(sum.value())
            && sum.errorDecades() <= Math.log10(Math.abs(sum.value())) - wanted);
  }

  /** The formula in t, for t ≥ 0: impulses, powers of t, real modes, and then oscillations. */
  public Term toTerm() {
    MathContext printed = new MathContext(PRINTED_DIGITS + cancelledDigits());
    List<Mode<BigDecimal>> modes = decimalModes(Math.max(baseDigits, printed.getPrecision()));
    Comparator<Mode<BigDecimal>> order =
        Comparator.<Mode<BigDecimal>, Integer>comparing(mode -> mode.frequency().signum())
            .thenComparing(mode -> mode.rate().abs())
            .thenComparing(Mode::frequency);
    List<Term> terms = new ArrayList<>(List.of(ModeWriter.impulses(impulses)));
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
        cancelled = Math.max(cancelled, largest - Math.max(UNDERFLOW, Math.log10(peak)));
      }
    }
    return (int) Math.round(cancelled);
  }
}
