package org.symplot.series.internal.volume;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.symplot.series.internal.source.Span;
import org.symplot.series.internal.volume.Components.Part;
import org.symplot.series.internal.volume.HiddenZeros.Spot;
import org.symplot.series.internal.volume.Octree.Kind;

/**
 * Chooses the grids of the automatic mode. A small part that is rough, or hidden between the
 * points, is meshed again on a grid of its own; separate parts share no edge, so nothing needs
 * stitching. For a large one the whole grid is made finer.
 */
final class Refinement {
  /** The triangles that refinement aims to stay within. */
  static final int TRIANGLES = 600_000;

  private static final int FIRST_CELLS = 96;
  private static final int SLOW_CELLS = 20;
  private static final int MOST_CELLS = 1024;
  private static final int MOST_LEAVES = 4096;
  private static final int MOST_ZOOMS_AT_ONCE = 128;
  private static final int MOST_DEPTH = 8;
  private static final int MOST_PASSES = 400;

  /** The roughness of a sphere with a radius of about 16 cells. */
  private static final double SMOOTH = 6e-4;

  /** A flat piece with fewer cells than this has a coarse outline. */
  private static final double LEAST_AREA = 400;

  /** The cells round a part that its own grid covers too. */
  private static final int MARGIN = 2;

  /** A mesh, the zeros that it lacks, and its {@link Part#roughness} as a whole. */
  record Outcome(Mesh mesh, List<Spot> missing, double roughness) {}

  private final Field field;
  private final List<Span> outer;
  private final Function<Grid, Pass> mesher;
  private int passes;

  Refinement(Field field, List<Span> outer, Function<Grid, Pass> mesher) {
    this.field = field;
    this.outer = outer;
    this.mesher = mesher;
  }

  Outcome run(int budget) {
    boolean slow = field.source().isSlow();
    passes = slow ? MOST_PASSES : 0;
    return solve(outer, slow ? SLOW_CELLS : FIRST_CELLS, budget, 0);
  }

  private Outcome solve(List<Span> spans, int cells, int budget, int depth) {
    Grid grid = new Grid(spans, cells, cells, cells);
    Pass pass = mesher.apply(grid);
    passes++;
    Components components = new Components(pass.mesh(), grid);
    List<Part> parts = new ArrayList<>(components.parts);
    // What leaves this grid through a wall of its own belongs to the grid around it.
    parts.removeIf(part -> touches(part.box(), grid, false));
    List<Spot> missing = new ArrayList<>(HiddenZeros.in(field, pass, pass.leaves()));
    List<Box> zooms = zooms(pass, parts, missing);
    boolean large =
        zooms.size() > MOST_ZOOMS_AT_ONCE
            || zooms.stream().anyMatch(box -> !isWorthZooming(box, grid));
    int finer = finer(pass, budget);
    if (large && finer > cells) {
      return solve(spans, finer, budget, depth);
    }
    Mesh added = new Mesh(0, 0);
    List<Spot> deeper = new ArrayList<>();
    for (Box box : zooms.size() > MOST_ZOOMS_AT_ONCE ? List.<Box>of() : zooms) {
      if (isWorthZooming(box, grid) && depth < MOST_DEPTH && passes < MOST_PASSES) {
        int start = zooms.size() > 16 ? 32 : 64;
        Outcome inner = solve(grid.spans(box), start, budget / zooms.size(), depth + 1);
        for (Part fine : new Components(inner.mesh, grid).parts) {
          Box place = fine.box().grown(1, grid.whole);
          parts.removeIf(part -> box.holds(part.box()) && place.meets(part.box()));
          missing.removeIf(spot -> spot.crosses() && place.meets(spot.box()));
        }
        added.add(inner.mesh, triangle -> true);
        inner.missing.forEach(spot -> deeper.add(new Spot(box, spot.where(), spot.crosses())));
      }
    }
    missing.addAll(deeper);
    if (depth == 0 && finer > cells && missing.stream().anyMatch(Spot::crosses)) {
      return solve(spans, finer, budget, depth);
    }
    Mesh mesh =
        parts.size() == components.parts.size() ? pass.mesh() : components.only(parts::contains);
    double area = parts.stream().mapToDouble(Part::area).sum();
    double loss = parts.stream().mapToDouble(part -> part.area() * part.roughness()).sum();
    return new Outcome(mesh.add(added, triangle -> true), missing, area > 0 ? loss / area : 0);
  }

