package org.symplot.symbolic.laplace.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.InputException;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/**
 * The transform Σ direct(σ) exp(−σ s) / (1 − Σ returns(δ) exp(−δ s)), and when its echoes arrive.
 *
 * @param steps the arrivals, and every time that lies some delays of the loop before one
 */
record Echoes(
    NavigableMap<BigFraction, RationalFunction> direct,
    NavigableMap<BigFraction, RationalFunction> returns,
    NavigableSet<BigFraction> arrivals,
    NavigableSet<BigFraction> steps) {
  static final int MAX_ECHOES = 5000;

  /** The most that the passes through a loop may add to the order of an echo. */
  static final int MAX_ORDER = 1000;

  /** The time after the last arrival counts as this many decades longer than that before it. */
  private static final int OPEN_END = 20;

  static Echoes of(
      NavigableMap<BigFraction, RationalFunction> direct,
      NavigableMap<BigFraction, RationalFunction> returns,
      double horizon) {
    NavigableSet<BigFraction> arrivals =
        reach(direct.keySet(), returns.keySet(), t -> hasArrived(t, horizon), MAX_ECHOES);
    NavigableSet<BigFraction> steps =
        reach(
            arrivals,
            returns.keySet().stream().map(BigFraction::negate).toList(),
            t -> t.compareTo(direct.firstKey()) >= 0,
            10 * MAX_ECHOES);
    Echoes echoes = new Echoes(direct, returns, arrivals, steps);
    if (echoes.addedOrder() > MAX_ORDER) {
      throw new InputException(
          "The passes through the loop times its order come to "
              + echoes.addedOrder()
              + ", and the limit is "
              + MAX_ORDER
              + ". Shorten the time range, or use the numeric method.");
    }
    return echoes;
  }

  private static InputException tooMany() {
    return new InputException(
        "The loop has too many echoes before the horizon: the limit is "
            + MAX_ECHOES
            + ". Shorten the time range, or use the numeric method.");
  }

  private static NavigableSet<BigFraction> reach(
      Collection<BigFraction> starts,
      Collection<BigFraction> strides,
      Predicate<BigFraction> inside,
      int limit) {
    NavigableSet<BigFraction> found = new TreeSet<>();
    Deque<BigFraction> open = new ArrayDeque<>(starts);
    while (!open.isEmpty()) {
      BigFraction t = open.remove();
      if (inside.test(t) && found.add(t)) {
        strides.forEach(stride -> open.add(t.add(stride)));
      }
      if (found.size() > limit) {
        throw tooMany();
      }
    }
    return found;
  }

  /** Forgives a time the last bits by which 3 × 0.7 falls short of 2.1. */
  static boolean hasArrived(BigFraction arrival, double time) {
    return time >= earliest(arrival);
  }

  static double earliest(BigFraction arrival) {
    double time = BigComplex.toDouble(Scalar.of(arrival).toDecimal(MathContext.DECIMAL128));
    return time == 0 ? 0 : time - 4 * Math.ulp(time);
  }

  /** The times since an arrival, which are 0 for those that count as the arrival itself. */
  static double[] since(BigFraction arrival, double[] times) {
    BigDecimal exact = Scalar.of(arrival).toDecimal(MathContext.DECIMAL128);
    double high = BigComplex.toDouble(exact);
    double low = BigComplex.toDouble(exact.subtract(new BigDecimal(high)));
    return Arrays.stream(times).map(time -> time <= high ? 0 : time - high - low).toArray();
  }

  /** Whether a direct term is not strictly proper, or a return makes the echoes ever less so. */
  boolean haveImpulses() {
    return direct.values().stream().anyMatch(f -> f.numeratorDegree() >= f.denominatorDegree())
        || returns.values().stream().anyMatch(f -> f.numeratorDegree() > f.denominatorDegree());
  }

  /** How much the order of the last echo exceeds that of the first, at most. */
  long addedOrder() {
    int order = returns.values().stream().mapToInt(f -> f.denominatorDegree()).max().orElse(0);
    return arrivals.isEmpty() ? 0 : (long) order * passesAfter(arrivals.first());
  }

  /** The most passes through the loop between a time and the last arrival. */
  int passesAfter(BigFraction time) {
    if (returns.isEmpty()) {
      return 0;
    }
    BigFraction passes = arrivals.last().subtract(time).divide(returns.firstKey());
    return passes.getNumerator().divide(passes.getDenominator()).intValueExact();
  }

  /** The common logarithm of the time from an arrival to the next. */
  double spanDecades(BigFraction arrival) {
    BigFraction next = arrivals.higher(arrival);
    if (next != null) {
      return decades(next.subtract(arrival));
    }
    return returns.isEmpty()
        ? Math.max(0, decades(arrival)) + OPEN_END
        : decades(returns.firstKey());
  }

  private static double decades(BigFraction x) {
    return BigComplex.decades(Scalar.of(x).toDecimal(MathContext.DECIMAL32));
  }
}
