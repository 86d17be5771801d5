package org.symplot.numeric.response.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * The inverse Laplace transform, numerically, on Bromwich lines to the right of every singularity.
 * A contour that bends to the left, as Talbot's does, needs fewer points but silently drops the
 * poles and cuts that it crosses. Each octave of time has its own line, and its sum is widened
 * until it has converged. The error estimate adds the last change, the difference from a second
 * line, and what the sum has before t = 0.
 */
public final class Inversion implements Signal {
  /** The period of the series, in units of the octave's last time, on each line. */
  private static final double[] PERIODS = {8, 9.7};

  /** Later periods come back damped by exp(-DAMPING). */
  private static final double DAMPING = 34;

  /** A mode that has decayed by exp(-FADED) needs no band. */
  private static final double FADED = 36;

  private static final int FIRST_WIDTH = 40;
  private static final int LAST_WIDTH = 40 << 7;

  /** The most bands in a sum, times their width. */
  private static final int BAND_BUDGET = 128 * FIRST_WIDTH;

  private record Key(int octave, int line, int width) {}

  private record Value(double value, double change, int width) {}

  private final Transform transform;
  private final List<Complex> singularities;
  private final double growth;
  private final double initial;
  private final boolean impulse;
  private final Map<Key, BromwichSum> sums = new ConcurrentHashMap<>();

  /**
   * Prepares the inversion.
   *
   * @param singularities those in the upper half-plane
   * @param initial the limit at t = 0
   * @param impulse whether there is a Dirac term at t = 0
   */
  public Inversion(
      Transform transform, List<Complex> singularities, double initial, boolean impulse) {
    this.transform = transform;
    this.singularities = List.copyOf(singularities);
    this.initial = initial;
    this.impulse = impulse;
    growth = Math.max(0, singularities.stream().mapToDouble(Complex::getReal).max().orElse(0));
  }

  @Override
  public double[] at(double[] t, double delay) {
    return Arrays.stream(t)
        .map(time -> Signal.since(time, delay))
        .map(time -> time < 0 ? 0 : time == 0 ? initial : converge(time).value)
        .toArray();
  }

  @Override
  public double[] errors(double[] t, double delay) {
    return Arrays.stream(t)
        .map(time -> Signal.since(time, delay))
        .map(time -> time <= 0 ? 0 : error(time))
        .toArray();
  }

  @Override
  public DoubleStream landmarks(double end) {
    // A curve that starts at infinity is left to the even grid, which keeps its height in bounds.
    double first = Double.isFinite(initial) ? 0x1p-20 * end : end;
    return DoubleStream.concat(
        DoubleStream.of(0), DoubleStream.iterate(first, t -> t < end, t -> 2 * t));
  }

  @Override
  public DoubleStream impulses(double end) {
    return impulse ? DoubleStream.of(0) : DoubleStream.empty();
  }

  private double error(double time) {
    Value found = converge(time);
    BromwichSum sum = sum(time, 0, found.width);
    double other = sum(time, 1, found.width).at(time).getReal();
    double error =
        2 * found.change + Math.abs(other - found.value) + sum.rounding(time) + sum.leak(time);
    return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
  }

  private Value converge(double time) {
    Complex previous = sum(time, 0, FIRST_WIDTH).at(time);
    for (int width = 2 * FIRST_WIDTH; ; width *= 2) {
      BromwichSum sum = sum(time, 0, width);
      Complex next = sum.at(time);
      double change = next.subtract(previous).abs();
      if (!(change > 16 * sum.rounding(time)) || width == LAST_WIDTH) {
        return new Value(next.getReal(), change, width);
      }
      previous = next;
    }
  }

  private BromwichSum sum(double time, int line, int width) {
    if (sums.size() > 600) {
      sums.clear();
    }
    return sums.computeIfAbsent(
        new Key(Math.getExponent(time), line, width),
        key -> {
          double start = Math.scalb(1.0, key.octave);
          double period = 2 * start * PERIODS[line];
          double[] frequencies =
              singularities.stream()
                  .filter(point -> (growth - point.getReal()) * start < FADED)
                  .filter(point -> point.getImaginary() * period > 2 * Math.PI * width)
                  .sorted(Comparator.comparingDouble(Complex::getReal).reversed())
                  .limit(Math.max(2, BAND_BUDGET / width))
                  .mapToDouble(point -> Math.min(point.getImaginary(), 1e17 / period))
                  .sorted()
                  .toArray();
          return new BromwichSum(transform, growth + DAMPING / period, period, width, frequencies);
        });
  }
}