  /** Separate boxes round everything that needs a finer grid. */
  private List<Box> zooms(Pass pass, List<Part> parts, List<Spot> hidden) {
    Grid grid = pass.grid();
    List<Box> trouble = new ArrayList<>();
    for (Part part : parts) {
      boolean small = part.area() < LEAST_AREA && !touches(part.box(), grid, true);
      if (part.roughness() > SMOOTH || (small && isWorthZooming(grown(part.box(), grid), grid))) {
        trouble.add(part.box());
      }
    }
    hidden.stream().filter(Spot::crosses).forEach(spot -> trouble.add(spot.box()));
    if (parts.isEmpty()
        && passes < MOST_PASSES
        && pass.leaves().stream().anyMatch(leaf -> leaf.kind() == Kind.UNKNOWN)) {
      trouble.add(nearestToZero(grid));
    }
    List<Box> zooms = new ArrayList<>();
    for (int k = 0; k < trouble.size() && zooms.size() <= 8 * MOST_ZOOMS_AT_ONCE; k++) {
      Box box = grown(trouble.get(k), grid);
      for (int other = zooms.size() - 1; other >= 0; other--) {
        if (zooms.get(other).meets(box)) {
          box = box.with(zooms.remove(other));
          other = zooms.size();
        }
      }
      zooms.add(box);
    }
    return zooms;
  }

  /** Without intervals, the best guess at a hidden part is the sample nearest to zero. */
  private Box nearestToZero(Grid grid) {
    double[] values = field.grid(grid.axes);
    int best = 0;
    for (int point = 1; point < values.length; point++) {
      if (Math.abs(values[point]) < Math.abs(values[best]) || Double.isNaN(values[best])) {
        best = point;
      }
    }
    int side = grid.axes[0].length;
    int[] index = {best % side, best / side % side, best / side / side};
    return Box.of(axis -> index[axis], axis -> index[axis]);
  }

  /** The cells along a finer grid that the budgets allow, or 0. */
  private int finer(Pass pass, int budget) {
    int cells = pass.grid().whole.cells(0);
    double leaves = (double) MOST_LEAVES / Math.max(1, pass.leaves().size());
    boolean pruned = pass.leaves().stream().allMatch(leaf -> leaf.kind() != Kind.UNKNOWN);
    double factor =
        Math.min(
            Math.sqrt((double) budget / Math.max(1, pass.mesh().triangles)),
            pruned ? Math.sqrt(leaves) : Math.cbrt(leaves));
    int finer = (int) Math.min(MOST_CELLS, Math.min(2, factor) * cells) / Octree.LEAF * Octree.LEAF;
    return passes < MOST_PASSES && finer >= 1.3 * cells ? finer : 0;
  }

  private static Box grown(Box box, Grid grid) {
    return box.grown(MARGIN, grid.whole);
  }

  private static boolean isWorthZooming(Box box, Grid grid) {
    for (Span span : grid.spans(box)) {
      if (span.high() - span.low() < 1e5 * Math.ulp(span.high())) {
        return false;
      }
    }
    return 4 * box.volume() <= grid.whole.volume();
  }

  /** Whether a box reaches a wall of the grid that is, or is not, a wall of the whole plot. */
  private boolean touches(Box box, Grid grid, boolean outerWall) {
    for (int axis = 0; axis < 3; axis++) {
      Span span = grid.spans.get(axis);
      if ((box.low(axis) <= 0 && (span.low() == outer.get(axis).low()) == outerWall)
          || (box.high(axis) >= grid.whole.high(axis)
              && (span.high() == outer.get(axis).high()) == outerWall)) {
        return true;
      }
    }
    return false;
  }
}
