package org.symplot.series.internal.volume;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the blocks of a grid that may hold some of the surface, by interval subdivision. */
final class Octree {
  /** Cells along a leaf. Smaller leaves prune more, but cost more in bounds than they save. */
  static final int LEAF = 16;

  /** Leaves are evaluated together in rows of this many cells at most, which fit the cache. */
  static final int ROW = 8 * LEAF;

  /** What is known of the field in a block. */
  enum Kind {
    /** Proven to have no jump, pole or gap. */
    WHOLE,
    /** It may have some, which intervals can locate. */
    SUSPECT,
    /** Only samples can tell. */
    UNKNOWN
  }

  /** A block that is not proven empty, and whether the field may turn back in it. */
  record Leaf(Box box, Kind kind, boolean mayTurn) {}

  private Octree() {}

  /** The leaves, in order of z, y and x. */
  static List<Leaf> leaves(Field field, Grid grid) {
    List<Box> tops =
        grid.whole.split(LEAF).stream().flatMap(part -> part.split(LEAF).stream()).toList();
    List<List<Leaf>> found =
        Tasks.map(
            tops,
            true,
            () -> {
              Optional<Bounds> bounds = field.bounds();
              return top -> descend(bounds, grid, top, new ArrayList<>());
            });
    return found.stream()
        .flatMap(List::stream)
        .sorted(
            Comparator.comparingInt((Leaf leaf) -> leaf.box.z0())
                .thenComparingInt(leaf -> leaf.box.y0())
                .thenComparingInt(leaf -> leaf.box.x0()))
        .toList();
  }

  /** Joins leaves of one kind that follow each other along x. */
  static List<Leaf> rows(List<Leaf> leaves) {
    List<Leaf> rows = new ArrayList<>();
    for (Leaf leaf : leaves) {
      int last = rows.size() - 1;
      if (last >= 0 && continues(rows.get(last), leaf)) {
        Leaf row = rows.get(last);
        rows.set(last, new Leaf(row.box.with(leaf.box), leaf.kind, row.mayTurn || leaf.mayTurn));
      } else {
        rows.add(leaf);
      }
    }
    return rows;
  }

  private static boolean continues(Leaf row, Leaf leaf) {
    return row.kind == leaf.kind
        && row.box.cells(0) < ROW
        && row.box.x1() == leaf.box.x0()
        && row.box.y0() == leaf.box.y0()
        && row.box.z0() == leaf.box.z0();
  }

  private static List<Leaf> descend(Optional<Bounds> bounds, Grid grid, Box box, List<Leaf> found) {
    boolean leaf = box.fits(LEAF);
    if (bounds.isPresent() && !bounds.get().mayHoldSurface(grid.low(box), grid.high(box), leaf)) {
      return found;
    }
    if (leaf) {
      found.add(
          bounds
              .filter(Bounds::isKnown)
              .map(b -> new Leaf(box, b.isWhole() ? Kind.WHOLE : Kind.SUSPECT, b.mayTurn()))
              .orElseGet(() -> new Leaf(box, Kind.UNKNOWN, false)));
    } else {
      box.split(LEAF).forEach(part -> descend(bounds, grid, part, found));
    }
    return found;
  }
}
