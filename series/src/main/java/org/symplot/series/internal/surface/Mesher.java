package org.symplot.series.internal.surface;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.surface.Refinement.Fault;
import org.symplot.series.internal.surface.Refinement.Goal;

/**
 * Meshes a patch in stages: an even {@link Grid}; a {@link Survey} of it; the {@link Summits},
 * which settle what is in sight; {@link Refinement}; cuts at the {@link Breaks}; {@link Clipping}
 * of poles; and the {@link Assembly} of marks.
 */
public final class Mesher {
  private static final int[] COUNTS = {129, 257, 513};
  private static final int SLOW_COUNT = 41;
  private static final int ADAPTIVE_COUNT = 17;

  /** The error that is accepted by default: about a pixel. */
  private static final double TOLERANCE = 3e-3;

  /** With more of its cells at fault than this, a finer grid is cheaper than refinement. */
  private static final double ROUGH_SHARE = 0.25;

  private static final int SPLITS = 40_000;
  private static final int ADAPTIVE_SPLITS = 500_000;
  private static final int MOST_CHECKED = 2_000;

  private final Patch patch;
  private final Resolution resolution;
  private final @Nullable Bounds bounds;
  private final boolean slow;

  /** Whether the grid is final, so that cells are only checked, never split. */
  private final boolean fixed;

  private Grid grid;
  private Window window;
  private float[] errors = {};

  private Mesher(Patch patch, Resolution resolution) {
    this.patch = patch;
    this.resolution = resolution;
    slow = patch.source().isSlow();
    bounds = slow ? null : Bounds.of(patch).orElse(null);
    fixed = slow || resolution instanceof Resolution.Exact;
    int count = slow ? SLOW_COUNT : COUNTS[0];
    grid =
        resolution instanceof Resolution.Exact exact
            ? new Grid(patch, exact.first(), exact.second())
            : new Grid(patch, count, count);
    window = extent();
  }

  public static Meshed mesh(Patch patch, Resolution resolution, Wiring wiring) {
    return new Mesher(patch, resolution).run(wiring);
  }

  private Window extent() {
    return new Window(patch, grid.ends, new boolean[grid.ends.length]);
  }

  private Meshed run(Wiring wiring) {
    Goal goal = chooseGrid();
    int budget = fixed ? 1_000 : 60_000;
    Survey survey = new Survey(grid, window, bounds, budget);
    Summits summits = new Summits(survey, bounds);
    window = summits.window();
    if (!window.resembles(survey.window)) {
      survey = new Survey(grid, window, bounds, budget);
      measure();
    }
    boolean[] seams = {grid.isSeam(0, window), grid.isSeam(1, window)};
    boolean sparse = !fixed && resolution instanceof Resolution.Adaptive;
    Quadtree tree =
        new Quadtree(sparse ? new Grid(patch, ADAPTIVE_COUNT, ADAPTIVE_COUNT) : grid, seams);
    BitSet start = new BitSet();
    if (sparse) {
      tree.grid.mark(start, 0, ADAPTIVE_COUNT, 0, ADAPTIVE_COUNT);
      tree.mesh.uneven.set(0, tree.grid.size());
    } else {
      start = cellsToExamine(survey, goal);
    }
    List<Spot> clues = new ArrayList<>(survey.witnesses);
    clues.addAll(summits.found());
    Refinement refinement = new Refinement(tree, survey, window, bounds, goal);
    List<Fault> faults = refinement.run(start, clues);
    Mesh mesh = tree.mesh;
    int refined = mesh.vertices;
    BitSet doubtful = tree.triangulate(sparse ? new BitSet() : survey.suspects());
    Breaks breaks = new Breaks(patch, mesh, window, bounds);
    Cutter.cut(mesh, doubtful, mesh::isGap, breaks::search);

    List<String> warnings = new ArrayList<>(patch.source().warnings());
    Diagnosis diagnosis = new Diagnosis(grid, mesh, window);
    diagnosis.gaps().ifPresent(warnings::add);
    diagnosis
        .rounding(bounds, refined)
        .or(() -> diagnosis.detail(faults))
        .or(() -> breaks.skipped().map(diagnosis::tooManyBreaks))
        .or(() -> missedTolerance(refinement))
        .ifPresent(warnings::add);
    Clipping.clip(patch, mesh, window);
    int pinned = resolution instanceof Resolution.Exact ? grid.size() : 0;
    return new Assembly(patch, mesh, window).finish(wiring, seams, pinned, warnings);
  }

  /** Settles on a grid, and returns what refinement is to add to it. */
  private Goal chooseGrid() {
    if (!fixed && resolution instanceof Resolution.Adaptive adaptive) {
      return new Goal(adaptive.tolerance(), adaptive.tolerance() / 3, ADAPTIVE_SPLITS);
    }
    measure();
    if (fixed) {
      return new Goal(Diagnosis.FALSE / 3, 0, 0);
    }
    for (int i = 1; i < COUNTS.length && isRough(); i++) {
      grid = new Grid(patch, COUNTS[i], COUNTS[i]);
      window = extent();
      measure();
    }
    return new Goal(isRough() ? 4 * TOLERANCE : TOLERANCE, TOLERANCE / 3, SPLITS);
  }

  private void measure() {
    errors = grid.errors(window, slow ? 0 : fixed ? 1 + (int) Math.sqrt(grid.size()) / 50 : 1);
  }

  private boolean isRough() {
    return cellsWorseThan(TOLERANCE).cardinality() > ROUGH_SHARE * grid.size();
  }

  private BitSet cellsWorseThan(double tolerance) {
    BitSet cells = new BitSet();
    for (int cell = 0; cell < errors.length; cell++) {
      if (errors[cell] > tolerance) {
        cells.set(cell);
      }
    }
    return cells;
  }

  private BitSet cellsToExamine(Survey survey, Goal goal) {
    BitSet cells = cellsWorseThan(goal.tolerance());
    if (!fixed) {
      cells.or(survey.suspects());
      return cells;
    }
    // A grid that stays as it is only has to be checked, for which its worst cells will do.
    BitSet worst = new BitSet();
    cells.andNot(survey.unproven);
    cells.stream()
        .boxed()
        .sorted(Comparator.comparingDouble(cell -> -errors[cell]))
        .limit(slow ? MOST_CHECKED / 50 : MOST_CHECKED)
        .forEach(worst::set);
    return worst;
  }

  private Optional<String> missedTolerance(Refinement refinement) {
    if (resolution instanceof Resolution.Adaptive adaptive && (slow || refinement.isExhausted())) {
      return Optional.of(
          ("The surface may miss its tolerance of "
                  + Sampling.brief(adaptive.tolerance())
                  + ", because ")
              + (slow
                  ? "a formula that needs Symja is sampled on a fixed grid. Give a number of samples."
                  : "that takes too many triangles. Give a greater tolerance or narrow the ranges."));
    }
    return Optional.empty();
  }
}
