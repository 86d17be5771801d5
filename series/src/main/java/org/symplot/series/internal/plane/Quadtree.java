package org.symplot.series.internal.plane;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Square cells on a lattice of whole numbers that covers the unit square. The lattice is bent by a
 * fraction of a pixel, so that its lines miss round numbers, where curves like to lie.
 */
final class Quadtree {
  /** The side of a pixel on the lattice. */
  static final int PIXEL = 64;

  /** A square, given by its lowest corner. */
  static final class Cell {
    final int i;
    final int j;
    final int size;
    List<Cell> children = List.of();
    List<Crossing.Chord> chords = List.of();

    /** Whether its edges have been searched, or are about to be. */
    boolean active;

    /** Whether every function is proven to only rise or only fall along u here, and along v. */
    boolean monotoneU;

    boolean monotoneV;

    boolean queued;

    Cell(int i, int j, int size) {
      this.i = i;
      this.j = j;
      this.size = size;
    }
  }

  final Cell root;
  private final int width;
  private final int height;
  private final double bend;

  Quadtree(Effort effort) {
    this.width = effort.columns() * PIXEL;
    this.height = effort.rows() * PIXEL;
    this.bend = effort.adaptive() ? 1.1731 : 0.0731;
    this.root = new Cell(0, 0, Integer.highestOneBit(2 * Math.max(width, height) - 1));
  }

  double u(int i) {
    return bent(i, width, bend);
  }

  double v(int j) {
    return bent(j, height, -0.618 * bend);
  }

  private static double bent(int index, int count, double bend) {
    double even = Math.min(1, (double) index / count);
    return even + bend * PIXEL / count * even * (1 - even);
  }

  boolean contains(int i, int j) {
    return i >= 0 && j >= 0 && i < width && j < height;
  }

  /** Whether a cell reaches beyond the square. */
  boolean overhangs(Cell cell) {
    return cell.i + cell.size > width || cell.j + cell.size > height;
  }

  /** Splits a cell, and gives those of its quarters that lie in the square. */
  List<Cell> split(Cell cell) {
    int half = cell.size / 2;
    cell.children =
        List.of(
            new Cell(cell.i, cell.j, half),
            new Cell(cell.i + half, cell.j, half),
            new Cell(cell.i, cell.j + half, half),
            new Cell(cell.i + half, cell.j + half, half));
    cell.chords = List.of();
    for (Cell child : cell.children) {
      child.monotoneU = cell.monotoneU;
      child.monotoneV = cell.monotoneV;
    }
    return overhangs(cell)
        ? cell.children.stream().filter(child -> contains(child.i, child.j)).toList()
        : cell.children;
  }

  /** The smallest cell at a point that is no smaller than a size, or null outside the square. */
  @Nullable Cell find(int i, int j, int size) {
    if (!contains(i, j)) {
      return null;
    }
    Cell cell = root;
    while (cell.size > size && !cell.children.isEmpty()) {
      int half = cell.size / 2;
      cell = cell.children.get(((i & half) == 0 ? 0 : 1) + ((j & half) == 0 ? 0 : 2));
    }
    return cell;
  }

  /** A well-mixed key that is different for every pair. */
  static long key(int i, int j) {
    return (((long) i << 32) + j) * 0x9E3779B97F4A7C15L;
  }
}
