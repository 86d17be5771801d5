package org.symplot.series.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.symplot.mark.Limits;
import org.symplot.numeric.internal.Progress;
import org.symplot.series.internal.data.Points;
import org.symplot.series.internal.data.Vectors;
import org.symplot.series.internal.source.Source;

/** A field's values at its sites: how strong it is, whether a pole dominates, what it lacks. */
public final class Survey {
  private static final int ZOOMS = 6;
  private static final double UNRESOLVED_GAIN = 8;
  private static final double BULK = 0.85;

  private final Source source;
  private final Region region;
  private final Sites sites;
  private final double[][] vectors;
  private final double[] magnitudes;
  private final boolean peaked;

  public Survey(Source source, Region region, Sites sites) {
    this.source = source;
    this.region = region;
    this.sites = sites;
    vectors = source.at(sites.columns());
    magnitudes = magnitudes(vectors);
    peaked = hasUnresolvedPeak();
  }

  /** The length of each vector, and NaN where a component has no value. */
  public static double[] magnitudes(double[][] vectors) {
    double[] lengths = new double[vectors[0].length];
    for (int k = 0; k < lengths.length; k++) {
      double length = Vectors.length(Vectors.row(vectors, k));
      lengths[k] = Double.isFinite(length) ? length : Double.NaN;
    }
    return lengths;
  }

  double[] vector(int site) {
    return Vectors.row(vectors, site);
  }

  /** The greatest of these sizes, one for each site, or the top of their bulk beside a pole. */
  double top(double[] sizes) {
    double[] sorted = positive(sizes);
    return sorted.length == 0 ? 0 : sorted[(int) ((peaked ? BULK : 1) * (sorted.length - 1))];
  }

  /** Limits for colours by magnitude, if its whole extent would not do. */
  public Optional<Limits> colourLimits() {
    double top = top(magnitudes);
    // A magnitude that is constant but for rounding must not be spread over all colours.
    boolean constant = top > 0 && Arrays.stream(magnitudes).noneMatch(m -> m < top * (1 - 1e-9));
    return peaked || constant
        ? Optional.of(new Limits(0, peaked ? Math.min(2 * top, Double.MAX_VALUE) : top))
        : Optional.empty();
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(source.warnings());
    gaps().ifPresent(warnings::add);
    if (warnings.isEmpty() && sites.size() > 0 && top(magnitudes) == 0) {
      warnings.add(
          "The field is zero at every point that was sampled, so it shows no direction."
              + " Check its components, or choose other ranges or samples.");
    }
    return warnings;
  }

  /** A site that falls exactly on a pole is no gap worth a warning, so each is tried nearby. */
  private Optional<String> gaps() {
    int[] missing =
        IntStream.range(0, sites.size()).filter(k -> Double.isNaN(magnitudes[k])).toArray();
    if (missing.length == 0) {
      return Optional.empty();
    }
    Points nearby = new Points(region.dimensions());
    double[] centre = Vectors.plus(new double[region.dimensions()], 0.5, region.lengths());
    for (int site : missing) {
      double[] place = region.place(sites.point(site));
      for (int i = 0; i < place.length; i++) {
        place[i] += Math.copySign(0.1 / (i + Math.PI), centre[i] - place[i]);
      }
      nearby.add(region.point(place));
    }
    double[] again = magnitudes(source.at(nearby.columns()));
    int[] lost = IntStream.range(0, again.length).filter(k -> Double.isNaN(again[k])).toArray();
    if (lost.length == 0) {
      return Optional.empty();
    }
    double[] point = sites.point(missing[lost[lost.length / 2]]);
    String where =
        IntStream.range(0, point.length)
            .mapToObj(i -> region.spans().get(i).describe(point[i]))
            .collect(Collectors.joining(", "));
    return Optional.of(
        source.explainGap(
            point, "at " + lost.length + " of " + sites.size() + " points, such as " + where));
  }

  /**
   * Whether the strongest site lies at a peak that is narrower than the grid. Either it towers over
   * all but its neighbours, or a pattern search that closes in on it finds far greater values.
   */
  private boolean hasUnresolvedPeak() {
    double[] sorted = positive(magnitudes);
    if (sorted.length < 10) {
      return false;
    }
    double greatest = sorted[sorted.length - 1];
    if (greatest > 4 * UNRESOLVED_GAIN * sorted[sorted.length - 2]) {
      return true;
    }
    double[] best = region.place(sites.point(indexOfGreatest(magnitudes)));
    double reach = sites.room();
    for (int zoom = 0; zoom < ZOOMS; zoom++, reach /= 3) {
      Progress.checkCancelled();
      double[][] axes = new double[best.length][];
      for (int i = 0; i < axes.length; i++) {
        axes[i] = new double[] {-0.97, -0.48, 0.01, 0.5, 0.99};
      }
      double[][] offsets = Sites.product(axes);
      Points tried = new Points(best.length);
      for (int k = 0; k < offsets[0].length; k++) {
        tried.add(region.point(region.confine(Vectors.plus(best, reach, Vectors.row(offsets, k)))));
      }
      double[] found = magnitudes(source.at(tried.columns()));
      int top = indexOfGreatest(found);
      if (found[top] > UNRESOLVED_GAIN * greatest) {
        return true;
      }
      best = region.place(Vectors.row(tried.columns(), top));
    }
    return false;
  }

  private static int indexOfGreatest(double[] values) {
    int best = 0;
    for (int k = 1; k < values.length; k++) {
      if (values[k] > values[best] || Double.isNaN(values[best])) {
        best = k;
      }
    }
    return best;
  }

  private static double[] positive(double[] sizes) {
    return Arrays.stream(sizes)
        .filter(size -> size > 0 && Double.isFinite(size))
        .sorted()
        .toArray();
  }
}
