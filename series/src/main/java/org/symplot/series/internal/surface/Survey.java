package org.symplot.series.internal.surface;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.internal.Progress;

/**
 * The cells of a grid that need a closer look. Intervals clear whole blocks at once, so a smooth
 * surface costs one call for its continuity and a few hundred for the absence of spikes.
 */
final class Survey {
  /** The fourth difference that suggests a jump, as a share of the size. */
  private static final double RAGGED = 3e-3;

  private static final double RAGGED_IF_SLOW = 0.1;

  /** Spikes are looked for in this many blocks each way, since a block's own slope can hide one. */
  private static final int BLOCKS = 16;

  final Grid grid;
  final Window window;

  /** The cells that intervals do not prove whole. */
  final BitSet unproven = new BitSet();

  /** The cells whose samples suggest a break in a component that intervals know nothing of. */
  final BitSet ragged;

  /** The cells that hide a feature between their corners. */
  final BitSet hiding = new BitSet();

  /** A point of each such feature. */
  final List<Spot> witnesses = new ArrayList<>();

  /** Surveys with at most about this many interval calls for spikes. */
  Survey(Grid grid, Window window, @Nullable Bounds bounds, int budget) {
    this.grid = grid;
    this.window = window;
    Patch patch = grid.patch;
    int columns = grid.us.length - 1;
    int rows = grid.vs.length - 1;
    ragged =
        bounds != null && !patch.hasTint()
            ? new BitSet()
            : grid.ragged(
                window,
                bounds == null ? patch.firstOutput() : Patch.COLOUR,
                patch.source().isSlow() ? RAGGED_IF_SLOW : RAGGED);
    if (bounds != null) {
      prove(bounds, new Block(0, columns, 0, rows));
      List<Block> blocks = new ArrayList<>();
      int width = (columns - 1) / BLOCKS + 1;
      int height = (rows - 1) / BLOCKS + 1;
      for (int row = 0; row < rows; row += height) {
        for (int column = 0; column < columns; column += width) {
          blocks.add(
              new Block(
                  column, Math.min(columns, column + width), row, Math.min(rows, row + height)));
        }
      }
      hunt(bounds, blocks, budget);
    }
  }

  /** The cells between two columns and two rows of points. */
  private record Block(int left, int right, int bottom, int top) {
    boolean isCell() {
      return right - left == 1 && top - bottom == 1;
    }

    List<Block> halves() {
      int column = (left + right) / 2;
      int row = (bottom + top) / 2;
      return right - left >= top - bottom
          ? List.of(new Block(left, column, bottom, top), new Block(column, right, bottom, top))
          : List.of(new Block(left, right, bottom, row), new Block(left, right, row, top));
    }
  }

  private void prove(Bounds bounds, Block block) {
    if (bounds.isWhole(
        grid.us[block.left], grid.us[block.right], grid.vs[block.bottom], grid.vs[block.top])) {
      return;
    }
    Progress.checkCancelled();
    if (block.isCell()) {
      unproven.set(block.bottom * grid.us.length + block.left);
    } else {
      block.halves().forEach(half -> prove(bounds, half));
    }
  }

  private record Lead(Block block, double excess) {}

  /**
   * Branch and bound, best first: the room that a spike needs stays as blocks shrink, while that of
   * a loose bound goes. Cells proven whole are searched first, since a break can keep a bound
   * loose.
   */
  private void hunt(Bounds bounds, List<Block> blocks, int budget) {
    long lastCall = bounds.calls() + budget;
    Queue<Lead> open = new PriorityQueue<>(Comparator.comparingDouble(lead -> -lead.excess));
    blocks.forEach(block -> weigh(bounds, block, open));
    List<Lead> leads = new ArrayList<>();
    while (!open.isEmpty() && bounds.calls() < lastCall) {
      Lead lead = open.remove();
      if (!lead.block.isCell()) {
        lead.block.halves().forEach(half -> weigh(bounds, half, open));
      } else if (!isAtARim(lead.block)) {
        leads.add(lead);
      }
    }
    leads.sort(
        Comparator.comparing((Lead lead) -> unproven.get(cell(lead.block)))
            .thenComparingDouble(lead -> -lead.excess));
    long end = Math.max(lastCall, bounds.calls() + budget / 2);
    for (int i = 0; i < leads.size() && bounds.calls() < end; i++) {
      Block block = leads.get(i).block;
      Spot witness =
          bounds.witness(
              grid.us[block.left],
              grid.us[block.right],
              grid.vs[block.bottom],
              grid.vs[block.top],
              ranges(block),
              window);
      if (witness != null) {
        hiding.set(cell(block));
        witnesses.add(witness);
      }
    }
  }

  /**
   * Whether there are both gaps and values at a cell or next to it, where more values are no news.
   */
  private boolean isAtARim(Block cell) {
    int reach = grid.isGap(cell(cell)) ? 1 : 0;
    for (int row = Math.max(0, cell.bottom - reach);
        row <= Math.min(grid.vs.length - 1, cell.top + reach);
        row++) {
      for (int column = Math.max(0, cell.left - reach);
          column <= Math.min(grid.us.length - 1, cell.right + reach);
          column++) {
        if (grid.isGap(row * grid.us.length + column) != grid.isGap(cell(cell))) {
          return true;
        }
      }
    }
    return false;
  }

  private void weigh(Bounds bounds, Block block, Queue<Lead> open) {
    double excess =
        bounds.excess(
            grid.us[block.left],
            grid.us[block.right],
            grid.vs[block.bottom],
            grid.vs[block.top],
            ranges(block),
            window);
    if (excess > Bounds.HIDDEN) {
      open.add(new Lead(block, excess));
    }
  }

  private int cell(Block block) {
    return block.bottom * grid.us.length + block.left;
  }

  private double[] ranges(Block block) {
    double[] ranges = new double[2 * grid.values.length];
    for (int k = grid.patch.firstOutput(); k < grid.values.length; k++) {
      System.arraycopy(
          grid.range(k, block.left, block.right, block.bottom, block.top), 0, ranges, 2 * k, 2);
    }
    return ranges;
  }

  /** The cells that may have a break, for either reason. */
  BitSet suspects() {
    BitSet both = (BitSet) unproven.clone();
    both.or(ragged);
    return both;
  }
}
