package org.symplot.scene;

import java.util.List;

/** Layouts in rows and columns. The plot areas of 2D panels line up along both. */
public non-sealed interface Grid extends Layout {
  /** The cells, row by row. The last row may be short. */
  List<Layout> cells();

  /** Each column's share of the width. The shares add up to 1. */
  List<Double> widths();

  /** Each row's share of the height. The shares add up to 1. */
  List<Double> heights();

  /**
   * Whether the cells are parts of one plot. They then stand close, and the shares are those of
   * their plot areas.
   */
  boolean isJoined();

  @Override
  default List<Panel> panels() {
    return cells().stream().flatMap(cell -> cell.panels().stream()).toList();
  }
}
