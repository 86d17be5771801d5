package org.symplot.numeric.lti;

import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;

/** A method of going from continuous to discrete time, and back. */
public final class Discretization {
  /** Exact at the samples for an input that is held between them. */
  public static final Discretization ZERO_ORDER_HOLD = new Discretization(Kind.ZERO_ORDER_HOLD, 0);

  /** Exact at the samples for an input that is linear between them. */
  public static final Discretization FIRST_ORDER_HOLD =
      new Discretization(Kind.FIRST_ORDER_HOLD, 0);

  /** The bilinear transform s = 2/T × (z − 1)/(z + 1). */
  public static final Discretization TUSTIN = new Discretization(Kind.TUSTIN, 0);

  /**
   * Maps each pole and zero by z = exp(sT), puts all zeros at infinity but one at z = −1, and keeps
   * the response at low frequencies. For one input and one output.
   */
  public static final Discretization MATCHED = new Discretization(Kind.MATCHED, 0);

  enum Kind {
    ZERO_ORDER_HOLD,
    FIRST_ORDER_HOLD,
    TUSTIN,
    MATCHED
  }

  private final Kind kind;
  private final double prewarp;

  private Discretization(Kind kind, double prewarp) {
    this.kind = kind;
    this.prewarp = prewarp;
  }

  /** Tustin's method, prewarped so that both systems agree at this frequency in rad/s. */
  public static Discretization tustin(double frequency) {
    if (!(frequency >= 0) || Double.isInfinite(frequency)) {
      throw new InputException(
          "The prewarping frequency is " + frequency + ". Give a finite one that is not negative.");
    }
    return new Discretization(Kind.TUSTIN, frequency);
  }

  Kind kind() {
    return kind;
  }

  /** The factor of (z − 1)/(z + 1) in Tustin's method. */
  double rate(double interval) {
    if (prewarp * interval >= Math.PI) {
      throw new InputException(
          "The prewarping frequency "
              + prewarp
              + " is not below the Nyquist frequency, "
              + Notation.TEXT.number(Math.PI / interval)
              + " rad/s. Use a lower one, or a shorter sampling time.");
    }
    return prewarp == 0 ? 2 / interval : prewarp / Math.tan(prewarp * interval / 2);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Discretization method
        && kind == method.kind
        && prewarp == method.prewarp;
  }

  @Override
  public int hashCode() {
    return 31 * kind.name().hashCode() + Double.hashCode(prewarp + 0.0);
  }

  @Override
  public String toString() {
    return switch (kind) {
      case ZERO_ORDER_HOLD -> "zero-order hold";
      case FIRST_ORDER_HOLD -> "first-order hold";
      case TUSTIN -> prewarp == 0 ? "Tustin" : "Tustin, prewarped at " + prewarp + " rad/s";
      case MATCHED -> "matched poles and zeros";
    };
  }
}
