package org.symplot.series.internal.surface;

import java.util.ArrayList;
import java.util.List;

/** A square of the {@link Quadtree}, with what is known of the surface over it. */
final class Cell {
  /** The first corner and the side, in the tree's whole units. */
  final long column;

  final long row;
  final int side;

  /** The vertices at the corners, anticlockwise from the first. */
  final int[] corners;

  List<Cell> quarters = List.of();

  /** Points of the cell that are known already, and that its triangles have to come close to. */
  List<Spot> clues = List.of();

  /** As in {@link Survey}. */
  boolean unproven;

  boolean ragged;
  boolean hiding;

  /** Whether the cell's own samples are not smooth enough to rule out a jump. */
  boolean bumpy = true;

  /** Whether a finer neighbour has put a vertex on one of its sides. */
  boolean bordered;

  boolean queued;
  boolean examined;

  Cell(long column, long row, int side, int... corners) {
    this.column = column;
    this.row = row;
    this.side = side;
    this.corners = corners;
  }

  boolean isLeaf() {
    return quarters.isEmpty();
  }

  boolean isSuspect() {
    return unproven || (ragged && bumpy);
  }

  void addClue(Spot clue) {
    if (clues.isEmpty()) {
      clues = new ArrayList<>();
    }
    clues.add(clue);
  }
}
