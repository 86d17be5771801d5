package org.symplot.series.internal.surface;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.symplot.series.internal.source.Sampling;

/**
 * Splits the cells that do not follow the surface, in waves, so that points are evaluated in bulk.
 *
 * <p>An error or the edge of a gap splits a cell down to about a pixel, which is all that a steep
 * wall or a jump needs. Below that a cell is split only if the surface leaves the range of its
 * corners, as at a narrow peak.
 */
final class Refinement {
  /**
   * Where a cell is sampled: the middles of its sides, its own, and a point in step with nothing.
   */
  private static final double[] ACROSS = {0.5, 1, 0.5, 0, 0.5, Sampling.PROBE};

  private static final double[] UP = {0, 0.5, 1, 0.5, 0.5, Grid.PROBE_ACROSS};

  /** A cell without intervals whose error is less than this has no jump that could be seen. */
  private static final double SMOOTH = 2e-4;

  /**
   * More tiny cells with a break than this lie along a line, which is cut and not refined further.
   */
  private static final int AT_POINTS = 400;

  private static final int BATCH = 1 << 15;
  private static final int INTERVAL_CALLS = 400_000;

  /**
   * What is asked for.
   *
   * @param tolerance the error that is accepted, as a share of the size
   * @param finest the side below which an error splits no cell, as a share of the ranges
   * @param splits how many cells may be split
   */
  record Goal(double tolerance, double finest, int splits) {}

  /** A cell that is to be split, with the points that this takes. */
  record Fault(Cell cell, double error, double overshoot, List<Spot> middles) {}

  private final Quadtree tree;
  private final Survey survey;
  private final Window window;
  private final @Nullable Bounds bounds;
  private final Goal goal;
  private final Patch patch;
  private final long lastCall;

  /** The side of the survey's cells, which are the tree's roots or a fraction of them. */
  private final int surveyed;

  private final List<Fault> left = new ArrayList<>();
  private List<Cell> queue = new ArrayList<>();
  private boolean exhausted;

  Refinement(Quadtree tree, Survey survey, Window window, @Nullable Bounds bounds, Goal goal) {
    this.tree = tree;
    this.survey = survey;
    this.window = window;
    this.bounds = bounds;
    this.goal = goal;
    patch = tree.grid.patch;
    lastCall = bounds == null ? 0 : bounds.calls() + INTERVAL_CALLS;
    surveyed = Quadtree.SIDE / ((survey.grid.us.length - 1) / (tree.grid.us.length - 1));
  }

  /**
   * Refines from these cells of the grid and around these points.
   *
   * @return the cells that are still at fault
   */
  List<Fault> run(BitSet cells, List<Spot> clues) {
    cells.stream().forEach(number -> enqueue(tree.root(number)));
    clues.forEach(clue -> offer(tree.leaf(clue), clue));
    int splits = goal.splits;
    while (!queue.isEmpty()) {
      List<Cell> wave = queue;
      queue = new ArrayList<>();
      List<Fault> faults = new ArrayList<>();
      for (int start = 0; start < wave.size(); start += BATCH) {
        examine(wave.subList(start, Math.min(wave.size(), start + BATCH)), faults);
      }
      Predicate<Fault> atFineBreak =
          fault -> fault.cell.isSuspect() && tree.share(fault.cell) <= goal.finest;
      if (faults.stream().filter(atFineBreak).count() > AT_POINTS) {
        faults.stream().filter(atFineBreak).forEach(left::add);
        faults.removeIf(atFineBreak);
      }
      if (faults.size() > splits) {
        exhausted = true;
        faults.sort(Comparator.comparingDouble(fault -> -fault.error - fault.overshoot));
      }
      for (Fault fault : faults) {
        if (splits > 0) {
          splits--;
          split(fault);
        } else {
          left.add(fault);
        }
      }
    }
    return left;
  }

  /** Whether more cells were at fault than could be split. */
  boolean isExhausted() {
    return exhausted;
  }

  private void enqueue(Cell cell) {
    if (!cell.queued) {
      cell.queued = true;
      queue.add(cell);
    }
  }

  /** Tells a leaf of a point in it, so that a feature is followed from cell to cell. */
  private void offer(Cell cell, Spot clue) {
    Misfit misfit = new Misfit(cell, tree.mesh, window, patch.firstOutput());
    misfit.include(clue);
    if (isFaulty(cell, misfit)) {
      cell.addClue(clue);
      enqueue(cell);
    }
  }

