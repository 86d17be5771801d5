package org.symplot.series.internal.field;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.kernel.internal.interval.Enclosure;
import org.symplot.series.internal.data.Vectors;
import org.symplot.series.internal.source.Boxes;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.source.Source;

/**
 * A field as a streamline meets it: a direction at each place, and breaks that it must not cross.
 */
final class Flow {
  private static final int BUDGET = 3_000_000;
  private static final int SLOW_BUDGET = 30_000;
  private static final int DEPTH = 16;
  private static final int MOST_BOXES = 6 * DEPTH;

  /** The change of direction, or relative change of speed, across a tiny box that is a jump. */
  private static final double JUMP = 0.01;

  /** The field at a place: its direction on the picture, of length 1, and the log of its speed. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Heading(double[] place, double[] direction, double logSpeed) {}

  private final Source source;
  private final Region region;
  private final Optional<Boxes> boxes;
  private int evaluationsLeft;
  private int boxesLeft;

  Flow(Source source, Region region) {
    this.source = source;
    this.region = region;
    evaluationsLeft = source.isSlow() ? SLOW_BUDGET : BUDGET;
    double[] origin = new double[region.dimensions()];
    boxes = source.intervals().filter(all -> !isUnbroken(all, origin, region.lengths()));
  }

  boolean isExhausted() {
    return evaluationsLeft <= 0;
  }

  /** The heading, or null where the field is zero or has no value. It is read inside the region. */
  @Nullable Heading at(double[] place) {
    if (--evaluationsLeft % 256 == 0) {
      Progress.checkCancelled();
    }
    double[] point = region.point(region.confine(place));
    double[][] columns = new double[point.length][];
    for (int i = 0; i < point.length; i++) {
      columns[i] = new double[] {point[i]};
    }
    double[] velocity = region.velocity(point, Vectors.row(source.at(columns), 0));
    double speed = Vectors.length(velocity);
    return speed >= Double.MIN_NORMAL && Double.isFinite(speed)
        ? new Heading(place, Vectors.unit(velocity), Math.log(speed))
        : null;
  }

  /**
   * Whether a jump, a pole or a gap lies on a segment. Bisection by intervals finds where one may
   * be, however narrow, and the values on both sides decide: cos(atan2(y, x)) has no jump.
   */
  boolean isBroken(double[] from, double[] to) {
    boxesLeft = MOST_BOXES;
    return boxes.isPresent() && isBroken(boxes.orElseThrow(), from, to, 0);
  }

  private boolean isBroken(Boxes all, double[] from, double[] to, int depth) {
    if (boxesLeft-- <= 0 || isUnbroken(all, from, to)) {
      return false;
    }
    double[] middle = Vectors.plus(from, Sampling.PROBE, Vectors.minus(to, from));
    if (depth < DEPTH) {
      return isBroken(all, from, middle, depth + 1) || isBroken(all, middle, to, depth + 1);
    }
    Heading centre = at(middle);
    return differ(at(from), centre) || differ(centre, at(to));
  }

  private static boolean differ(@Nullable Heading one, @Nullable Heading other) {
    return one == null
        || other == null
        || Vectors.distance(one.direction(), other.direction()) > JUMP
        || Math.abs(one.logSpeed() - other.logSpeed()) > JUMP;
  }

  /** True also where intervals know nothing, which leaves the matter to the step control. */
  private boolean isUnbroken(Boxes all, double[] from, double[] to) {
    double[] low = region.point(region.confine(from));
    double[] high = region.point(region.confine(to));
    for (int i = 0; i < low.length; i++) {
      double least = Math.min(low[i], high[i]);
      high[i] = Math.max(low[i], high[i]);
      low[i] = least;
    }
    all.bound(low, high);
    for (int i = 0; i < low.length; i++) {
      Enclosure component = all.output(i);
      if (component.isKnown() && !(component.isDefined() && component.isContinuous())) {
        return false;
      }
    }
    return true;
  }
}
