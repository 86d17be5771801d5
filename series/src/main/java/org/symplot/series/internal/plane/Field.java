package org.symplot.series.internal.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.kernel.internal.interval.Enclosure;
import org.symplot.series.internal.source.Boxes;
import org.symplot.series.internal.source.Source;
import org.symplot.series.internal.source.Span;

/**
 * A real function over two ranges, seen on the unit square: u and v are the fractions of the way
 * along them. So nothing that works on a field depends on units or scales. It is for one thread.
 */
public final class Field {
  private static final int GRID = 513;
  private static final int SLOW_GRID = 49;
  private static final int NOISE_PROBES = 16;
  private static final int GAP_PROBES = 100;

  /** Multiples of this spread probes evenly, and in step with no period. */
  private static final double GOLDEN = 0.6180339887498949;

  /** About how many points take as long as one box. */
  private static final int BOX_COST = 8;

  private final Source source;
  private final DoubleBinaryOperator pointwise;
  private final Span x;
  private final Span y;
  private final @Nullable Boxes boxes;
  private final boolean slow;
  private final double resolution;
  private final double noise;
  private final double[] low = new double[2];
  private final double[] high = new double[2];
  private @Nullable Grid grid;
  private long work;

  Field(Source source, DoubleBinaryOperator pointwise, Span x, Span y) {
    this.source = source;
    this.pointwise = pointwise;
    this.x = x;
    this.y = y;
    this.slow = source.isSlow();
    this.boxes = source.intervals().filter(this::hasRules).orElse(null);
    this.resolution = Math.max(slow ? 1e-8 : 1e-13, Math.max(step(x), step(y)));
    double widest = 0;
    for (int k = 1; boxes != null && k <= NOISE_PROBES; k++) {
      Enclosure value = enclose(boxes, k * GOLDEN % 1, k / (NOISE_PROBES + 0.7));
      if (value.isDefined() && value.isContinuous()) {
        widest = Math.max(widest, value.high() - value.low());
      }
    }
    this.noise = 4 * widest;
  }

  /** The same field for another thread, if its function allows that and has bounds. */
  Optional<Field> twin() {
    return isProven() && source.isThreadSafe()
        ? Optional.of(new Field(source, pointwise, x, y))
        : Optional.empty();
  }

  private boolean hasRules(Boxes candidate) {
    candidate.bound(new double[] {x.low(), y.low()}, new double[] {x.high(), y.high()});
    return !slow && candidate.output(0).isKnown();
  }

  /** A few times the step between neighbouring doubles, as a fraction of the range. */
  private static double step(Span span) {
    return span.logarithmic()
        ? 8 * Math.ulp(Math.abs(Math.log(span.high())) + 1) / Math.log(span.high() / span.low())
        : 4 * Math.ulp(Math.max(-span.low(), span.high())) / (span.high() - span.low());
  }

  /** Whether {@link #bound} gives proofs, and not estimates from samples. */
  boolean isProven() {
    return boxes != null;
  }

  boolean isSlow() {
    return slow;
  }

  /** The work done so far, in points. */
  long work() {
    return work;
  }

  /** The shortest distance that is worth telling apart. */
  double resolution() {
    return resolution;
  }

  /** The value at the nearest point of the square. */
  double at(double u, double v) {
    work++;
    return pointwise.applyAsDouble(along(x, u), along(y, v));
  }

  /** The value less a level, which is exactly zero where only rounding tells them apart. */
  double above(double level, double u, double v) {
    double difference = at(u, v) - level;
    if (boxes != null && difference != 0 && Math.abs(difference) <= noise) {
      Enclosure value = enclose(boxes, u, v);
      if (value.isDefined()
          && value.isContinuous()
          && value.low() <= level
          && value.high() >= level) {
        return 0;
      }
    }
    return difference;
  }

  /** Bounds on the box between two corners, the lower one first. */
  Bounds bound(double u0, double v0, double u1, double v1) {
    work += BOX_COST;
    if (boxes == null) {
      return (u1 - u0) * (grid().size() - 1) > 0.9 || (v1 - v0) * (grid().size() - 1) > 0.9
          ? grid().estimate(u0, v0, u1, v1, !slow)
          : sample(u0, v0, u1, v1, 3).estimate(0, 0, 1, 1, true);
    }
    frame(u0, v0, u1, v1);
    boxes.boundWithSlopes(low, high);
    Enclosure value = boxes.output(0);
    boolean smooth = value.isDefined() && value.isContinuous();
    return new Bounds(
        value.low(),
        value.high(),
        value.isDefined(),
        smooth,
        smooth && (value.slopeLow(0) > 0 || value.slopeHigh(0) < 0),
        smooth && (value.slopeLow(1) > 0 || value.slopeHigh(1) < 0));
  }

  /** Samples all over the square, taken once. */
  Grid grid() {
    if (grid == null) {
      grid = sample(0, 0, 1, 1, slow ? SLOW_GRID : isProven() ? GRID / 2 + 1 : GRID);
    }
    return grid;
  }

  /** Samples from edge to edge of a box. */
  Grid sample(double u0, double v0, double u1, double v1, int size) {
    double[] xs = new double[size];
    double[] ys = new double[size];
    Arrays.setAll(xs, i -> along(x, u0 + (u1 - u0) * i / (size - 1)));
    Arrays.setAll(ys, i -> along(y, v0 + (v1 - v0) * i / (size - 1)));
    return new Grid(size, source.grid(xs, ys)[0]);
  }

  /**
   * The function's own warnings, and the reason for a gap.
   *
   * @param anyGap whether a gap is explained even if the function has values elsewhere
   */
  public List<String> warnings(boolean anyGap) {
    List<String> warnings = new ArrayList<>(source.warnings());
    List<double[]> gaps = new ArrayList<>();
    for (int k = 1; k <= GAP_PROBES; k++) {
      double u = k * GOLDEN % 1;
      double v = k / (GAP_PROBES + 0.7);
      if (Double.isNaN(at(u, v))) {
        gaps.add(new double[] {x.at(u), y.at(v)});
      }
    }
    boolean blank =
        gaps.size() == GAP_PROBES && Arrays.stream(grid().values()).allMatch(Double::isNaN);
    if (blank || (anyGap && !gaps.isEmpty())) {
      String where =
          blank ? "at every sampled point" : "on about " + gaps.size() + "% of the ranges";
      warnings.add(source.explainGap(gaps.get(gaps.size() / 2), where));
    }
    return warnings;
  }

  private Enclosure enclose(Boxes evaluator, double u, double v) {
    frame(u, v, u, v);
    evaluator.bound(low, high);
    return evaluator.output(0);
  }

  private void frame(double u0, double v0, double u1, double v1) {
    low[0] = along(x, u0);
    low[1] = along(y, v0);
    high[0] = Math.max(low[0], along(x, u1));
    high[1] = Math.max(low[1], along(y, v1));
  }

  private static double along(Span span, double fraction) {
    return span.at(Math.max(0, Math.min(1, fraction)));
  }
}
