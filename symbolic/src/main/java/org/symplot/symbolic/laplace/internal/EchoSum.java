package org.symplot.symbolic.laplace.internal;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.lti.internal.Times;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.laplace.internal.rational.CommonFactor;
import org.symplot.symbolic.laplace.internal.rational.Factor;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Scalar;
import org.symplot.symbolic.laplace.internal.rational.Spectrum;

/**
 * The values of a sum of delayed rational terms, or of all the echoes of a loop. Thread-safe.
 *
 * <p>The modes are found twice. Where the coarse ones have a few digits in common with the fine
 * ones, the fine ones have at least as many right as they were given beyond the coarse ones.
 */
final class EchoSum {
  private static final int BASE_DIGITS = 30;
  private static final int COMMON_DIGITS = 5;
  private static final int GUARD_DIGITS = 5;

  /** A weight this many decades below those of the first echo may be all rounding error. */
  private static final int NEGLIGIBLE = 10;

  private final Echoes echoes;

  /** One over the least polynomial that has every pole. */
  private final RationalFunction poles;

  private int coarseDigits = 25;
  private int surplus = 2 * BASE_DIGITS;
  private List<EchoSeries> coarse;
  private List<EchoSeries> fine;

  EchoSum(Echoes echoes) {
    this.echoes = echoes;
    List<Polynomial> bases = new ArrayList<>();
    Stream.concat(echoes.direct().values().stream(), echoes.returns().values().stream())
        .flatMap(function -> function.factors().stream())
        .filter(factor -> factor.power() < 0)
        .forEach(factor -> refine(bases, factor.base()));
    poles = new RationalFunction(Scalar.of(1), bases.stream().map(b -> new Factor(b, -1)).toList());
    coarse = series(coarseDigits);
    fine = series(coarseDigits + surplus);
  }

  /** Keeps the bases coprime, and such that each denominator is a product of them. */
  private static void refine(List<Polynomial> bases, Polynomial added) {
    Polynomial rest = added;
    for (int k = bases.size() - 1; k >= 0; k--) {
      Polynomial shared = CommonFactor.of(bases.get(k), rest);
      if (shared.degree() > 0) {
        bases.set(k, bases.get(k).without(shared));
        bases.add(shared);
        rest = rest.without(shared);
      }
    }
    bases.add(rest);
    bases.removeIf(base -> base.degree() == 0);
  }

  private List<EchoSeries> series(int digits) {
    Spectrum spectrum = Spectrum.of(poles, digits + GUARD_DIGITS);
    Complexes field = new Complexes(spectrum.precision(), digits);
    return spectrum.roots().stream().map(root -> new EchoSeries(echoes, root, field)).toList();
  }

  /** The values at ascending times that are not beyond the horizon. */
  double[] at(double[] t) {
    double[] y = new double[t.length];
    int end = t.length;
    // The last echoes need the most digits, which then serve the others too.
    for (BigFraction arrival : echoes.arrivals().descendingSet()) {
      int start = Math.min(end, Times.firstFrom(t, Echoes.earliest(arrival)));
      if (start < end) {
        double[] piece = after(arrival, Arrays.copyOfRange(t, start, end));
        System.arraycopy(piece, 0, y, start, piece.length);
      }
      end = start;
    }
    return y;
  }

  private double[] after(BigFraction arrival, double[] t) {
    double[] since = Echoes.since(arrival, t);
    double[] y =
        new ModeSum(digits -> modes(arrival, digits), BASE_DIGITS).at(since, ModeSum.VALUE_DIGITS);
    int started = Times.firstFrom(since, Double.MIN_VALUE);
    if (started > 0) {
      Arrays.fill(y, 0, started, initial(arrival));
    }
    return y;
  }

  /** The limit from the right, which is 0 if the modes cancel in twice as many digits too. */
  private double initial(BigFraction arrival) {
    for (int digits = BASE_DIGITS; ; digits *= 2) {
      BigComplex sum = BigComplex.ZERO;
      double error = Double.NEGATIVE_INFINITY;
      for (ComplexMode mode : modes(arrival, digits)) {
        sum = sum.plus(weight(mode, 0), new MathContext(digits));
        error = Math.max(error, weight(mode, 0).decades() - digits + 2);
      }
      if (error <= BigComplex.decades(sum.re()) - ModeSum.VALUE_DIGITS) {
        return sum.real();
      }
      if (error < Math.min(0, firstSize()) - BASE_DIGITS) {
        return BigComplex.decades(sum.re()) > error ? sum.real() : 0;
      }
    }
  }

  private synchronized List<ComplexMode> modes(BigFraction arrival, int digits) {
    if (digits > surplus) {
      surplus = digits;
      fine = series(coarseDigits + surplus);
    }
    while (!agree(arrival)) {
      coarse = fine;
      coarseDigits += surplus;
      surplus = Math.max(surplus, coarseDigits / 2);
      fine = series(coarseDigits + surplus);
    }
    return fine.stream().map(series -> series.after(arrival)).toList();
  }

  /** Each weight is measured against those of lower powers, which outweigh its error early on. */
  private boolean agree(BigFraction arrival) {
    double span = echoes.spanDecades(arrival);
    for (EchoSeries series : fine) {
      ComplexMode good = series.after(arrival);
      ComplexMode rough = nearest(good.pole(), arrival);
      double size = firstSize() - NEGLIGIBLE;
      for (int k = 0; k < Math.max(good.weights().size(), rough.weights().size()); k++) {
        size = Math.max(size, weight(good, k).decades() + k * span);
        BigComplex gap = weight(good, k).minus(weight(rough, k), MathContext.DECIMAL32);
        if (gap.decades() + k * span > size - COMMON_DIGITS) {
          return false;
        }
      }
    }
    return true;
  }

  /** Rounding may change the order of roots with the same real part. */
  private ComplexMode nearest(BigComplex pole, BigFraction arrival) {
    return coarse.stream()
        .map(series -> series.after(arrival))
        .min(
            Comparator.comparingDouble(
                mode -> mode.pole().minus(pole, MathContext.DECIMAL32).decades()))
        .orElseThrow();
  }

  private synchronized double firstSize() {
    BigFraction first = echoes.arrivals().first();
    double span = Math.min(0, echoes.spanDecades(first));
    double size = ModeSum.UNDERFLOW;
    for (EchoSeries series : fine) {
      List<BigComplex> weights = series.after(first).weights();
      for (int k = 0; k < weights.size(); k++) {
        size = Math.max(size, weights.get(k).decades() + k * span);
      }
    }
    return size;
  }

  private static BigComplex weight(ComplexMode mode, int power) {
    return power < mode.weights().size() ? mode.weights().get(power) : BigComplex.ZERO;
  }
}
