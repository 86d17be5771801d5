package org.symplot.symbolic.laplace.internal;

import java.math.BigDecimal;
import java.util.List;
import org.symplot.numeric.polynomial.internal.BigComplex;

/** Sums modes in doubles, with an estimate of the rounding error. */
final class DoubleSum {
  /** Smaller numbers may have lost digits to underflow. */
  private static final double TINY = 1e-290;

  /** A number as a double and what that leaves over. */
  private record Split(double high, double low) {
    static Split of(BigDecimal x) {
      double high = BigComplex.toDouble(x);
      return new Split(high, BigComplex.toDouble(x.subtract(new BigDecimal(high))));
    }

    /** What the double product with t leaves over. */
    double rest(double t) {
      return Math.fma(high, t, -(high * t)) + low * t;
    }
  }

  private final Split[] rates;
  private final Split[] frequencies;
  private final double[][] cosines;
  private final double[][] sines;

  DoubleSum(List<ComplexMode> modes) {
    rates = modes.stream().map(mode -> Split.of(mode.pole().re())).toArray(Split[]::new);
    frequencies = modes.stream().map(mode -> Split.of(mode.pole().im())).toArray(Split[]::new);
    cosines = new double[modes.size()][];
    sines = new double[modes.size()][];
    for (int m = 0; m < modes.size(); m++) {
      List<BigComplex> weights = modes.get(m).weights();
      cosines[m] = weights.stream().mapToDouble(c -> weight(c.re())).toArray();
      sines[m] = weights.stream().mapToDouble(c -> weight(c.im().negate())).toArray();
    }
  }

  /** NaN, which no estimate passes, for a weight that a double cannot hold. */
  private static double weight(BigDecimal x) {
    double value = BigComplex.toDouble(x);
    return x.signum() != 0 && Math.abs(value) < TINY ? Double.NaN : value;
  }

  /** The exponents carry a second double, so that a late phase is as good as an early one. */
  Estimate at(double t) {
    double sum = 0;
    double error = 0;
    for (int m = 0; m < rates.length; m++) {
      double cosine = 0;
      double sine = 0;
      double size = 0;
      for (int k = cosines[m].length - 1; k >= 0; k--) {
        cosine = cosine * t + cosines[m][k];
        sine = sine * t + sines[m][k];
        size = size * t + Math.abs(cosines[m][k]) + Math.abs(sines[m][k]);
      }
      double growth = Math.exp(rates[m].high * t) * (1 + rates[m].rest(t));
      double phase = frequencies[m].high * t;
      double rest = frequencies[m].rest(t);
      double wave =
          phase == 0
              ? cosine
              : (cosine + rest * sine) * Math.cos(phase) + (sine - rest * cosine) * Math.sin(phase);
      sum += growth * wave;
      error += size * (Math.abs(growth) * (0x1p-52 + rest * rest) + Double.MIN_VALUE);
    }
    return new Estimate(sum, Double.isFinite(sum) ? Math.log10(error) : Double.POSITIVE_INFINITY);
  }
}
