package org.symplot.symbolic.analysis.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.special.Erf;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;

/**
 * The energy of a stable, strictly proper ratio of quasi-polynomials, by Parseval's theorem.
 *
 * <p>Gauss's rule integrates |G|² over the steps of a walk. The tail falls only as 1/ω and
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

  static double of(Quasi numerator, Quasi denominator) {
    return new DelayedEnergy(numerator, denominator).integrate() / Math.PI;
  }

  private double integrate() {
    double resonance =
        Root.of(Gaussian.of(denominator.first()), false).stream()
            .mapToDouble(root -> root.value().imaginary())
            .reduce(0, Math::max);
    double start = 40 / Math.max(numerator.lastDelay(), denominator.lastDelay());
    start = Math.max(start, 2 * Math.max(resonance, Dominance.from(denominator)));
    // The numerator has no poles, so only its longest delay has a say in the steps.
    Quasi pace =
        new Quasi(
            List.of(
                new Shape.Piece(numerator.parts().get(above.size() - 1).delay(), Polynomial.ONE)));
    Walk walk =
        new Walk(Math.min(denominator.originReach(), pace.originReach()) / 4, denominator, pace);
    double head = gauss(this::square, 0, walk.frequency());
    while (walk.frequency() < start) {
      double from = walk.frequency();
      walk.advance();
      head += gauss(this::square, from, walk.frequency());
    }
    double previous = Double.NaN;
    while (true) {
      double from = walk.frequency();
      double total = head;
      while (walk.frequency() < 2 * from) {
        double left = walk.frequency();
        walk.advance();
        double half = (walk.frequency() - left) / 2;
        for (int k = 0; k < RULE.getNumberOfPoints(); k++) {
          double w = left + half * (1 + RULE.getPoint(k));
          double share = half * RULE.getWeight(k) * square(w);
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

  private double square(double frequency) {
    return Math.exp(
        2 * numerator.at(frequency).log().subtract(denominator.at(frequency).log()).getReal());
  }

  private static double gauss(DoubleUnaryOperator f, double from, double to) {
    double half = (to - from) / 2;
    return half * RULE.integrate(x -> f.applyAsDouble(from + half * (1 + x)));
  }
}
