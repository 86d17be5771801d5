package org.symplot.symbolic.analysis.internal;

import java.math.MathContext;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/**
 * The step response of a stable rational system. Branch and bound on the modes' envelopes discards
 * the stretches of time that cannot hold the answer, so that a million periods cost little more
 * than ten. Brent's method does the rest; in discrete time only the samples count.
 */
public final class ModalTrace implements Trace {
  private static final int MAX_STRETCHES = 2_000_000;

  /** A sample this near a level, against the final value, is on it. */
  private static final double TIE = 1e-12;

  private record Stretch(double from, double to, double bound) {}

  private final boolean discrete;
  private final double interval;
  private final double finalValue;
  private final double unit;
  private final Transient deviation;
  private final double end;
  private int stretches;

  /** Takes a stable, proper system. */
  public ModalTrace(RationalFunction system, TimeBase timeBase) {
    discrete = timeBase.isDiscrete();
    interval = timeBase.samplingTime().orElse(1);
    Scalar dc = atRest(system.numerator()).dividedBy(atRest(system.denominator()));
    Scalar scale = dc.isZero() ? height(system) : dc;
    finalValue = Quasi.toDouble(dc);
    unit = Quasi.toDouble(scale);
    Polynomial step = Polynomial.of(Scalar.of(discrete ? -1 : 0), Scalar.of(1));
    RationalFunction input = RationalFunction.of(step.times(Polynomial.of(scale))).pow(-1);
    deviation = new Transient(system.times(input), discrete);
    end = deviation.end();
    if (!(end < (discrete ? 0x1p53 : Double.MAX_VALUE))) {
      throw tooLong();
    }
  }

  private Scalar atRest(Polynomial p) {
    return discrete
        ? p.coefficients().stream().reduce(Scalar.of(0), Scalar::plus)
        : p.coefficient(0);
  }

  /** About the size of a response that ends at zero: the largest gain across from a pole. */
  private Scalar height(RationalFunction system) {
    double decades = Double.NEGATIVE_INFINITY;
    for (Root pole : Root.of(system, -1, discrete)) {
      BigComplex offset = pole.value().minus(BigComplex.of(discrete ? 1 : 0, 0), Scalar.PRECISION);
      BigComplex point =
          BigComplex.polar(offset.decades(), 1)
              .plus(BigComplex.of(discrete ? 1 : 0, 0), Scalar.PRECISION);
      decades = Math.max(decades, system.at(point, MathContext.DECIMAL64).decades());
    }
    return Scalar.of(10).pow(Double.isFinite(decades) ? (int) decades : 0);
  }

  private static InputException tooLong() {
    return new InputException(
        "The step response rings for too long: the search has a limit of "
            + MAX_STRETCHES
            + " stretches of time, and damping ratios from about 1e-13. Add damping.");
  }

  @Override
  public double finalValue() {
    return finalValue;
  }

  @Override
  public double unit() {
    return unit;
  }

  private double middle(double from, double to) {
    Progress.checkCancelled();
    if (++stretches > MAX_STRETCHES) {
      throw tooLong();
    }
    double middle = from + (to - from) / 2;
    return discrete ? Math.floor(middle) : middle;
  }

  /** The times in a short stretch between which the response is monotonic. */
  private double[] knots(double from, double to) {
    if (!discrete && Math.signum(deviation.slope(from)) * Math.signum(deviation.slope(to)) < 0) {
      return new double[] {from, Brent.root(deviation::slope, from, to), to};
    }
    return new double[] {from, to};
  }

  @Override
  public double firstAt(double level) {
    if (deviation.value(0) >= level - TIE) {
      return 0;
    }
    if (level == 0 && !(extreme(1).time() < Double.POSITIVE_INFINITY)) {
      return Double.POSITIVE_INFINITY;
    }
    return interval * first(discrete ? level - TIE : level, 0, end);
  }

  private double first(double level, double from, double to) {
    if (deviation.bound(1, from, to) < level) {
      return Double.POSITIVE_INFINITY;
    }
    if (deviation.isShort(from, to)) {
      double[] t = knots(from, to);
      for (int k = 1; k < t.length; k++) {
        if (deviation.value(t[k]) >= level) {
          return discrete ? t[k] : Brent.root(x -> deviation.value(x) - level, t[k - 1], t[k]);
        }
      }
      return Double.POSITIVE_INFINITY;
    }
    double middle = middle(from, to);
    double early = first(level, from, middle);
    return Double.isFinite(early) ? early : first(level, middle, to);
  }

  @Override
  public double settlesWithin(double band) {
    return interval * last(discrete ? band + TIE : band, 0, end);
  }

  /** Zero if the stretch lies within the band. */
  private double last(double band, double from, double to) {
    if (Math.max(deviation.bound(1, from, to), deviation.bound(-1, from, to)) <= band) {
      return 0;
    }
    if (deviation.isShort(from, to)) {
      double[] t = knots(from, to);
      for (int k = t.length - 2; k >= 0; k--) {
        double value = deviation.value(t[k]);
        if (Math.abs(value) > band) {
          double edge = Math.copySign(band, value);
          return discrete ? to : Brent.root(x -> deviation.value(x) - edge, t[k], t[k + 1]);
        }
      }
      return 0;
    }
    double middle = middle(from, to);
    double late = last(band, middle, to);
    return late > 0 ? late : last(band, from, middle);
  }

  @Override
  public Extreme extreme(int sign) {
    double start = sign * deviation.value(0);
    double best = Math.max(0, start);
    double time = start >= 0 ? 0 : deviation.isFinite() ? end : Double.POSITIVE_INFINITY;
    double floor = deviation.isFinite() ? -TIE : 10 * Transient.FADED;
    PriorityQueue<Stretch> open = new PriorityQueue<>(Comparator.comparingDouble(s -> -s.bound));
    open.add(new Stretch(0, end, Double.POSITIVE_INFINITY));
    while (!open.isEmpty() && open.element().bound >= Math.max(floor, best * (1 - TIE))) {
      Stretch next = open.remove();
      if (deviation.isShort(next.from, next.to)) {
        double[] knots = knots(next.from, next.to);
        for (double t : knots) {
          double value = sign * deviation.value(t);
          boolean tie = discrete && Math.abs(value - best) <= TIE * best;
          if (value > floor && (tie ? t < time : value > best)) {
            best = value;
            time = t;
          }
        }
      } else {
        double middle = middle(next.from, next.to);
        open.add(new Stretch(next.from, middle, deviation.bound(sign, next.from, middle)));
        open.add(new Stretch(middle, next.to, deviation.bound(sign, middle, next.to)));
      }
    }
    return new Extreme(interval * time, sign * best);
  }
}
