package org.symplot.series;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.scene.Scale;
import org.symplot.series.internal.frequency.Sweep;

/** What runs up a panel of a frequency plot, and in which unit. */
enum BodeAxis {
  DECIBELS("Magnitude (dB)"),
  RATIO("Magnitude"),
  DEGREES("Phase (°)"),
  RADIANS("Phase (rad)");

  /** The most lag of a delay that the automatic limits show, in degrees. */
  private static final double MOST_LAG = 360;

  private final String label;

  BodeAxis(String label) {
    this.label = label;
  }

  boolean isPhase() {
    return this == DEGREES || this == RADIANS;
  }

  /** A gain in decibels, or a phase in degrees, in this unit. */
  double convert(double value) {
    return switch (this) {
      case DECIBELS, DEGREES -> value;
      case RATIO -> Math.pow(10, value / 20);
      case RADIANS -> Math.toRadians(value);
    };
  }

  /** In decibels or degrees. */
  double[] read(Sweep sweep) {
    return isPhase() ? sweep.phases() : sweep.decibels();
  }

  LineMark line(double[] x, double[] values) {
    return LineMark.of(x, Arrays.stream(values).map(this::convert).toArray());
  }

  /** The phase from −180° to 180°. Each wrap runs to the edge, and a gap follows it. */
  LineMark wrapped(double[] x, double[] phases, boolean withEdges) {
    DoubleStream.Builder across = DoubleStream.builder();
    DoubleStream.Builder up = DoubleStream.builder();
    for (int i = 0; i < x.length; i++) {
      double turns = turns(phases[i]);
      double before = i == 0 ? turns : turns(phases[i - 1]);
      if (withEdges && Math.abs(turns - before) == 1) {
        double edge = 180 * (turns - before);
        double share = (360 * before + edge - phases[i - 1]) / (phases[i] - phases[i - 1]);
        double at = x[i - 1] + share * (x[i] - x[i - 1]);
        across.add(at).add(at).add(at);
        up.add(edge).add(Double.NaN).add(-edge);
      } else if (Math.abs(turns - before) > 0) {
        across.add(x[i]);
        up.add(Double.NaN);
      }
      across.add(x[i]);
      up.add(phases[i] - 360 * turns);
    }
    return line(across.build().toArray(), up.build().toArray());
  }

  private static double turns(double phase) {
    return Math.ceil((phase - 180 - 1e-9) / 360);
  }

  /** The values that the axis should show: not those beside a break, nor all the lag of a delay. */
  DoubleSummaryStatistics worthShowing(Sweep sweep, double delay) {
    double[] values = read(sweep).clone();
    for (int i = 0; isPhase() && i < values.length; i++) {
      double lag = Math.toDegrees(delay * sweep.frequencies()[i]);
      double first = Math.toDegrees(delay * sweep.frequencies()[0]);
      values[i] += Math.max(0, lag - Math.max(MOST_LAG, 10 * first));
    }
    return sweep.awayFromBreaks(values);
  }

  /** With its name, scale and ticks, and limits round these decibels or degrees. */
  Layer dress(Layer layer, DoubleSummaryStatistics shown) {
    Layer named = layer.withLabel(Channel.Y, Label.of(label));
    if (shown.getCount() > 0) {
      // A flat curve gets room, so that rounding does not look like a shape.
      double span = shown.getMax() - shown.getMin();
      double pad = span < 1e-6 ? (isPhase() ? 45 : 10) : 0.06 * span;
      named =
          named.withLimits(
              Channel.Y, new Limits(convert(shown.getMin() - pad), convert(shown.getMax() + pad)));
    }
    return switch (this) {
      case RATIO -> named.withScale(Channel.Y, Scale.LOG);
      case DEGREES -> named.withDegreeTicks(Channel.Y);
      case DECIBELS, RADIANS -> named;
    };
  }
}
