package org.symplot.symbolic.laplace.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.laplace.internal.rational.Mode;

/** A mode in the form for calculation: the real part of Σ weights[k] t^k exp(pole t). */
record ComplexMode(BigComplex pole, List<BigComplex> weights) {
  static ComplexMode of(Mode<BigDecimal> mode) {
    return new ComplexMode(
        new BigComplex(mode.rate(), mode.frequency()),
        IntStream.range(0, mode.cosine().size())
            .mapToObj(k -> new BigComplex(mode.cosine().get(k), mode.sine().get(k).negate()))
            .toList());
  }

  /** The common logarithm of the largest term at a positive time. */
  double decades(double t) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < weights.size(); k++) {
      largest = Math.max(largest, weights.get(k).decades() + k * Math.log10(t));
    }
    double rate = pole.re().signum() * Math.pow(10, BigComplex.decades(pole.re()));
    return largest + rate * t / Math.log(10);
  }
}
