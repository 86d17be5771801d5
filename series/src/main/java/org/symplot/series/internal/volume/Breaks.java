package org.symplot.series.internal.volume;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.symplot.series.internal.volume.Segments.Segment;

/** The edges of a block on which the field has a jump, a pole or a gap. */
final class Breaks {
  /** The share of an edge within which a gap is located. A square root needs half the digits. */
  private static final double GAP_WIDTH = 1e-12;

  private static final double JUMP_WIDTH = 1e-9;
  private static final int TIP_HALVINGS = 16;

  /** How far the field is unbroken from one end of an edge, and its value there. */
  record Reach(double fraction, double value) {}

  /** A broken edge. Fractions count from its start, and an end in a gap has no reach. */
  record Break(@Nullable Reach fromStart, @Nullable Reach fromEnd) {}

  private final Block block;
  private final @Nullable Bounds bounds;
  private final Map<Integer, Break> edges = new HashMap<>();
  private final BitSet suspects = new BitSet();

  /** Without bounds, only those breaks are found at which the sign changes or a gap starts. */
  Breaks(Block block, @Nullable Bounds bounds) {
    this.block = block;
    this.bounds = bounds;
    if (bounds == null) {
      suspectMixedCells();
    } else {
      suspect(bounds, block.box);
    }
    BitSet candidates = new BitSet();
    for (int cell = suspects.nextSetBit(0); cell >= 0; cell = suspects.nextSetBit(cell + 1)) {
      for (int edge = 0; edge < Cube.EDGES; edge++) {
        if (Cube.isEdge(edge)) {
          candidates.set(block.edge(cell, edge));
        }
      }
    }
    examine(candidates);
  }

  @Nullable Break on(int edge) {
    return edges.get(edge);
  }

  /** The cells that have a broken edge. */
  BitSet cells() {
    BitSet broken = new BitSet();
    for (int cell = suspects.nextSetBit(0); cell >= 0; cell = suspects.nextSetBit(cell + 1)) {
      for (int edge = 0; edge < Cube.EDGES && !edges.isEmpty() && !broken.get(cell); edge++) {
        broken.set(cell, Cube.isEdge(edge) && edges.containsKey(block.edge(cell, edge)));
      }
    }
    return broken;
  }

  /**
   * The farthest point of a jump that enters a face through an edge, if intervals can find it.
   *
   * @param inward the axis that leads from the edge into the face
   * @param across the step from the edge's points to those of the opposite edge
   */
  Optional<double[]> tip(int edge, int inward, int across) {
    if (bounds == null) {
      return Optional.empty();
    }
    double[] near = block.point(edge / 3);
    double[] far = block.point(block.end(edge) + across);
    for (int axis : new int[] {inward, edge % 3}) {
      for (int halving = 0; halving < TIP_HALVINGS; halving++) {
        double[] middle = near.clone();
        middle[axis] = (near[axis] + far[axis]) / 2;
        bounds.boundBetween(middle, far);
        (bounds.isContinuous() ? far : near)[axis] = middle[axis];
      }
    }
    return Optional.of(near);
  }

  private void suspect(Bounds on, Box box) {
    on.bound(block.grid.low(box), block.grid.high(box), false);
    if (on.isWhole() || on.low() > 0 || on.high() < 0) {
      return;
    }
    if (box.fits(1)) {
      int cell = 0;
      for (int axis = 0; axis < 3; axis++) {
        cell += (box.low(axis) - block.box.low(axis)) * block.strides[axis];
      }
      suspects.set(cell);
    } else {
      box.split(1).forEach(part -> suspect(on, part));
    }
  }

  private void suspectMixedCells() {
    for (int k = 0; k < block.box.cells(2); k++) {
      for (int j = 0; j < block.box.cells(1); j++) {
        int row = j * block.strides[1] + k * block.strides[2];
        for (int cell = row; cell < row + block.box.cells(0); cell++) {
          int kinds = 0;
          for (int corner = 0; corner < Cube.CORNERS; corner++) {
            double value = block.values[block.corner(cell, corner)];
            kinds |= !Double.isFinite(value) ? 1 : value < 0 ? 2 : 4;
          }
          if (Integer.bitCount(kinds) > 1) {
            suspects.set(cell);
          }
        }
      }
    }
  }

  private void examine(BitSet candidates) {
    List<Segment> gaps = new ArrayList<>();
    List<Segment> changes = new ArrayList<>();
    for (int edge = candidates.nextSetBit(0); edge >= 0; edge = candidates.nextSetBit(edge + 1)) {
      int start = edge / 3;
      int end = block.end(edge);
      double first = block.values[start];
      double last = block.values[end];
      if (Double.isFinite(first) != Double.isFinite(last)) {
        gaps.add(Double.isFinite(first) ? segment(edge, start, end) : segment(edge, end, start));
      } else if (Double.isFinite(first)
          && !block.mended.get(start)
          && !block.mended.get(end)
          && !locate(edge)
          && (first < 0) != (last < 0)) {
        changes.add(segment(edge, start, end));
      }
    }
    Segments.findGaps(block.field, gaps, GAP_WIDTH);
    gaps.forEach(this::addGap);
    Segments.findRoots(block.field, changes, JUMP_WIDTH);
    for (Segment change : changes) {
      if (change.isBroken()) {
        Reach before = new Reach(change.low, change.lowValue);
        edges.put(change.id, new Break(before, new Reach(change.high, change.highValue)));
      }
    }
  }

  private boolean locate(int edge) {
    if (bounds == null) {
      return false;
    }
    Segment line = segment(edge, edge / 3, block.end(edge));
    BreakSearch search = new BreakSearch(block.field, bounds, line, true);
    Reach before = search.first(0, 1);
    if (before != null) {
      edges.put(edge, new Break(before, search.last()));
    }
    return before != null;
  }

  private void addGap(Segment gap) {
    Reach jump =
        bounds == null ? null : new BreakSearch(block.field, bounds, gap, false).first(0, gap.low);
    Reach reach = jump == null ? new Reach(gap.low, gap.lowValue) : jump;
    edges.put(
        gap.id,
        Double.isFinite(block.values[gap.id / 3])
            ? new Break(reach, null)
            : new Break(null, new Reach(1 - reach.fraction, reach.value)));
  }

  private Segment segment(int edge, int from, int to) {
    return new Segment(
        edge, block.point(from), block.point(to), block.values[from], block.values[to]);
  }
}
