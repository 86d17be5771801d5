package org.symplot.series.internal.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.symplot.series.internal.data.Vectors;
import org.symplot.series.internal.field.Flow.Heading;

/** Traces the streamline through one seed, until it ends, closes or comes too near a line. */
final class Tracer {
  /** A line that returns to within this many points of its seed is a closed orbit. */
  private static final double CLOSURE = 0.03;

  /** Places closer than this to the last one add nothing to the picture. */
  private static final double GRAIN = 0.2;

  private final Flow flow;
  private final Region region;
  private final Crowd others;
  private final double clearance;
  private final double longest;

  /**
   * A tracer of lines that keep clear of others and of themselves.
   *
   * @param clearance in points; 0 lets lines come as near as they like
   * @param longest the most points of length on each side of the seed
   */
  Tracer(Flow flow, Region region, Crowd others, double clearance, double longest) {
    this.flow = flow;
    this.region = region;
    this.others = others;
    this.clearance = clearance;
    this.longest = longest;
  }

  /** The places of the line, in the direction of the flow; none if the seed has no direction. */
  List<double[]> through(double[] seed, boolean backwardsToo) {
    Heading start = flow.at(seed);
    if (start == null) {
      return List.of();
    }
    Crowd own = new Crowd(Math.max(clearance, 1));
    List<double[]> ahead = follow(start, 1, own);
    if (!backwardsToo
        || (ahead.size() > 2 && Vectors.distance(ahead.get(ahead.size() - 1), seed) == 0)) {
      return ahead;
    }
    List<double[]> line = follow(start, -1, own);
    Collections.reverse(line);
    line.addAll(ahead.subList(1, ahead.size()));
    return line;
  }

  private List<double[]> follow(Heading seed, int sense, Crowd own) {
    Stepper stepper = new Stepper(flow, region, sense);
    List<double[]> line = new ArrayList<>(List.of(seed.place()));
    Heading here = seed;
    double arc = 0;
    int kept = -1;
    double grace = longest;
    while (arc < grace) {
      Heading next = stepper.next(here);
      if (next == null) {
        break;
      }
      if (sense > 0 && closes(stepper, seed, here, next, arc)) {
        line.add(seed.place());
        return line;
      }
      if (clearance > 0 && others.isNear(next.place(), clearance)) {
        break;
      }
      arc += Vectors.distance(here.place(), next.place());
      here = next;
      if (Vectors.distance(here.place(), line.get(line.size() - 1)) < GRAIN) {
        continue;
      }
      if (clearance > 0 && kept < 0) {
        if (own.isNear(here.place(), clearance, sense * arc, 4 * clearance)) {
          // The line has met itself, and ends here unless it goes on to close.
          kept = line.size();
          grace = sense > 0 ? Math.min(longest, arc + 2 * Vectors.length(region.lengths())) : 0;
        } else {
          own.add(here.place(), sense * arc);
        }
      }
      if (kept >= 0 && hasPassed(seed, line.get(line.size() - 1), here.place())) {
        break;
      }
      line.add(here.place());
    }
    if (kept >= 0) {
      return new ArrayList<>(line.subList(0, kept));
    }
    if (Vectors.distance(here.place(), line.get(line.size() - 1)) > 0) {
      line.add(here.place());
    }
    return line;
  }

  /** Whether a step crosses the plane through the seed, across the flow, at the seed itself. */
  private static boolean closes(
      Stepper stepper, Heading seed, Heading from, Heading to, double arc) {
    double before = ahead(seed, from.place());
    double after = ahead(seed, to.place());
    double step = Vectors.distance(from.place(), to.place());
    if (before >= 0 || after < 0 || Vectors.distance(to.place(), seed.place()) > 2 * step) {
      return false;
    }
    double[] crossing = stepper.after(from, step * before / (before - after));
    return Vectors.distance(crossing, seed.place()) < Math.min(CLOSURE, 2e-4 * arc);
  }

  private static boolean hasPassed(Heading seed, double[] from, double[] to) {
    return ahead(seed, from) < 0
        && ahead(seed, to) >= 0
        && Vectors.distance(to, seed.place()) < 4 * Stepper.LONGEST;
  }

  private static double ahead(Heading seed, double[] place) {
    return Vectors.dot(Vectors.minus(place, seed.place()), seed.direction());
  }
}
