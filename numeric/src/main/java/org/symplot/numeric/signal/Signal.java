package org.symplot.numeric.signal;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Heap;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.lti.LinearModel;

/** Finite values at evenly spaced times. Immutable: arrays are copied on the way in and out. */
public final class Signal {
  /** The most samples in a signal that Symplot makes. */
  private static final int MOST_SAMPLES = 100_000_000;

  private final double start;
  private final double interval;
  private final double[] values;

  Signal(double start, double interval, double[] values) {
    if (!Double.isFinite(start)
        || !(interval > 0 && Double.isFinite(interval))
        || values.length == 0) {
      throw new InputException(
          "A signal cannot have "
              + values.length
              + " samples "
              + interval
              + " apart from "
              + start
              + ". Give at least one, a positive interval and a finite start.");
    }
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new InputException(
            "Sample "
                + (i + 1)
                + " of the signal is "
                + values[i]
                + ". Fill the gap, for instance by interpolation.");
      }
    }
    this.start = start;
    this.interval = interval;
    this.values = values;
  }

  /** From time 0, with this interval in seconds. */
  public static Signal of(double interval, double... values) {
    return new Signal(0, interval, values.clone());
  }

  /** At times that are evenly spaced to within a tenth of their interval, as rounded ones are. */
  public static Signal of(double[] times, double[] values) {
    if (times.length != values.length || times.length < 2) {
      throw new InputException(
          "There are "
              + times.length
              + " times and "
              + values.length
              + " values. Give at least two of each, and equally many.");
    }
    double interval = (times[times.length - 1] - times[0]) / (times.length - 1);
    for (int i = 0; i < times.length; i++) {
      if (!(Math.abs(times[i] - times[0] - i * interval) < 0.1 * interval)) {
        throw new InputException(
            "The times are not evenly spaced and rising at sample "
                + (i + 1)
                + ". Resample the data to an even grid.");
      }
    }
    return new Signal(times[0], interval, values.clone());
  }

  /** A function of time at so many samples from time 0. */
  public static Signal of(DoubleUnaryOperator function, double interval, int count) {
    double[] values = new double[checked(count)];
    Arrays.setAll(values, i -> function.applyAsDouble(i * interval));
    return new Signal(0, interval, values);
  }

  static int checked(long count) {
    if (count < 1 || count > MOST_SAMPLES) {
      throw new InputException(
          "There cannot be " + count + " samples. Give 1 to " + MOST_SAMPLES + ".");
    }
    Heap.require(32.0 * count, "The samples", "Take fewer");
    return (int) count;
  }

  /** The same samples from another time. */
  public Signal startingAt(double time) {
    return new Signal(time, interval, values);
  }

  /** Other samples, from the same start at the same interval. */
  public Signal withValues(double[] others) {
    return new Signal(start, interval, others.clone());
  }

  /** With another signal's samples added, such as noise. */
  public Signal plus(double[] others) {
    if (others.length != values.length) {
      throw new InputException(
          others.length + " samples cannot be added to " + values.length + ". Give equally many.");
    }
    return new Signal(
        start,
        interval,
        IntStream.range(0, size()).mapToDouble(i -> values[i] + others[i]).toArray());
  }

  /** The number of samples. */
  public int size() {
    return values.length;
  }

  /** The time of the first sample. */
  public double start() {
    return start;
  }

  /** The time between samples. */
  public double interval() {
    return interval;
  }

  /** The time of each sample. */
  public double[] times() {
    return IntStream.range(0, size()).mapToDouble(i -> start + i * interval).toArray();
  }

  /** A copy of the samples. */
  public double[] values() {
    return values.clone();
  }

  /**
   * After a frequency response has acted on it, as on one period of a periodic signal. The function
   * is handed the angular frequencies from 0 upwards, and gives the response at each.
   */
  public Signal through(Function<double[], ComplexArray> response, Convention convention) {
    double[] w = Fourier.frequencies(size(), interval / (2 * Math.PI));
    ComplexArray gain = response.apply(w);
    ComplexArray spectrum = Fourier.forward(values, size());
    double[] re = spectrum.re();
    double[] im = spectrum.im();
    for (int k = 0; k < re.length; k++) {
      double a = gain.re()[k];
      double b = convention == Convention.ENGINEERING ? gain.im()[k] : -gain.im()[k];
      if (!Double.isFinite(a + b)) {
        throw new InputException(
            "The frequency response is not finite at "
                + w[k]
                + " rad/s. Move that pole off the axis, or simulate the response.");
      }
      double real = a * re[k] - b * im[k];
      im[k] = a * im[k] + b * re[k];
      re[k] = real;
    }
    return new Signal(start, interval, Fourier.inverse(spectrum, size()));
  }

  /** As {@link #through(Function, Convention)}, for a function of one frequency in rad/s. */
  public Signal throughEach(DoubleFunction<Complex> response, Convention convention) {
    return through(
        w -> {
          ComplexArray gain = new ComplexArray(new double[w.length], new double[w.length]);
          for (int k = 0; k < w.length; k++) {
            Complex value = response.apply(w[k]);
            gain.re()[k] = value.getReal();
            gain.im()[k] = value.getImaginary();
          }
          return gain;
        },
        convention);
  }

  /**
   * After a model with one input and one output has acted on it, as on one period of a periodic
   * signal.
   */
  public Signal through(LinearModel model) {
    return through(w -> model.frequencyResponse(w).values(0, 0), Convention.ENGINEERING);
  }

  /** The sign in the exponent of a harmonic signal. */
  public enum Convention {
    /** exp(+jωt), as in control and in NumPy. A delay is exp(−jωτ). */
    ENGINEERING,
    /** exp(−jωt). A delay is exp(+jωτ). */
    PHYSICS
  }

  @Override
  public String toString() {
    return size() + " samples from " + start + " at intervals of " + interval;
  }
}
