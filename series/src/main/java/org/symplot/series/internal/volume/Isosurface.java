package org.symplot.series.internal.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.source.Source;
import org.symplot.series.internal.source.Span;
import org.symplot.series.internal.volume.HiddenZeros.Spot;
import org.symplot.series.internal.volume.Refinement.Outcome;

/** Meshes the levels of one series, which share its limits and its warnings. */
public final class Isosurface {
  private static final int MOST_ALONG_RANGE = 100_000;
  private static final long MOST_POINTS = 1L << 31;
  private static final long MOST_SLOW_POINTS = 1_000_000;

  /** The heap that a triangle needs while its mesh is put together, with some to spare. */
  private static final int BYTES_PER_TRIANGLE = 100;

  /** Up to this many leaves, a given grid is searched for hidden parts beside its surface too. */
  private static final int FEW_LEAVES = 512;

  /** The roughness of a sphere with a radius of about two cells. */
  private static final double TOO_ROUGH = 0.03;

  private static final int PROBES = 9;

  /** The share of a range by which a surface must be off for that to show. */
  private static final double VISIBLE = 0.004871;

  private final Shape shape;
  private final Map<String, Double> parameters;
  private final List<Span> spans;
  private final List<Integer> counts;
  private final int levels;
  private final Set<String> warnings = new LinkedHashSet<>();
  private long room = mostTriangles();

  /**
   * For a number of levels, on the grid with these counts of points, or automatically without any.
   */
  public Isosurface(
      Shape shape,
      Map<String, Double> parameters,
      List<Span> spans,
      List<Integer> counts,
      int levels) {
    this.shape = shape;
    this.parameters = parameters;
    this.spans = spans;
    this.counts = counts;
    this.levels = levels;
  }

  /** Refuses counts that are too few to draw, or too many to sample. */
  public static void checkCounts(int... counts) {
    double points = 1;
    for (int count : counts) {
      Sampling.checkCounts(Math.min(count, 2));
      points *= count;
    }
    if (points > MOST_POINTS || Arrays.stream(counts).anyMatch(n -> n > MOST_ALONG_RANGE)) {
      throw new InputException(
          ("A grid of " + counts[0] + " by " + counts[1] + " by " + counts[2] + " is too large: ")
              + ("the limit is " + MOST_POINTS + " points, which is 1290 for each range, ")
              + ("and " + MOST_ALONG_RANGE + " along one. Give fewer samples."));
    }
  }

  static long mostTriangles() {
    long most = Math.min(200_000_000, Runtime.getRuntime().maxMemory() / BYTES_PER_TRIANGLE);
    return most - most % 10_000;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The surface at a level, which is 0 for a condition. */
  public Mesh mesh(double level) {
    Mesh all = new Mesh(0, 0);
    List<Spot> missing = new ArrayList<>();
    List<Field> fields = shape.fields(parameters, level);
    for (Field field : fields) {
      warnings.addAll(field.source().warnings());
      Outcome outcome =
          counts.isEmpty()
              ? new Refinement(field, spans, grid -> pass(field, grid))
                  .run(Refinement.TRIANGLES / levels / fields.size())
              : onGivenGrid(field);
      room -= outcome.mesh().triangles;
      all = all.triangles == 0 ? outcome.mesh() : all.add(outcome.mesh(), triangle -> true);
      missing.addAll(outcome.missing());
      if (isNoise(field, outcome.mesh())) {
        warnings.add(
            "Rounding errors decide where the surface lies. Rewrite the formula so that large terms"
                + " do not cancel, and check that it is not an identity.");
      } else if (outcome.roughness() > TOO_ROUGH) {
        warnings.add(
            "The surface has more detail than the automatic grid can follow, so it is drawn"
                + " roughly. Narrow the ranges, or give more samples.");
      }
    }
    String surface =
        levels > 1 || level != 0 ? "surface at level " + Sampling.brief(level) : "surface";
    warnOf(missing, surface);
    if (all.triangles == 0 && missing.isEmpty()) {
      warnings.add("No " + surface + " was found in the ranges" + whyEmpty(fields.get(0)));
    }
    return all;
  }

  private Outcome onGivenGrid(Field field) {
    Grid grid = new Grid(spans, counts.stream().mapToInt(count -> count - 1).toArray());
    if (grid.whole.volume() > MOST_SLOW_POINTS && field.source().isSlow()) {
      throw new InputException(
          "Symja evaluates this formula point by point, for which the limit is "
              + (MOST_SLOW_POINTS + " cells. Give fewer samples."));
    }
    Pass pass = pass(field, grid);
    boolean small =
        grid.whole.volume() <= (long) FEW_LEAVES * Octree.LEAF * Octree.LEAF * Octree.LEAF;
    return new Outcome(
        pass.mesh(), HiddenZeros.in(field, pass, small ? pass.leaves() : pass.barren()), 0);
  }

  private Pass pass(Field field, Grid grid) {
    Pass pass = Pass.over(field, grid, room);
    Mesh mesh = pass.mesh();
    if (shape.mayHaveCreases()) {
      Creases.sharpen(field, grid, mesh);
    }
    for (Field restriction : field.restrictions()) {
      mesh = Clip.inside(mesh, restriction);
    }
    return pass.with(mesh);
  }

  /** Whether, for most of a few vertices, the sign is still in doubt a visible way off the mesh. */
  private boolean isNoise(Field field, Mesh mesh) {
    Bounds bounds = field.bounds().orElse(null);
    if (bounds == null || mesh.vertices == 0 || field.source().isSlow()) {
      return false;
    }
    int doubtful = 0;
    for (int probe = 0; probe < PROBES; probe++) {
      int vertex = (int) ((probe + Sampling.PROBE) / PROBES * mesh.vertices);
      double[] point = mesh.point(vertex);
      for (int axis = 0; axis < 3; axis++) {
        Span span = spans.get(axis);
        point[axis] = span.at(span.fraction(point[axis]) + VISIBLE * mesh.normals[axis][vertex]);
      }
      bounds.bound(point, point, false);
      doubtful += bounds.isWhole() && bounds.low() < 0 && bounds.high() > 0 ? 1 : 0;
    }
    return 2 * doubtful > PROBES;
  }

  private void warnOf(List<Spot> missing, String surface) {
    for (boolean crosses : List.of(true, false)) {
      String cause =
          crosses
              ? " is thinner than the grid and is not drawn. Narrow the ranges, or give more samples."
              : " is not drawn, because the sides are equal there but do not cross. Plot a level"
                  + " slightly to one side, or write a square as (...)^2 = 0.";
      missing.stream()
          .filter(spot -> spot.crosses() == crosses)
          .findFirst()
          .ifPresent(
              spot -> warnings.add("A part of the " + surface + " near " + spot.where() + cause));
    }
  }

  private String whyEmpty(Field field) {
    Grid grid = new Grid(spans, 11, 11, 11);
    Source source = field.source();
    double[] values = Arrays.stream(source.grid(grid.axes)[0]).filter(Double::isFinite).toArray();
    if (values.length == 0) {
      return ". " + source.explainGap(grid.low(grid.whole), "at any sample");
    }
    if (field.isSolid() || !field.restrictions().isEmpty()) {
      return ". Check the condition, or choose other ranges.";
    }
    return ". Check the equation or the level, or choose other ranges.";
  }
}
