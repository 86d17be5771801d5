package org.symplot.series.internal.plane;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.internal.Progress;
import org.symplot.series.internal.plane.Crossing.Chord;
import org.symplot.series.internal.plane.Quadtree.Cell;

/**
 * Traces the border of a locus. Bounds prune a quadtree to the cells that may hold some of it. The
 * crossings on each edge are found once and shared by its two cells, so cells of different sizes
 * leave no cracks. A cell whose crossings cannot be joined by chords that follow the border is
 * split.
 */
final class Tracer {
  /**
   * The sides of the largest cells, in pixels: with one plain arc, and with a break or no proof.
   */
  private static final int PLAIN = 8;

  private static final int UNPROVEN = 4;
  private static final int SLOW_CELLS = 48;
  private static final int SLOW_SPLITS = 300;
  private static final int WORK_PER_CELL = 150;

  /** A pixel with more crossings than this looks full however they are joined. */
  private static final int CROWD = 8;

  private final Locus locus;
  private final Effort effort;
  private final Quadtree tree;
  private final boolean proven;
  private final boolean slow;
  private final LongMap<Site> sites = new LongMap<>();
  private final LongMap<List<Crossing>> edges = new LongMap<>();
  private final List<Cell> active = new ArrayList<>();
  private final List<Cell> doubtful = new ArrayList<>();
  private final Queue<Cell> queue = new ArrayDeque<>();
  private final long workLimit;
  private boolean resolved = true;

  Tracer(Locus locus, Effort effort) {
    this.locus = locus;
    this.effort = effort;
    this.tree = new Quadtree(effort);
    this.proven = locus.isProven();
    this.slow = locus.isSlow();
    this.workLimit = locus.work() + (long) WORK_PER_CELL * effort.budget();
  }

  Drawing trace() {
    prune();
    Joins joins = new Joins(locus, effort.pixel(), slow);
    int splits = effort.adaptive() ? (slow ? SLOW_SPLITS : effort.budget() / 4) : 0;
    while (!queue.isEmpty()) {
      Progress.checkCancelled();
      Cell cell = queue.remove();
      cell.queued = false;
      resolved &= locus.work() < workLimit;
      List<Crossing> around = crossings(cell);
      int smallest = slow || around.size() > CROWD ? Quadtree.PIXEL : 1;
      Joins.Joined joined = joins.join(around, resolved && splits > 0 && cell.size > smallest);
      cell.chords = joined.chords();
      if (!joined.faithful()) {
        split(cell);
        resolved &= --splits > 0;
      }
    }
    List<Chord> chords = new ArrayList<>();
    active.forEach(cell -> chords.addAll(cell.chords));
    Outline outline = new Outline(active, effort.pixel());
    Specks specks = new Specks(locus, effort.pixel(), outline.strokes());
    List<Path> solid = outline.lines(Crossing.Stroke.SOLID);
    List<Path> dashed = outline.lines(Crossing.Stroke.DASHED);
    if (resolved && !slow) {
      specks.notice(solid);
      specks.notice(dashed.stream().filter(line -> !holdsBeside(line)).toList());
      for (Cell cell : doubtful) {
        if (cell.chords.isEmpty() && cell.children.isEmpty()) {
          specks.search(site(cell.i, cell.j), site(cell.i + cell.size, cell.j + cell.size));
        }
      }
    }
    return new Drawing(
        solid,
        dashed,
        Outline.rings(chords, locus.holds(site(0, 0))),
        specks.found(),
        resolved && specks.isComplete());
  }

  /** Whether a tiny ring is a hole, which is not to be marked as a solution. */
  private boolean holdsBeside(Path line) {
    return locus.holds(locus.at(line.x[0] + 4 * effort.pixel(), line.y[0]));
  }

  /** Goes level by level, so that a budget that runs out leaves the picture evenly coarse. */
  private void prune() {
    List<Cell> level = List.of(tree.root);
    while (!level.isEmpty()) {
      List<Cell> open = new ArrayList<>();
      for (Cell cell : level) {
        Progress.checkCancelled();
        if (tree.overhangs(cell) || needsSplit(cell)) {
          open.add(cell);
        }
      }
      resolved &= active.size() + 2 * open.size() <= effort.budget();
      List<Cell> next = new ArrayList<>();
      for (Cell cell : open) {
        if (resolved || tree.overhangs(cell)) {
          next.addAll(tree.split(cell));
        } else {
          enqueue(cell);
        }
      }
      level = next;
    }
  }

