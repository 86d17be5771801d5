package org.symplot.symbolic.analysis.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Scalar;
import org.symplot.symbolic.laplace.internal.rational.Spectrum;

/**
 * What a stable rational system's step response has beside its final value, as a sum of modes. Each
 * mode has a known envelope, which bounds the sum over any stretch of time without sampling it.
 */
final class Transient {
  private static final int DIGITS = 30;

  /** The rounding error, against the final value, above which doubles will not do. */
  private static final double TOLERANCE = 1e-12;

  /** A mode that is this small against the final value no longer counts. */
  static final double FADED = 1e-17;

  /**
   * The real part of weight × t^power/power! × exp(pole t), or in discrete time of weight × C(n,
   * power) × pole^(n − power). In doubles it is exp(size + rate t) × shape × cos(angle + speed t).
   */
  private record Mode(
      BigComplex pole,
      BigComplex weight,
      int power,
      double size,
      double rate,
      double angle,
      double speed) {}

  private final boolean discrete;
  private final List<Mode> modes = new ArrayList<>();
  private final MathContext mc;
  private final double rootSum;

  /** What took more than doubles; each search comes back to the same times. */
  private final Map<Double, Double> values = new HashMap<>();

  private final Map<Double, Double> slopes = new HashMap<>();

  /** Takes G/s or G/(z − 1), divided by the unit of the result. */
  Transient(RationalFunction transform, boolean discrete) {
    this.discrete = discrete;
    Spectrum spectrum = Spectrum.of(transform, DIGITS);
    expand(transform, spectrum);
    double largest =
        modes.stream().mapToDouble(m -> logEnvelope(m, crest(m))).max().orElse(0) / Math.log(10);
    if (largest > 5) {
      spectrum = Spectrum.of(transform, DIGITS + (int) largest);
      expand(transform, spectrum);
    }
    mc = spectrum.precision();
    rootSum =
        spectrum.roots().stream()
            .mapToDouble(root -> root.value().abs() * Math.abs(root.factor().power()))
            .sum();
  }

  /** Partial fractions, from the series of the other factors about each pole. */
  private void expand(RationalFunction transform, Spectrum spectrum) {
    modes.clear();
    MathContext work = spectrum.precision();
    for (Spectrum.Root own : spectrum.roots()) {
      BigComplex pole = own.value();
      BigDecimal excess = Root.excess(pole, discrete);
      if (own.factor().power() > 0 || isInput(own)) {
        continue;
      }
      BigComplex[] series = new BigComplex[-own.factor().power()];
      Arrays.fill(series, BigComplex.ZERO);
      series[0] = BigComplex.of(transform.gain().toDecimal(work));
      for (Spectrum.Root other : spectrum.roots()) {
        for (BigComplex root :
            Stream.of(other.value(), other.value().conjugate()).distinct().toList()) {
          if (!root.equals(pole)) {
            multiply(series, pole.minus(root, work), other.factor().power(), work);
          }
        }
      }
      Root place = new Root(pole, 1, excess);
      for (int k = 0; k < series.length; k++) {
        BigComplex c = series[series.length - 1 - k];
        add(place, pole.isReal() ? BigComplex.of(c.re()) : c.plus(c, work), k);
      }
    }
  }

  /** Whether a root is the step's own pole, which no pole of a stable system comes as near to. */
  private boolean isInput(Spectrum.Root root) {
    Polynomial base = root.factor().base();
    return base.degree() == 1 && base.coefficient(0).plus(Scalar.of(discrete ? 1 : 0)).isZero();
  }

  /** Multiplies a series in x by (offset + x)^power. */
  private static void multiply(BigComplex[] series, BigComplex offset, int power, MathContext mc) {
    Progress.checkCancelled();
    for (int round = 0; round < Math.abs(power); round++) {
      BigComplex carry = BigComplex.ZERO;
      for (int k = 0; k < series.length; k++) {
        BigComplex old = series[k];
        series[k] =
            power > 0
                ? old.times(offset, mc).plus(carry, mc)
                : old.minus(carry, mc).dividedBy(offset, mc);
        carry = power > 0 ? old : series[k];
      }
    }
  }

  private void add(Root pole, BigComplex weight, int power) {
    double size = weight.decades() * Math.log(10);
    double angle = Root.angle(weight);
    Complex exponent = discrete ? pole.logarithm() : pole.toComplex();
    if (discrete && !pole.value().isZero()) {
      size -= power * exponent.getReal();
      angle -= power * exponent.getImaginary();
    }
    if (!weight.isZero()) {
      modes.add(
          new Mode(
              pole.value(),
              weight,
              power,
              size,
              exponent.getReal(),
              angle,
              exponent.getImaginary()));
    }
  }

  private double logEnvelope(Mode mode, double t) {
    if (mode.pole.isZero()) {
      return t == mode.power ? mode.size : Double.NEGATIVE_INFINITY;
    }
    double log = mode.size + mode.rate * t;
    for (int k = 0; k < mode.power; k++) {
      log += Math.log(Math.max(0, discrete ? t - k : t) / (k + 1));
    }
    return log;
  }

  private double envelope(Mode mode, double t) {
    return Math.exp(logEnvelope(mode, t));
  }

