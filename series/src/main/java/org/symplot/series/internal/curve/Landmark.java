package org.symplot.series.internal.curve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.symplot.series.internal.source.Definition;
import org.symplot.symbolic.Expr;

/**
 * The exact number at which a formula breaks, recognised from a few doubles around it. Doubles
 * cannot tell which side holds the value: 100 times 0.29 is below 29, and none is a multiple of π.
 */
record Landmark(Expr exact, double value, boolean rational) {
  private static final int MOST_DIGITS = 9;
  private static final long GREATEST_DENOMINATOR = 5000;

  /** A short decimal or a simple fraction, or π times one, or the square root of one. */
  static Optional<Landmark> within(double low, double high) {
    if (low <= 0 && high >= 0) {
      return Optional.of(new Landmark(Expr.number(0), 0, true));
    }
    double centre = low + (high - low) / 2;
    double doubt = (high - low) / Math.abs(centre) + 1e-14;
    if (doubt > 1e-11) {
      return Optional.empty();
    }
    return simple(centre, doubt)
        .map(number -> of(number, true))
        .or(() -> simple(centre / Math.PI, doubt).map(n -> of(Definition.fill("a*pi", n), false)))
        .or(
            () ->
                simple(centre * centre, 2 * doubt)
                    .map(n -> of(Definition.fill(centre < 0 ? "-sqrt(a)" : "sqrt(a)", n), false)));
  }

  private static Landmark of(Expr exact, boolean rational) {
    return new Landmark(exact, exact.evaluate().re(), rational);
  }

  /** Fractions are sought among the convergents of the continued fraction, the best there are. */
  private static Optional<Expr> simple(double value, double doubt) {
    if (!Double.isFinite(value)) {
      return Optional.empty();
    }
    double decimal = new BigDecimal(value).round(new MathContext(MOST_DIGITS)).doubleValue();
    if (Math.abs(decimal - value) <= doubt * Math.abs(value)) {
      return Optional.of(Expr.number(decimal));
    }
    double rest = value - Math.floor(value);
    for (double before = 0, denominator = 1; denominator <= GREATEST_DENOMINATOR; ) {
      double numerator = Math.rint(value * denominator);
      if (Math.abs(numerator / denominator - value) <= doubt * Math.abs(value)) {
        return Optional.of(
            Definition.fill("a/b", Expr.number(numerator), Expr.number(denominator)));
      }
      double term = Math.floor(1 / rest);
      rest = 1 / rest - term;
      double next = term * denominator + before;
      before = denominator;
      denominator = next;
    }
    return Optional.empty();
  }
}
