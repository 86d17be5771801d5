package org.symplot.series.internal.frequency;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.numeric.kernel.ComplexArray;

/**
 * The response of one path at ascending frequencies in rad/s. The arrays are shared, never changed.
 *
 * @param gains NaN at a break, which is a pole or a zero on the stability boundary
 * @param phases in degrees, continuous between breaks
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Sweep(double[] frequencies, double[] gains, double[] phases, List<String> warnings) {
  /** How near to a break, relative to its frequency, a value has no say in the limits. */
  private static final double NEAR = 3e-3;

  public int size() {
    return frequencies.length;
  }

  public double[] decibels() {
    return Arrays.stream(gains).map(Sweep::decibels).toArray();
  }

  /** NaN for a gain of zero, which has no place on the axis. */
  public static double decibels(double gain) {
    return gain > 0 ? 20 * Math.log10(gain) : Double.NaN;
  }

  /** The finite ones of these values, one for each frequency, that are not close to a break. */
  public DoubleSummaryStatistics awayFromBreaks(double[] values) {
    boolean[] near = new boolean[size()];
    for (int i = 0; i < size(); i++) {
      if (Double.isNaN(gains[i])) {
        for (int step : new int[] {-1, 1}) {
          for (int k = i + step; k >= 0 && k < size() && isNear(k, i); k += step) {
            near[k] = true;
          }
        }
      }
    }
    return IntStream.range(0, size())
        .filter(i -> !near[i] && Double.isFinite(values[i]))
        .mapToDouble(i -> values[i])
        .summaryStatistics();
  }

  private boolean isNear(int index, int gap) {
    return !Double.isNaN(gains[index])
        && Math.abs(frequencies[index] - frequencies[gap]) < NEAR * frequencies[gap];
  }

  /** One of these values at a frequency, by a straight line; NaN outside the sweep. */
  public double interpolated(double[] values, double frequency) {
    int found = Arrays.binarySearch(frequencies, frequency);
    int next = -found - 1;
    if (found >= 0 || next == 0 || next == size()) {
      return found >= 0 ? values[found] : Double.NaN;
    }
    double from = frequencies[next - 1];
    double share =
        from > 0
            ? Math.log(frequency / from) / Math.log(frequencies[next] / from)
            : (frequency - from) / (frequencies[next] - from);
    return values[next - 1] + share * (values[next] - values[next - 1]);
  }

  /** The phases of values, each within half a turn of the last once a delay is taken out. */
  static double[] unwrapped(double[] frequencies, ComplexArray values, double delay) {
    double[] phases = new double[frequencies.length];
    double last = Double.NaN;
    for (int i = 0; i < phases.length; i++) {
      double lag = Math.toDegrees(delay * frequencies[i]);
      double angle = Math.toDegrees(Math.atan2(values.im()[i], values.re()[i])) + lag;
      // The first lies from −270° to 90°, since lags are commoner than leads.
      double near = Double.isNaN(last) ? -89.9 : last;
      angle = near + Math.IEEEremainder(angle - near, 360);
      last = Double.isNaN(angle) ? last : angle;
      phases[i] = angle - lag;
    }
    return phases;
  }

  /** With NaN in place of whatever is not finite. */
  static Sweep of(double[] frequencies, ComplexArray values, double[] phases, List<String> notes) {
    double[] gains = new double[frequencies.length];
    for (int i = 0; i < gains.length; i++) {
      double gain = Math.hypot(values.re()[i], values.im()[i]);
      gains[i] = Double.isFinite(gain) ? gain : Double.NaN;
      phases[i] = Double.isFinite(gain) ? phases[i] : Double.NaN;
    }
    return new Sweep(frequencies, gains, phases, notes);
  }
}
