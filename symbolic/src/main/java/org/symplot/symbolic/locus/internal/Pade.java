package org.symplot.symbolic.locus.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.symplot.symbolic.algebra.internal.Delays;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;

/**
 * Polynomials that stand for a system with delays. A Padé approximant of a high order equals the
 * exponential to ten digits throughout a disc, so in that disc the poles are the true ones.
 */
public final class Pade {
  private static final double LOG_ERROR = Math.log(1e-10);
  private static final int LOWEST = 16;
  private static final int STEP = 8;

  /** A formula without delays, and the radius within which it is the system's. */
  public record Approximant(Term term, double radius) {}

  private Pade() {}

  /**
   * The formula itself if it has no delay. Otherwise that of the least order that reaches the
   * radius, or else of the highest that the limits allow.
   *
   * @param longest the largest value that a delay's formula takes
   */
  public static Approximant of(
      Term term, Sym variable, ToDoubleFunction<Term> longest, double radius, int highest) {
    Delays delays = new Delays(variable);
    Set<Term> times = new HashSet<>();
    if (!Ratio.of(term).isRationalIn(variable)) {
      delays.replaced(
          term,
          time -> {
            times.add(time.toTerm());
            return delays.pade(time, 1);
          });
    }
    double delay = times.stream().mapToDouble(longest).max().orElse(0);
    if (times.isEmpty()) {
      return new Approximant(term, Double.POSITIVE_INFINITY);
    }
    int order = LOWEST;
    while (reach(order) < radius * delay && (order + STEP) * times.size() <= highest) {
      order += STEP;
    }
    int chosen = order;
    Ratio replaced = delays.replaced(term, time -> delays.pade(time, chosen));
    return new Approximant(replaced.toTerm(variable), reach(order) / delay);
  }

  /**
   * The largest |sT| at which the relative error is within the limit. For order n it is about n!² /
   * ((2n)! (2n + 1)!) |sT|^(2n + 1) exp((sT)² / (8n + 4)), and so largest on the real axis.
   */
  static double reach(int n) {
    double constant = -Math.log(2 * n + 1.0);
    for (int k = n + 1; k <= 2 * n; k++) {
      constant -= 2 * Math.log(k);
    }
    double x = 1;
    while (constant + (2 * n + 1) * Math.log(x + 0.5) + Math.pow(x + 0.5, 2) / (8 * n + 4)
        < LOG_ERROR) {
      x += 0.5;
    }
    return x;
  }
}
