package org.symplot.mark;

/** The symbol at each point of a {@link PointsMark}. */
public enum Marker {
  CIRCLE,
  SQUARE,
  DIAMOND,
  TRIANGLE,
  HOLLOW_CIRCLE,
  HOLLOW_SQUARE,
  HOLLOW_DIAMOND,
  HOLLOW_TRIANGLE,
  CROSS,
  PLUS;

  /** Whether the symbol is filled. The others are outlines that let what is beneath show. */
  public boolean isFilled() {
    return this == CIRCLE || this == SQUARE || this == DIAMOND || this == TRIANGLE;
  }
}
