package org.symplot.symbolic.analysis.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.special.Erf;

/**
 * The energy of a stable, strictly proper ratio of quasi-polynomials, by Parseval's theorem.
 *
 * <p>Gauss's rule integrates |G|² over the steps of a sweep. The tail falls only as 1/ω and
 * oscillates, so a smooth window hands over to its mean over the oscillations; a sharp cut would
 * leave an error as large as one of them. The window moves out until the result stands still.
 */
final class DelayedEnergy {
  private static final double TOLERANCE = 1e-9;

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(6);

  private final Quasi numerator;
  private final Quasi denominator;
  private final List<Quasi> above;
  private final List<Quasi> below;

  private DelayedEnergy(Quasi numerator, Quasi denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
    above = numerator.parts().stream().map(part -> new Quasi(List.of(part))).toList();
    below = denominator.parts().stream().map(part -> new Quasi(List.of(part))).toList();
  }

  static double of(Quasi numerator, Quasi denominator, Sweep sweep) {
    return new DelayedEnergy(numerator, denominator).integrate(sweep) / Math.PI;
  }

  private double integrate(Sweep sweep) {
    double resonance =
        Root.of(Gaussian.of(denominator.first()), false).stream()
            .mapToDouble(root -> root.value().imaginary())
            .reduce(0, Math::max);
    double start = 40 / Math.max(numerator.lastDelay(), denominator.lastDelay());
    start = Math.max(start, 2 * Math.max(resonance, Dominance.from(denominator)));
    double head = gauss(w -> square(sweep, w), 0, sweep.from());
    for (; sweep.from() < start; sweep.advance()) {
      head += gauss(w -> square(sweep, w), sweep.from(), sweep.to());
    }
    double previous = Double.NaN;
    while (true) {
      double from = sweep.from();
      double total = head;
      for (; sweep.from() < 2 * from; sweep.advance()) {
        double half = (sweep.to() - sweep.from()) / 2;
        for (int k = 0; k < RULE.getNumberOfPoints(); k++) {
          double w = sweep.from() + half * (1 + RULE.getPoint(k));
          double share = half * RULE.getWeight(k) * square(sweep, w);
          head += share;
          total += share * window(w / from);
        }
      }
      total += tail(from, total);
      if (Math.abs(total - previous) <= TOLERANCE * total) {
        return total;
      }
      previous = total;
    }
  }

  /** Falls from 1 at 1 to 0 at 2. */
  private static double window(double x) {
    return Erf.erfc(10 * (x - 1.5)) / 2;
  }

  private double tail(double from, double head) {
    double sum = 0;
    for (double w = from, last = head; w < 4 * from || last > 1e-14 * head; ) {
      double next = w * (w < 2 * from ? 1.05 : 1.5);
      last = gauss(x -> mean(x) * (1 - window(x / from)), w, next);
      sum += last;
      w = next;
    }
    return sum;
  }

  /** The mean of |G|² if the parts' phases were independent; exact for a plain loop. */
  private double mean(double frequency) {
    double unit = below.get(0).at(frequency).log().getReal();
    ToDoubleFunction<Quasi> power = q -> Math.exp(2 * (q.at(frequency).log().getReal() - unit));
    return above.stream().mapToDouble(power).sum() / (2 - below.stream().mapToDouble(power).sum());
  }

  private static double square(Sweep sweep, double frequency) {
    return Math.pow(sweep.magnitude(frequency), 2);
  }

  private static double gauss(DoubleUnaryOperator f, double from, double to) {
    double half = (to - from) / 2;
    return half == 0 ? 0 : half * RULE.integrate(x -> f.applyAsDouble(from + half * (1 + x)));
  }
}