  /** Drops a cell that is all inside or all outside, and queues one that is small enough. */
  private boolean needsSplit(Cell cell) {
    int pixels = cell.size / Quadtree.PIXEL;
    if (!proven && pixels > 1 && cell.size > tree.root.size / 32) {
      return true;
    }
    Bounds[] bounds = bound(cell);
    int[] signs = locus.signs(bounds);
    if (!locus.condition().mayHold(signs) || locus.condition().mustHold(signs)) {
      return false;
    }
    int changing = 0;
    boolean monotone = true;
    boolean smooth = true;
    for (int k = 0; k < signs.length; k++) {
      if (Integer.bitCount(signs[k]) > 1) {
        changing++;
        monotone &= bounds[k].monotoneU() || bounds[k].monotoneV();
        smooth &= bounds[k].smooth();
      }
    }
    boolean plain = monotone && changing == 1;
    int largest = plain ? PLAIN : smooth ? 1 : UNPROVEN;
    if (slow) {
      largest = effort.columns() / SLOW_CELLS;
    }
    if (pixels > (effort.adaptive() ? largest : 1) && (pixels > PLAIN || !isFlat(cell))) {
      return true;
    }
    enqueue(cell);
    if (!plain) {
      doubtful.add(cell);
    }
    return false;
  }

  /** A function that is monotone both ways has its extremes at corners, which are cheap. */
  private Bounds[] bound(Cell cell) {
    int right = cell.i + cell.size;
    int top = cell.j + cell.size;
    if (cell.monotoneU && cell.monotoneV) {
      return locus.between(
          site(cell.i, cell.j), site(right, cell.j), site(cell.i, top), site(right, top));
    }
    Bounds[] bounds = locus.bound(tree.u(cell.i), tree.v(cell.j), tree.u(right), tree.v(top));
    cell.monotoneU = proven;
    cell.monotoneV = proven;
    for (Bounds one : bounds) {
      cell.monotoneU &= one.monotoneU();
      cell.monotoneV &= one.monotoneV();
    }
    return bounds;
  }

  /** Whether an equation holds at every corner, as it does in an area that bounds cannot prove. */
  private boolean isFlat(Cell cell) {
    for (int corner = 0; corner < 4; corner++) {
      Site site = site(cell.i + corner % 2 * cell.size, cell.j + corner / 2 * cell.size);
      if (site.values.length > 1 || site.values[0] != 0) {
        return false;
      }
    }
    return true;
  }

  private void split(Cell cell) {
    tree.split(cell).forEach(this::enqueue);
    for (int side = 0; side < 4; side++) {
      Cell neighbour = across(cell.i, cell.j, cell.size, side);
      if (neighbour != null && neighbour.active && neighbour.children.isEmpty()) {
        enqueue(neighbour);
      }
    }
  }

  private void enqueue(Cell cell) {
    if (!cell.active) {
      cell.active = true;
      active.add(cell);
    }
    if (!cell.queued) {
      cell.queued = true;
      queue.add(cell);
    }
  }

  /** The crossings around a cell, anticlockwise. */
  private List<Crossing> crossings(Cell cell) {
    List<Crossing> around = new ArrayList<>();
    for (int side = 0; side < 4; side++) {
      int start = around.size();
      collect(
          cell.i, cell.j, cell.size, side, side % 2 == 0 ? cell.monotoneU : cell.monotoneV, around);
      if (side >= 2) {
        Collections.reverse(around.subList(start, around.size()));
      }
    }
    return around;
  }

  /**
   * Adds the crossings on the lower (0), right, upper or left side of a square, by rising place.
   */
  private void collect(int i, int j, int size, int side, boolean monotone, List<Crossing> into) {
    Cell neighbour = across(i, j, size, side);
    if (neighbour != null && !neighbour.children.isEmpty()) {
      int half = size / 2;
      collect(side == 1 ? i + half : i, side == 2 ? j + half : j, half, side, monotone, into);
      collect(side == 3 ? i : i + half, side == 0 ? j : j + half, half, side, monotone, into);
      return;
    }
    int i0 = side == 1 ? i + size : i;
    int j0 = side == 2 ? j + size : j;
    int i1 = side == 3 ? i : i + size;
    int j1 = side == 0 ? j : j + size;
    long key = Quadtree.key(i0 + i1, j0 + j1);
    List<Crossing> found = edges.get(key);
    if (found == null) {
      found = locus.crossings(site(i0, j0), site(i1, j1), effort.pixel(), resolved, monotone);
      edges.add(key, found);
    }
    into.addAll(found);
    if (!found.isEmpty() && neighbour != null && !neighbour.active) {
      // An estimate dropped that cell, but the border leads into it.
      enqueue(neighbour);
    }
  }

  private @Nullable Cell across(int i, int j, int size, int side) {
    return side % 2 == 0
        ? tree.find(i, side == 0 ? j - size : j + size, size)
        : tree.find(side == 1 ? i + size : i - size, j, size);
  }

  private Site site(int i, int j) {
    long key = Quadtree.key(i, j);
    Site known = sites.get(key);
    return known != null ? known : sites.add(key, locus.at(tree.u(i), tree.v(j)));
  }
}
