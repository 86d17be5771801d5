package org.symplot.series.internal.frequency;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.symplot.mark.Limits;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.lti.TransferFunction;

/** Whole decades of frequency that hold every corner of a path, with one to spare on each side. */
final class NaturalRange {
  private NaturalRange() {}

  static Limits of(TransferFunction path) {
    DoubleSummaryStatistics corners =
        path.cornerFrequencies().stream().mapToDouble(Double::doubleValue).summaryStatistics();
    TimeBase timeBase = path.timeBase();
    if (timeBase.isDiscrete()) {
      double top = ModelPath.nyquistFrequency(timeBase);
      return new Limits(below(Math.min(corners.getMin(), top / 10)), top);
    }
    if (corners.getCount() == 0) {
      corners = probed(path);
    }
    return new Limits(below(corners.getMin()), 1 / below(1 / corners.getMax()));
  }

  private static double below(double corner) {
    return Math.pow(10, Math.max(-300, Math.min(300, Math.floor(Math.log10(corner) - 0.7))));
  }

  /** Where the gain first bends on a Bode plot, or else where it is nearest to 1. */
  private static DoubleSummaryStatistics probed(TransferFunction path) {
    double[] w = new Span("w", 1e-12, 1e15, true).grid(55);
    ComplexArray values = path.atFrequencies(w);
    double[] level = new double[w.length];
    Arrays.setAll(level, i -> Math.log(Math.hypot(values.re()[i], values.im()[i])));
    DoubleSummaryStatistics bends = new DoubleSummaryStatistics();
    int nearest = 24;
    for (int i = 1; i < w.length - 1; i++) {
      double bend = Math.abs(level[i - 1] - 2 * level[i] + level[i + 1]);
      // A gain that falls exponentially bends for ever.
      if (bend > 0.05 && bend < 3 && w[i] / 1e6 < bends.getMin()) {
        bends.accept(w[i]);
      }
      nearest = Math.abs(level[i]) < Math.abs(level[nearest]) - 1e-6 ? i : nearest;
    }
    if (bends.getCount() == 0) {
      bends.accept(w[nearest]);
    }
    return bends;
  }
}
