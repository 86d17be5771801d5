package org.symplot.series.internal.field;

import org.jspecify.annotations.Nullable;
import org.symplot.series.internal.data.Vectors;
import org.symplot.series.internal.field.Flow.Heading;

/**
 * Follows a flow by arc length with the Bogacki-Shampine 3(2) pair. Steps must be short enough to
 * draw as chords, so a higher order would gain nothing. A library integrator does not serve, since
 * a step must also be refused for a missing value or a jump.
 *
 * <p>The error is held per unit of length. No step across a jump can meet that, so steps shrink
 * towards a jump until they are too short, and the line ends there. The same goes for sinks and
 * poles, since the speed may at most double or halve in a step.
 */
final class Stepper {
  static final double LONGEST = 3;
  private static final double TOLERANCE = 1e-4;
  private static final double SPEED_CHANGE = Math.log(2);

  /** The weights of the stages in the difference between the two orders. */
  private static final double[] ERROR = {-5.0 / 72, 1.0 / 12, 1.0 / 9, -1.0 / 8};

  private record Trial(Heading end, double excess) {}

  private final Flow flow;
  private final Region region;
  private final double sense;
  private final double shortest;
  private final double noise;
  private double step = LONGEST / 4;

  /** With the flow for a sense of 1, and against it for -1. */
  Stepper(Flow flow, Region region, int sense) {
    this.flow = flow;
    this.region = region;
    this.sense = sense;
    shortest = Math.min(LONGEST / 8, Math.max(1e-4, 4 * region.resolution()));
    noise = Math.max(1e-7, region.resolution() / 8);
  }

  /** The next heading, or null at the end of the line. */
  @Nullable Heading next(Heading from) {
    while (step >= shortest && !flow.isExhausted()) {
      double length = Math.min(step, roomAhead(from));
      if (length < shortest) {
        return null;
      }
      Trial trial = attempt(from, length);
      if (trial == null
          || trial.excess() > 1
          || !staysInside(trial.end().place())
          || flow.isBroken(from.place(), trial.end().place())) {
        step = length / 2;
        continue;
      }
      step = Math.min(LONGEST, length * Math.min(2, 0.9 / Math.sqrt(trial.excess())));
      Heading end = trial.end();
      return new Heading(region.confine(end.place()), end.direction(), end.logSpeed());
    }
    return null;
  }

  /** Where one step leads that is no longer than one that was accepted from here. */
  double[] after(Heading from, double length) {
    Trial trial = attempt(from, length);
    return trial == null ? from.place() : trial.end().place();
  }

  private @Nullable Trial attempt(Heading first, double length) {
    double h = sense * length;
    double[] start = first.place();
    Heading second = flow.at(Vectors.plus(start, h / 2, first.direction()));
    Heading third =
        second == null ? null : flow.at(Vectors.plus(start, 0.75 * h, second.direction()));
    if (second == null || third == null) {
      return null;
    }
    double[] end = Vectors.plus(start, h * 2 / 9, first.direction());
    end = Vectors.plus(Vectors.plus(end, h / 3, second.direction()), h * 4 / 9, third.direction());
    Heading last = flow.at(end);
    if (last == null) {
      return null;
    }
    Heading[] stages = {first, second, third, last};
    double[] error = new double[start.length];
    double change = 0;
    for (int k = 0; k < stages.length; k++) {
      error = Vectors.plus(error, h * ERROR[k], stages[k].direction());
      change = Math.max(change, Math.abs(stages[k].logSpeed() - first.logSpeed()) / SPEED_CHANGE);
      change = Math.max(change, 8 * Vectors.distance(stages[k].direction(), first.direction()));
    }
    double excess = Vectors.length(error) / Math.max(TOLERANCE * length, noise);
    return new Trial(last, Math.max(excess, change * change));
  }

  private boolean staysInside(double[] place) {
    return Vectors.distance(place, region.confine(place)) <= shortest;
  }

  /** The distance to the region's wall in the present direction. */
  private double roomAhead(Heading from) {
    double[] lengths = region.lengths();
    double room = Double.POSITIVE_INFINITY;
    for (int i = 0; i < lengths.length; i++) {
      double rate = sense * from.direction()[i];
      // A line along a wall must not be stopped by the rounding in its direction.
      if (Math.abs(rate) > 1e-9) {
        room = Math.min(room, ((rate > 0 ? lengths[i] : 0) - from.place()[i]) / rate);
      }
    }
    return room;
  }
}
