package org.symplot.mark;

import java.util.Arrays;

/** The pattern of a line. */
public enum Dash {
  /** Unbroken, the default. */
  SOLID(),
  /** Dashes of equal length. */
  DASHED(2.5, 3.25),
  /** Round dots. */
  DOTTED(0, 2.25),
  /** Dashes and dots in turn. */
  DASH_DOT(4, 2.5, 0, 2.5);

  @SuppressWarnings("ImmutableEnumChecker") // Never written or handed out.
  private final double[] pattern;

  Dash(double... pattern) {
    this.pattern = pattern;
  }

  /**
   * Alternating drawn and skipped lengths for a line of this width with round caps; none if solid.
   */
  public double[] pattern(double width) {
    return Arrays.stream(pattern).map(length -> length * Math.max(width, 1)).toArray();
  }
}
