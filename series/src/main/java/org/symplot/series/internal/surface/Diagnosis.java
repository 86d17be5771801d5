package org.symplot.series.internal.surface;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.symplot.series.internal.surface.Refinement.Fault;

/** Says where a mesh does not show its surface, and why. */
final class Diagnosis {
  /** A cell that misses this share of the size gives a false picture. */
  static final double FALSE = 0.15;

  private static final int GRID_POINTS = 32;
  private static final int FINE_POINTS = 200;
  private static final int EXACT_EVALUATIONS = 6;

  private final Patch patch;
  private final Grid grid;
  private final Mesh mesh;
  private final Window window;

  Diagnosis(Grid grid, Mesh mesh, Window window) {
    this.patch = grid.patch;
    this.grid = grid;
    this.mesh = mesh;
    this.window = window;
  }

  /** Explains the gaps by a point well inside one, since their edge may have another cause. */
  Optional<String> gaps() {
    int[] gaps = grid.gaps;
    if (gaps.length == 0) {
      return Optional.empty();
    }
    int width = grid.us.length;
    int witness =
        IntStream.range(gaps.length / 2, gaps.length)
            .map(i -> gaps[i])
            .filter(
                i ->
                    IntStream.of(i - 1, i + 1, i - width, i + width)
                        .allMatch(k -> k >= 0 && k < grid.size() && grid.isGap(k)))
            .findFirst()
            .orElse(gaps[gaps.length / 2]);
    String where = "at " + gaps.length + " of " + grid.size() + " points";
    return Optional.of(patch.explainGap(grid.u[witness], grid.v[witness], where));
  }

  /**
   * Looks for rounding errors all over the grid, and at the last vertices of refinement, which
   * noise attracts. The bounds of single points pick the few that are worth an exact evaluation.
   *
   * @param refined the number of vertices that there were after refinement
   */
  Optional<String> rounding(@Nullable Bounds bounds, int refined) {
    if (bounds == null) {
      return Optional.empty();
    }
    int added = Math.min(FINE_POINTS, Math.max(0, refined - grid.size()));
    IntStream spread =
        IntStream.range(0, GRID_POINTS)
            .map(i -> (int) (i * 0.618034 % 1 * Math.min(refined, grid.size())));
    return Stream.of(
            extremes(added == 0 ? 0 : mesh.vertices),
            spread,
            IntStream.range(refined - added, refined))
        .flatMapToInt(vertices -> vertices)
        .filter(vertex -> window.sidesPassed(mesh.values, vertex) == 0)
        .mapToObj(mesh::spot)
        .filter(spot -> !spot.isGap() && bounds.isNoisy(spot, window))
        .limit(EXACT_EVALUATIONS)
        .flatMap(spot -> rounding(spot).stream())
        .findFirst();
  }

  /** The lowest and the highest of the first vertices. */
  private IntStream extremes(int count) {
    double[] z = mesh.values[Patch.Z];
    DoubleSummaryStatistics all =
        Arrays.stream(z, 0, count).filter(Double::isFinite).summaryStatistics();
    return DoubleStream.of(all.getMin(), all.getMax())
        .mapToObj(end -> IntStream.range(0, count).filter(vertex -> z[vertex] == end).limit(1))
        .flatMapToInt(vertices -> vertices);
  }

  private Optional<String> rounding(Spot spot) {
    double size =
        IntStream.rangeClosed(patch.firstOutput(), Patch.Z)
            .mapToDouble(window::size)
            .max()
            .orElseThrow();
    return patch.isLogarithmic(Patch.Z)
        ? patch
            .source()
            .checkRounding(
                patch.point(spot.u, spot.v),
                Bounds.NOISE * size * patch.shown(Patch.Z, spot.values[Patch.Z]))
        : patch.source().checkRounding(patch.point(spot.u, spot.v), Bounds.NOISE * size);
  }

  /** Names the worst cell that is false and has not been cut. */
  Optional<String> detail(List<Fault> faults) {
    return faults.stream()
        .filter(fault -> fault.overshoot() > FALSE && !isCut(fault.cell()))
        .max(Comparator.comparingDouble(Fault::overshoot))
        .map(fault -> fault.middles().get(4))
        .map(
            spot ->
                rounding(spot)
                    .orElse(
                        "The surface has finer detail than its mesh near "
                            + patch.describe(spot.u, spot.v)
                            + ". Narrow the ranges or give more samples."));
  }

  private boolean isCut(Cell cell) {
    return IntStream.of(cell.corners).filter(mesh.exposed::get).count() >= 3;
  }

  String tooManyBreaks(Spot spot) {
    return "The surface has too many jumps, poles or gaps to cut them all, and may be joined "
        + ("across some, as near " + patch.describe(spot.u, spot.v) + ". Narrow the ranges.");
  }
}
