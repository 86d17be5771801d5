package org.symplot.symbolic.analysis.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;

/**
 * A step response that is known only by its values. Samples that resolve the curve bracket each
 * turning point, rounds of finer samples close in on all of them at once, and between them the
 * curve is monotonic, so that Brent's method finds the crossings.
 */
public final class SampledTrace implements Trace {
  private static final int MAX_EXTENSIONS = 14;
  private static final int ROUNDS = 14;
  private static final int PROBES = 5;

  /** A deviation that the numerical methods cannot tell from none. */
  private static final double NOISE = 1e-8;

  private final UnaryOperator<double[]> response;
  private final double finalValue;
  private final double unit;
  private final NavigableMap<Double, Double> points = new TreeMap<>();

  /**
   * @param sampleTimes times from 0 to an end that resolve the curve
   * @param calm the deviation below which the later half of the samples must stay
   */
  public SampledTrace(
      UnaryOperator<double[]> response,
      DoubleFunction<double[]> sampleTimes,
      double horizon,
      double finalValue,
      double calm) {
    this.response = response;
    this.finalValue = finalValue;
    double[] t = sampleTimes.apply(horizon);
    double[] y = response.apply(t);
    unit =
        finalValue != 0
            ? finalValue
            : Arrays.stream(y).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max);
    add(t, y);
    for (int round = 0; !isCalm(calm); round++) {
      if (round == MAX_EXTENSIONS || points.values().stream().anyMatch(v -> !Double.isFinite(v))) {
        throw new InputException(
            "The step response has not settled by t = "
                + points.lastKey().floatValue()
                + ", where the search ends. Look at the response itself, or widen the band.");
      }
      t = sampleTimes.apply(points.lastKey() * (round < 4 ? 2 : 8));
      add(t, response.apply(t));
    }
    refineTurningPoints();
  }

  private void add(double[] t, double[] y) {
    for (int k = 0; k < t.length; k++) {
      points.put(t[k], (y[k] - finalValue) / unit);
    }
  }

  private boolean isCalm(double calm) {
    return points.tailMap(points.lastKey() / 2).values().stream().allMatch(v -> Math.abs(v) < calm);
  }

  private void refineTurningPoints() {
    for (int round = 0; round < ROUNDS; round++) {
      double[] t = points.keySet().stream().mapToDouble(x -> x).toArray();
      double[] y = points.values().stream().mapToDouble(x -> x).toArray();
      DoubleStream.Builder finer = DoubleStream.builder();
      for (int k = 1; k + 1 < t.length; k++) {
        double rise = y[k] - y[k - 1];
        double fall = y[k] - y[k + 1];
        // A turn near the final value matters less, so it is left alone sooner.
        double least = 1e-14 + 1e-17 / Math.abs(y[k]) + (Math.abs(y[k]) < NOISE ? 1 : 0);
        if (rise != 0 && rise * fall >= 0 && Math.abs(rise + fall) > least) {
          for (int j = 1; j < PROBES; j++) {
            finer
                .add(t[k] + (t[k - 1] - t[k]) * j / PROBES)
                .add(t[k] + (t[k + 1] - t[k]) * j / PROBES);
          }
        }
      }
      double[] times = finer.build().filter(time -> !points.containsKey(time)).toArray();
      if (times.length == 0) {
        return;
      }
      add(times, response.apply(times));
    }
  }

  @Override
  public double finalValue() {
    return finalValue;
  }

  @Override
  public double unit() {
    return unit;
  }

  private double crossing(double level, @Nullable Double from, double to) {
    return from == null
        ? to
        : Brent.root(
            t -> (response.apply(new double[] {t})[0] - finalValue) / unit - level, from, to);
  }

  @Override
  public double firstAt(double level) {
    return points.entrySet().stream()
        .filter(point -> point.getValue() >= (level == 0 ? NOISE : level))
        .mapToDouble(point -> crossing(level, points.lowerKey(point.getKey()), point.getKey()))
        .findFirst()
        .orElse(level == 0 ? extreme(1).time() : Double.POSITIVE_INFINITY);
  }

  @Override
  public double settlesWithin(double band) {
    double later = points.lastKey();
    for (Map.Entry<Double, Double> point : points.descendingMap().entrySet()) {
      if (Math.abs(point.getValue()) > band) {
        return crossing(Math.copySign(band, point.getValue()), point.getKey(), later);
      }
      later = point.getKey();
    }
    return 0;
  }

  /** When the response meets its final value with a kink or jump and stays there, or infinity. */
  private double arrival() {
    double time = Double.POSITIVE_INFINITY;
    for (Map.Entry<Double, Double> point : points.descendingMap().entrySet()) {
      if (Math.abs(point.getValue()) > 1e-13) {
        return Math.abs(point.getValue()) > 100 * NOISE ? time : Double.POSITIVE_INFINITY;
      }
      time = point.getKey();
    }
    return time;
  }

  @Override
  public Extreme extreme(int sign) {
    Extreme best = new Extreme(arrival(), 0);
    for (Map.Entry<Double, Double> point : points.entrySet()) {
      if (sign * point.getValue() > Math.max(NOISE, sign * best.deviation() + 1e-15)) {
        best = new Extreme(point.getKey(), point.getValue());
      }
    }
    return best;
  }
}
