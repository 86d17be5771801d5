package org.symplot.figure;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.symplot.mark.Limits;
import org.symplot.mark.Mark;
import org.symplot.mark.TextMark;
import org.symplot.scene.Axis;
import org.symplot.scene.Scale;

/**
 * A function applied to one coordinate of a layer.
 *
 * @param span the values that the coordinate had
 */
record Transform(Channel channel, DoubleUnaryOperator function, Limits span) {
  private static final int STEPS = 256;
  private static final int SEARCH_STEPS = 200;

  /** The span of the image, if it is finite. */
  Optional<Limits> of(Limits limits) {
    double[] values = samples(limits);
    Extent extent = new Extent();
    Arrays.stream(values).forEach(extent::include);
    return Arrays.stream(values).allMatch(Double::isFinite)
        ? Optional.of(extent.limits())
        : Optional.empty();
  }

  Mark of(Mark mark) {
    return mark.map(channel.index(), function);
  }

  boolean keepsPositive() {
    return Arrays.stream(samples(span)).noneMatch(value -> value <= 0);
  }

  private double[] samples(Limits limits) {
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(step -> step == STEPS ? limits.high() : limits.at((double) step / STEPS))
        .map(function)
        .toArray();
  }

  /**
   * The frame in the old coordinate: a value has the position that its image has in the given
   * frame.
   */
  Frame before(Frame frame) {
    if (channel.index() >= frame.dimensions()) {
      return frame;
    }
    Axis old = before(frame.axis(channel));
    return new Frame() {
      @Override
      public boolean isFirst(String key) {
        return frame.isFirst(key);
      }

      @Override
      public int dimensions() {
        return frame.dimensions();
      }

      @Override
      public Axis axis(Channel asked) {
        return asked == channel ? old : frame.axis(asked);
      }

      @Override
      public double length(Channel asked) {
        return frame.length(asked);
      }

      @Override
      public boolean claim(TextMark text) {
        return frame.claim((TextMark) of(text));
      }
    };
  }

  private Axis before(Axis axis) {
    double[] values = samples(span);
    int[] finite =
        IntStream.rangeClosed(0, STEPS).filter(i -> Double.isFinite(values[i])).toArray();
    double sign =
        finite.length < 2 ? 0 : Math.signum(values[finite[finite.length - 1]] - values[finite[0]]);
    if (sign == 0
        || IntStream.range(1, finite.length)
            .anyMatch(i -> sign * (values[finite[i]] - values[finite[i - 1]]) < 0)) {
      return MappedAxis.of(Scale.LINEAR, span);
    }
    double low = span.at((double) finite[0] / STEPS);
    double high = span.at((double) finite[finite.length - 1] / STEPS);
    DoubleUnaryOperator rising = value -> sign * function.applyAsDouble(value);
    DoubleUnaryOperator value = fraction -> solve(rising, sign * axis.value(fraction), low, high);
    Extent ends = new Extent();
    ends.include(value.applyAsDouble(0));
    ends.include(value.applyAsDouble(1));
    return MappedAxis.of(
        axis.scale(), ends.limits(), old -> axis.fraction(function.applyAsDouble(old)), value);
  }

  /** Bisection, which needs nothing of the function but that it rises. */
  private static double solve(DoubleUnaryOperator rising, double target, double from, double to) {
    double low = reach(rising, target, from, from - to);
    double high = reach(rising, target, to, to - from);
    for (int step = 0; step < SEARCH_STEPS; step++) {
      double middle = low / 2 + high / 2;
      if (middle <= low || middle >= high) {
        break;
      }
      if (rising.applyAsDouble(middle) < target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /** Walks outwards until the target is passed, as far as the function keeps its direction. */
  private static double reach(
      DoubleUnaryOperator rising, double target, double start, double firstStride) {
    double way = Math.signum(firstStride);
    double at = start;
    double height = way * rising.applyAsDouble(at);
    double stride = firstStride;
    for (int step = 0; step < SEARCH_STEPS && height < way * target; step++) {
      double next = way * rising.applyAsDouble(at + stride);
      if (Double.isFinite(next) && next > height) {
        at += stride;
        height = next;
        stride *= 2;
      } else {
        stride /= 4;
      }
    }
    return at;
  }
}