  /** When the envelope is highest. */
  private double crest(Mode mode) {
    return discrete ? Math.floor(-mode.power / Math.expm1(mode.rate)) : -mode.power / mode.rate;
  }

  private double highest(Mode mode, double from, double to) {
    return envelope(mode, Math.max(from, Math.min(to, crest(mode))));
  }

  /** Whether the response reaches its final value exactly, after some samples or at once. */
  boolean isFinite() {
    return modes.stream().allMatch(mode -> mode.pole.isZero());
  }

  /** A time after which every mode has faded; infinite if doubles cannot count its periods. */
  double end() {
    double end = 0;
    for (Mode mode : modes) {
      double t = discrete ? crest(mode) + 1 : crest(mode) - 1 / mode.rate;
      while (envelope(mode, t) > FADED) {
        t *= 2;
      }
      end = Math.max(end, t * mode.speed < 1e15 ? t : Double.POSITIVE_INFINITY);
    }
    return end;
  }

  /** An upper bound on sign × value between two times. */
  double bound(int sign, double from, double to) {
    double sum = 0;
    for (Mode mode : modes) {
      double first = mode.angle + mode.speed * from + (sign < 0 ? Math.PI : 0);
      double half = mode.speed * (to - from) / 2;
      double nearest = Math.abs(Math.IEEEremainder(first + half, 2 * Math.PI)) - half;
      double cosine = Math.cos(Math.max(0, nearest - 4 * Math.ulp(first + half)));
      double size =
          cosine > 0 ? highest(mode, from, to) : Math.min(envelope(mode, from), envelope(mode, to));
      sum += size * (cosine + TOLERANCE);
    }
    return sum;
  }

  /**
   * Whether a stretch is so short that it holds at most one turning point: a quarter radian of the
   * fastest mode that still counts, and shorter near the start, where the zeros shape the curve.
   */
  boolean isShort(double from, double to) {
    double width = to - from;
    if (discrete || width <= 4 * Math.ulp(to)) {
      return width <= Math.max(discrete ? 1 : 0, 4 * Math.ulp(to));
    }
    for (Mode mode : modes) {
      if (4 * width * Math.hypot(mode.rate, mode.speed) > 1 && highest(mode, from, to) > FADED) {
        return false;
      }
    }
    return 4 * width <= Math.max(from, 1 / rootSum);
  }

  double value(double t) {
    return sum(t, false);
  }

  /** t times the derivative, or at 0 the derivative over the size of the roots. */
  double slope(double t) {
    return sum(t, true);
  }

  /** Zero where the sum is less than its rounding error. */
  private double sum(double t, boolean slope) {
    double scale = t > 0 ? t : 1 / rootSum;
    double sum = 0;
    double error = 0;
    for (Mode mode : modes) {
      double size = envelope(mode, t);
      double phase = mode.angle + mode.speed * t;
      double along = slope ? mode.rate * scale + mode.power : 1;
      double across = slope ? mode.speed * scale : 0;
      if (slope && t == 0 && mode.power == 1) {
        size = Math.exp(mode.size) * scale;
        along = 1;
        across = 0;
      }
      sum += size * (along * Math.cos(phase) - across * Math.sin(phase));
      // A late phase is rounded too, but that only shifts the time in its last digit.
      error += size * (Math.abs(along) + across) * (2 + Math.abs(mode.size)) * 0x1p-52;
    }
    if (error <= TOLERANCE * Math.max(1, 1e3 * Math.abs(sum)) && Double.isFinite(sum)) {
      return Math.abs(sum) > 4 * error ? sum : 0;
    }
    return (slope ? slopes : values).computeIfAbsent(t, key -> precisely(t, slope))
        * (slope ? scale : 1);
  }

  private double precisely(double t, boolean slope) {
    BigDecimal time = new BigDecimal(t);
    BigComplex sum = BigComplex.ZERO;
    double largest = Double.NEGATIVE_INFINITY;
    for (Mode mode : modes) {
      if (highest(mode, t, Double.POSITIVE_INFINITY) > FADED * FADED
          && !(discrete && t < mode.power)) {
        BigComplex factor = BigComplex.of(shape(time, mode.power));
        if (slope) {
          factor = factor.times(mode.pole, mc).plus(BigComplex.of(shape(time, mode.power - 1)), mc);
        }
        BigComplex growth =
            discrete ? power(mode.pole, (long) t - mode.power) : mode.pole.times(time, mc).exp(mc);
        BigComplex term = mode.weight.times(factor, mc).times(growth, mc);
        largest = Math.max(largest, term.decades());
        sum = sum.plus(term, mc);
      }
    }
    return sum.chop(largest - mc.getPrecision() + 10).real();
  }

  private BigDecimal shape(BigDecimal t, int power) {
    BigDecimal product = power < 0 ? BigDecimal.ZERO : BigDecimal.ONE;
    for (int k = 0; k < power; k++) {
      BigDecimal factor = discrete ? t.subtract(BigDecimal.valueOf(k)) : t;
      product = product.multiply(factor).divide(BigDecimal.valueOf(k + 1L), mc);
    }
    return product;
  }

  private BigComplex power(BigComplex base, long exponent) {
    if (exponent == 0) {
      return BigComplex.ONE;
    }
    BigComplex half = power(base.times(base, mc), exponent / 2);
    return exponent % 2 == 0 ? half : half.times(base, mc);
  }
}
