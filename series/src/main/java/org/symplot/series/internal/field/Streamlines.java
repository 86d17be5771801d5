package org.symplot.series.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.random.HaltonSequenceGenerator;
import org.symplot.series.internal.data.Points;
import org.symplot.series.internal.data.Vectors;
import org.symplot.series.internal.source.Source;

/** The streamlines of one picture, from given seeds or evenly spaced. */
public final class Streamlines {
  /** The distance between arrowheads on a line, in points. */
  private static final double HEAD_SPACING = 130;

  private static final int MOST_HEADS = 12;

  private final Region region;
  private final Flow flow;
  private final double longest;
  private final List<List<double[]>> lines = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** No lines yet. Each will reach at most this many diagonals of the region from its seed. */
  public Streamlines(Source source, Region region, double diagonals) {
    this.region = region;
    flow = new Flow(source, region);
    longest = diagonals * Vectors.length(region.lengths());
  }

  /** Traces a line through each point, however near the others. */
  public void through(List<double[]> seeds, boolean backwardsToo) {
    Tracer tracer = new Tracer(flow, region, new Crowd(1), 0, longest);
    int idle = 0;
    for (double[] seed : seeds) {
      double[] place = region.place(seed);
      List<double[]> line =
          region.contains(place) ? tracer.through(place, backwardsToo) : List.of();
      if (line.size() > 1) {
        lines.add(line);
      } else if (!flow.isExhausted()) {
        idle++;
      }
    }
    if (idle > 0) {
      warnings.add(
          ("No streamline starts from " + idle + " of the " + seeds.size() + " seeds. ")
              + "Put seeds inside the ranges, where the field has a value other than zero.");
    }
  }

  /**
   * Fills the region with lines about this many points apart, by Jobard and Lefer's method: new
   * lines start one spacing to the side of old ones, and end at half a spacing from any. A Halton
   * sequence gives the first seed, those of parts that no line reaches, and all seeds in space.
   */
  public void fill(double spacing) {
    Crowd crowd = new Crowd(spacing);
    boolean plane = region.dimensions() == 2;
    Tracer tracer = new Tracer(flow, region, crowd, (plane ? 0.5 : 0.25) * spacing, longest);
    HaltonSequenceGenerator halton = new HaltonSequenceGenerator(region.dimensions());
    halton.skipTo(0);
    double[] lengths = region.lengths();
    int tries =
        (int)
            (4 * (plane ? 1 : lengths[2] / spacing) * lengths[0] * lengths[1] / spacing / spacing);
    int done = 0;
    for (int k = 0; k < tries + 16 && !flow.isExhausted(); k++) {
      double[] seed = halton.nextVector();
      for (int i = 0; i < seed.length; i++) {
        seed[i] = (seed[i] + 0.5) % 1 * lengths[i];
      }
      // Beside the centre, which is often a zero or lies on a separatrix.
      seed[1] += 0.5 * spacing;
      seed[0] += 0.35 * spacing;
      start(seed, spacing, tracer, crowd);
      for (; plane && done < lines.size(); done++) {
        List<double[]> line = lines.get(done);
        for (int i = 1; i < line.size(); i += 2) {
          double[] along = Vectors.unit(Vectors.minus(line.get(i), line.get(i - 1)));
          double[] across = {-along[1], along[0]};
          start(Vectors.plus(line.get(i), spacing, across), spacing, tracer, crowd);
          start(Vectors.plus(line.get(i), -spacing, across), spacing, tracer, crowd);
        }
      }
    }
  }

  private void start(double[] seed, double spacing, Tracer tracer, Crowd crowd) {
    if (!region.contains(seed) || flow.isExhausted() || crowd.isNear(seed, 0.97 * spacing)) {
      return;
    }
    List<double[]> line = tracer.through(seed, true);
    if (line.size() > 1 && length(line) >= Math.min(1.5 * spacing, longest)) {
      lines.add(line);
      line.forEach(place -> crowd.add(place, 0));
    }
  }

  /** The points of all lines with gaps between them, as a column for each coordinate. */
  public double[][] columns() {
    Points points = new Points(region.dimensions());
    for (List<double[]> line : lines) {
      points.lift();
      line.forEach(place -> points.add(region.point(place)));
    }
    return points.columns();
  }

  /** The rows of {@link #columns} that carry an arrowhead. None is the first of its line. */
  public int[] heads() {
    IntStream.Builder rows = IntStream.builder();
    Crowd taken = new Crowd(12);
    int first = 0;
    for (List<double[]> line : lines) {
      double length = length(line);
      double apart = length / Math.max(1, Math.min(MOST_HEADS, Math.round(length / HEAD_SPACING)));
      double due = apart / 2;
      double arc = 0;
      for (int i = 1; i < line.size() && arc < length - 6; i++) {
        arc += Vectors.distance(line.get(i - 1), line.get(i));
        if (arc >= due && !taken.isNear(line.get(i), 12)) {
          rows.add(first + i);
          taken.add(line.get(i), 0);
          due = Math.max(due + apart, arc + apart / 2);
        }
      }
      first += line.size() + 1;
    }
    return rows.build().toArray();
  }

  public List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    if (flow.isExhausted()) {
      all.add(
          "The streamlines took more steps than their budget allows, so some are missing or cut"
              + " short. Ask for fewer or shorter lines, or narrow the ranges.");
    }
    return all;
  }

  public boolean isEmpty() {
    return lines.isEmpty();
  }

  private static double length(List<double[]> line) {
    double sum = 0;
    for (int i = 1; i < line.size(); i++) {
      sum += Vectors.distance(line.get(i - 1), line.get(i));
    }
    return sum;
  }
}
