package org.symplot.symbolic.lti;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.internal.Numerals;
import org.symplot.numeric.lti.Extremum;
import org.symplot.numeric.lti.FrequencyResponseData;
import org.symplot.symbolic.analysis.internal.MeasuredCurve;
import org.symplot.symbolic.analysis.internal.Point;

/**
 * How far an open loop L is from passing through −1. Margins say nothing of which side is stable;
 * ask the closed loop for that.
 */
public final class Margins {

  /**
   * A gain margin.
   *
   * @param ratio the factor that takes L through −1 there
   * @param frequency the phase crossover in rad/s; infinite where L only tends to the point
   */
  public record Gain(double ratio, double frequency) {
    /** The ratio in dB. */
    public double decibels() {
      return 20 * Math.log10(ratio);
    }

    @Override
    public String toString() {
      return Numerals.of(ratio)
          + " ("
          + Numerals.of(decibels())
          + " dB) at "
          + Numerals.of(frequency)
          + " rad/s";
    }
  }

  /**
   * A phase margin.
   *
   * @param degrees the lag that takes L through −1 there, above −180 and up to 180
   * @param frequency the gain crossover in rad/s
   */
  public record Phase(double degrees, double frequency) {
    /** The least added delay, in seconds, that takes L through −1 there. */
    public double delay() {
      double lag = Math.toRadians(frequency < 0 ? -degrees : degrees);
      return lag == 0 ? 0 : (lag < 0 ? lag + 2 * Math.PI : lag) / Math.abs(frequency);
    }

    @Override
    public String toString() {
      return Numerals.of(degrees) + "° at " + Numerals.of(frequency) + " rad/s";
    }
  }

  private final List<Gain> gainMargins;
  private final List<Phase> phaseMargins;
  private final double delayMargin;

  Margins(List<Gain> gainMargins, List<Phase> phaseMargins, double delayMargin) {
    this.gainMargins = List.copyOf(gainMargins);
    this.phaseMargins = List.copyOf(phaseMargins);
    this.delayMargin = delayMargin;
  }

  /**
   * A gain margin for each frequency where L is real and negative, ascending. A delay makes them
   * endless; the list then ends where no later one can be worse.
   */
  public List<Gain> gainMargins() {
    return gainMargins;
  }

  /** A phase margin for each frequency where |L| = 1, ascending. */
  public List<Phase> phaseMargins() {
    return phaseMargins;
  }

  /**
   * The least added delay, in seconds, that takes L through −1; infinite if none does, and 0 if |L|
   * does not fall below 1 at high frequencies.
   */
  public double delayMargin() {
    return delayMargin;
  }

  /**
   * The margins of measured data, which is joined by straight lines on a Bode plot. Only crossings
   * within its range are found, and its phase must change by less than 180° from point to point.
   */
  public static Margins of(FrequencyResponseData loop) {
    MeasuredCurve curve = new MeasuredCurve(loop);
    return of(curve.phaseCrossovers(), curve.gainCrossovers(), 0);
  }

  /** The least distance from −1 of measured data, joined as in {@link #of}. */
  public static Extremum stabilityMargin(FrequencyResponseData loop) {
    Point nearest = new MeasuredCurve(loop).leastDistance();
    return new Extremum(nearest.magnitude(), nearest.frequency());
  }

  static Margins of(List<Point> phaseCrossovers, List<Point> gainCrossovers, double lastGain) {
    List<Phase> phases = new ArrayList<>();
    for (Point point : gainCrossovers) {
      double degrees = Math.toDegrees(point.angleFromMinusOne());
      // A margin of 0 must not round below it, where the delay margin is a whole turn.
      degrees = Math.abs(degrees) < 1e-12 ? 0 : degrees;
      phases.add(new Phase(degrees <= -180 ? 180 : degrees, point.frequency()));
    }
    return new Margins(
        phaseCrossovers.stream().map(p -> new Gain(1 / p.magnitude(), p.frequency())).toList(),
        phases,
        lastGain >= 1
            ? 0
            : phases.stream().mapToDouble(Phase::delay).min().orElse(Double.POSITIVE_INFINITY));
  }

  /** The gain margin nearest to 0 dB; none if L is never real and negative. */
  public Optional<Gain> gainMargin() {
    // Of margins that differ only by rounding, the first counts.
    return gainMargins.stream()
        .reduce((a, b) -> Math.abs(b.decibels()) < Math.abs(a.decibels()) - 1e-11 ? b : a);
  }

  /** The phase margin nearest to 0; none if |L| is never 1. */
  public Optional<Phase> phaseMargin() {
    return phaseMargins.stream()
        .reduce((a, b) -> Math.abs(b.degrees) < Math.abs(a.degrees) - 1e-11 ? b : a);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Margins that
        && gainMargins.equals(that.gainMargins)
        && phaseMargins.equals(that.phaseMargins)
        && Double.compare(delayMargin, that.delayMargin) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(gainMargins, phaseMargins, delayMargin);
  }

  /** The smallest margins, with their frequencies. */
  @Override
  public String toString() {
    return "gain margin "
        + gainMargin().map(Gain::toString).orElse("none")
        + ", phase margin "
        + phaseMargin().map(Phase::toString).orElse("none")
        + ", delay margin "
        + Numerals.of(delayMargin);
  }
}
