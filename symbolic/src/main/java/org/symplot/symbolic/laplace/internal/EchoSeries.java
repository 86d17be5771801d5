package org.symplot.symbolic.laplace.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.laplace.internal.rational.Factor;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Scalar;
import org.symplot.symbolic.laplace.internal.rational.Series;
import org.symplot.symbolic.laplace.internal.rational.Spectrum.Root;

/**
 * What one pole adds to the sum of the echoes, from each arrival to the next. Not thread-safe.
 *
 * <p>Let Y(τ) be the transform of all echoes up to τ, advanced by τ. It obeys the loop's own
 * equation, Y(τ) = Σ direct(σ) exp((τ − σ) s) + Σ returns(δ) Y(τ − δ), and the principal part of
 * its Laurent series is the mode after τ. So a value costs one mode for each pole, however many
 * echoes have arrived.
 */
final class EchoSeries {
  /** The range of exponents that a decimal can hold, with room to spare. */
  private static final double MAX_EXPONENT = 1e7;

  /** Σ terms[k] (s − pole)^(k − order). */
  private record Laurent(int order, List<BigComplex> terms) {}

  /** A polynomial in s − pole to a power. */
  private record Local(List<BigComplex> polynomial, int power) {}

  private final Echoes echoes;
  private final Root root;
  private final Complexes field;
  private final Map<RationalFunction, List<Local>> expansions = new HashMap<>();
  private final Map<RationalFunction, Integer> orders = new HashMap<>();
  private final NavigableMap<BigFraction, Laurent> recent = new TreeMap<>();
  private final Map<BigFraction, ComplexMode> modes = new HashMap<>();
  private final List<BigDecimal> scales = new ArrayList<>();
  private final Iterator<BigFraction> pending;

  /** By how much a pass through the loop raises the order of the pole. */
  private final int gained;

  EchoSeries(Echoes echoes, Root root, Complexes field) {
    this.echoes = echoes;
    this.root = root;
    this.field = field;
    pending = echoes.steps().iterator();
    scales.add(BigDecimal.valueOf(root.value().isReal() ? 1 : 2));
    gained = echoes.returns().values().stream().mapToInt(this::order).max().orElse(0);
  }

  /** The mode that holds after an arrival, in the time since. */
  ComplexMode after(BigFraction arrival) {
    while (!modes.containsKey(arrival)) {
      Progress.checkCancelled();
      advance(pending.next());
    }
    return modes.get(arrival);
  }

  private void advance(BigFraction now) {
    int regular = gained * echoes.passesAfter(now);
    Laurent sum = new Laurent(0, Collections.nCopies(regular, BigComplex.ZERO));
    for (var direct : echoes.direct().headMap(now, true).entrySet()) {
      int length = regular + order(direct.getValue());
      sum = plus(sum, times(exponential(now.subtract(direct.getKey()), length), direct.getValue()));
    }
    for (var loop : echoes.returns().entrySet()) {
      Laurent earlier = recent.get(now.subtract(loop.getKey()));
      if (earlier != null) {
        sum = plus(sum, times(earlier, loop.getValue()));
      }
    }
    if (!echoes.returns().isEmpty()) {
      recent.put(now, sum);
      recent.headMap(now.subtract(echoes.returns().lastKey())).clear();
    }
    if (echoes.arrivals().contains(now)) {
      modes.put(now, mode(sum, echoes.spanDecades(now)));
    }
  }

  /** Leaves out the powers of t that are too small to matter before the next arrival. */
  private ComplexMode mode(Laurent series, double span) {
    List<BigComplex> weights = new ArrayList<>();

    double largest = Double.NEGATIVE_INFINITY;
    int kept = 0;
    for (int k = 0; k < series.order; k++) {
      BigComplex weight = series.terms.get(series.order - 1 - k).times(scale(k), field.mc());
      weights.add(weight);

      largest = Math.max(largest, weight.decades() + k * span);
      kept = weight.decades() + k * span > largest - field.digits() ? k + 1 : kept;
    }
    return new ComplexMode(root.value(), List.copyOf(weights.subList(0, kept)));
  }

  /** 1/k!, and twice that for a pole that stands for its conjugate too. */
  private BigDecimal scale(int k) {
    for (int j = scales.size(); j <= k; j++) {
      scales.add(scales.get(j - 1).divide(BigDecimal.valueOf(j), field.mc()));
    }
    return scales.get(k);
  }

  private Laurent exponential(BigFraction time, int length) {
    MathContext mc = field.mc();
    BigDecimal t = Scalar.of(time).toDecimal(mc);
    BigComplex exponent = root.value().times(t, mc);
    if (exponent.real() > MAX_EXPONENT) {
      throw new InputException(
          "An unstable mode grows beyond every number between two delays. Shorten the time range.");
    }
    List<BigComplex> terms = new ArrayList<>();
    BigComplex term = exponent.real() < -MAX_EXPONENT ? BigComplex.ZERO : exponent.exp(mc);
    for (int k = 1; k <= length; k++) {
      terms.add(term);
      term = term.times(t, mc).dividedBy(BigDecimal.valueOf(k), mc);
    }
    return new Laurent(0, terms);
  }

  /** As long as the first, whose regular part is never the longer one. */
  private Laurent plus(Laurent a, Laurent b) {
    int order = Math.max(a.order, b.order);
    List<BigComplex> terms = new ArrayList<>();
    for (int power = -order; power < a.terms.size() - a.order; power++) {
      BigComplex x = power < -a.order ? BigComplex.ZERO : a.terms.get(power + a.order);
      BigComplex y = power < -b.order ? BigComplex.ZERO : b.terms.get(power + b.order);
      terms.add(field.plus(x, y));
    }
    return new Laurent(order, terms);
  }

  private Laurent times(Laurent series, RationalFunction function) {
    Series<BigComplex> product = new Series<>(field, series.terms);
    for (Local factor : expansions.computeIfAbsent(function, this::expand)) {
      product.multiply(factor.polynomial, factor.power);
    }
    return new Laurent(series.order + order(function), product.terms());
  }

  private List<Local> expand(RationalFunction function) {
    List<Local> factors = new ArrayList<>();
    BigComplex gain = BigComplex.of(function.gain().toDecimal(field.mc()));
    for (Factor factor : function.factors()) {
      List<BigComplex> base =
          factor.base().coefficients().stream()
              .map(c -> BigComplex.of(c.toDecimal(field.mc())))
              .toList();
      List<BigComplex> local = field.around(base, root.value(), base.size());
      if (!hasThePole(factor)) {
        factors.add(new Local(local, factor.power()));
      } else if (local.size() > 2) {
        factors.add(new Local(local.subList(1, local.size()), factor.power()));
      }
    }
    factors.add(new Local(List.of(gain), 1));
    return factors;
  }

  private int order(RationalFunction function) {
    return orders.computeIfAbsent(
        function,
        f -> -f.factors().stream().filter(this::hasThePole).mapToInt(Factor::power).sum());
  }

  private boolean hasThePole(Factor factor) {
    return factor.power() < 0
        && factor.base().divide(root.factor().base()).remainder().degree() < 0;
  }
}
