package org.symplot.mark;

/** The symbol at each point of a {@link PointsMark}. */
public enum Marker {
  /** A disc, the default. */
  CIRCLE,
  /** A filled square. */
  SQUARE,
  /** A filled square on its corner. */
  DIAMOND,
  /** A filled triangle that points up. */
  TRIANGLE,
  /** A ring, as for a zero. */
  HOLLOW_CIRCLE,
  /** The outline of a square. */
  HOLLOW_SQUARE,
  /** The outline of a diamond. */
  HOLLOW_DIAMOND,
  /** The outline of a triangle. */
  HOLLOW_TRIANGLE,
  /** The sign ×, as for a pole. */
  CROSS,
  /** The sign +. */
  PLUS;

  /** Whether the symbol is filled. The others are outlines that let what is beneath show. */
  public boolean isFilled() {
    return this == CIRCLE || this == SQUARE || this == DIAMOND || this == TRIANGLE;
  }
}
