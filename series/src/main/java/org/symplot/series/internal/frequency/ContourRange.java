package org.symplot.series.internal.frequency;

import java.util.stream.IntStream;
import org.symplot.mark.Limits;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.series.internal.source.Span;

/** The frequencies beyond which a Nyquist curve has reached its end, or is far out of sight. */
final class ContourRange {
  private static final double HUGE = 1e4;

  /** A slower change of the gain from one stretch of frequencies to the next counts as none. */
  private static final double FLAT = 1.05;

  private final ModelPath path;

  private ContourRange(ModelPath path) {
    this.path = path;
  }

  static Span of(ModelPath path) {
    ContourRange range = new ContourRange(path);
    return new Span("w", range.low(), range.high(), true);
  }

  private double low() {
    double low = path.naturalRange().low() / 100;
    for (int step = 0; step < 60 && isUnfinished(low, 1 / 3.0, 1e-4); step++) {
      low /= 3;
    }
    return low;
  }

  private double high() {
    Limits natural = path.naturalRange();
    if (path.system().timeBase().isDiscrete()) {
      return natural.high();
    }
    double unseen = 2e-3 * Math.min(1, peak(natural.low(), natural.high()));
    double high = natural.high();
    for (int step = 0; step < 60 && isUnfinished(high, 3, unseen); step++) {
      high *= 3;
    }
    // Without a delay, a curve that tends to a point is followed until it is there.
    return path.delay() == 0 && peak(high, 3 * high) > unseen ? 100 * high : high;
  }

  private boolean isUnfinished(double frequency, double ratio, double unseen) {
    double inner = peak(frequency / ratio, frequency);
    double outer = peak(frequency, frequency * ratio);
    return (outer > FLAT * inner && inner < HUGE) || (FLAT * outer < inner && outer > unseen);
  }

  private double peak(double one, double other) {
    double[] w = new Span("w", Math.min(one, other), Math.max(one, other), true).grid(24);
    ComplexArray values = path.system().atFrequencies(w);
    return IntStream.range(0, w.length)
        .mapToDouble(i -> Math.hypot(values.re()[i], values.im()[i]))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }
}