  private void split(Fault fault) {
    Cell cell = fault.cell;
    tree.split(cell, fault.middles, this::offer);
    for (Cell quarter : cell.quarters) {
      quarter.unproven = cell.unproven;
      quarter.ragged = cell.ragged;
      quarter.hiding = cell.hiding;
      enqueue(quarter);
    }
    Mesh mesh = tree.mesh;
    int middle = cell.quarters.get(0).corners[2];
    for (Spot clue : cell.clues) {
      cell.quarters
          .get((clue.u < mesh.u[middle] ? 0 : 1) + (clue.v < mesh.v[middle] ? 0 : 2))
          .addClue(clue);
    }
  }

  private void examine(List<Cell> cells, List<Fault> faults) {
    int count = ACROSS.length;
    double[] u = new double[count * cells.size()];
    double[] v = new double[u.length];
    for (int i = 0; i < u.length; i++) {
      u[i] = tree.parameter(cells.get(i / count), 0, ACROSS[i % count]);
      v[i] = tree.parameter(cells.get(i / count), 1, UP[i % count]);
    }
    double[][] values = Holes.filled(patch, u, v);
    for (int index = 0; index < cells.size(); index++) {
      Cell cell = cells.get(index);
      Misfit misfit = new Misfit(cell, tree.mesh, window, patch.firstOutput());
      int first = index * count;
      for (int i = first; i < first + count; i++) {
        misfit.include(u[i], v[i], values, i);
      }
      learn(cell, misfit);
      cell.clues.forEach(misfit::include);
      cell.bumpy = misfit.isPartial() || misfit.error > SMOOTH;
      // A cell at fault stays queued, so that it is not split twice.
      cell.queued = isFaulty(cell, misfit);
      if (cell.queued) {
        List<Spot> middles = new ArrayList<>();
        IntStream.range(first, first + 5).forEach(i -> middles.add(Spot.of(u[i], v[i], values, i)));
        faults.add(
            new Fault(cell, misfit.error, misfit.hasIsland() ? 1 : misfit.overshoot(), middles));
      }
    }
  }

  /** Brings a cell's flags up to date, from the survey or else from intervals. */
  private void learn(Cell cell, Misfit misfit) {
    if (cell.side >= surveyed) {
      consultSurvey(cell, misfit);
    } else if (bounds != null && !cell.examined && bounds.calls() < lastCall) {
      Mesh mesh = tree.mesh;
      double left = mesh.u[cell.corners[0]];
      double right = mesh.u[cell.corners[2]];
      double bottom = mesh.v[cell.corners[0]];
      double top = mesh.v[cell.corners[2]];
      cell.unproven = cell.unproven && !bounds.isWhole(left, right, bottom, top);
      if (cell.hiding
          && misfit.overshoot() < Bounds.HIDDEN
          && (!misfit.isPartial() || misfit.hasIsland())) {
        Spot witness = bounds.witness(left, right, bottom, top, misfit.ranges, window);
        cell.hiding = witness != null;
        if (witness != null) {
          cell.addClue(witness);
        }
      }
    }
    cell.examined = true;
  }

  private void consultSurvey(Cell cell, Misfit misfit) {
    Grid fine = survey.grid;
    int count = cell.side / surveyed;
    int first = (int) (cell.row / surveyed * fine.us.length + cell.column / surveyed);
    cell.unproven = false;
    cell.ragged = false;
    cell.hiding = false;
    for (int row = 0; row <= count; row++) {
      for (int column = 0; column <= count; column++) {
        int i = first + row * fine.us.length + column;
        misfit.include(fine.u[i], fine.v[i], fine.values, i);
        if (row < count && column < count) {
          cell.unproven |= survey.unproven.get(i);
          cell.ragged |= survey.ragged.get(i);
          cell.hiding |= survey.hiding.get(i);
        }
      }
    }
  }

  private boolean isFaulty(Cell cell, Misfit misfit) {
    if (!isDivisible(cell) || misfit.isOutOfSight(cell.isSuspect() && cell.side < surveyed)) {
      return false;
    }
    return misfit.overshoot() > 2 * goal.tolerance
        || (misfit.hasIsland() && (cell.hiding || tree.share(cell) > goal.finest))
        || (tree.share(cell) > goal.finest
            && (misfit.isPartial() || misfit.error > goal.tolerance));
  }

  private boolean isDivisible(Cell cell) {
    Mesh mesh = tree.mesh;
    int from = cell.corners[0];
    int to = cell.corners[2];
    return cell.side > 1
        && mesh.u[to] - mesh.u[from] > 1024 * Math.ulp(mesh.u[to])
        && mesh.v[to] - mesh.v[from] > 1024 * Math.ulp(mesh.v[to]);
  }
}
