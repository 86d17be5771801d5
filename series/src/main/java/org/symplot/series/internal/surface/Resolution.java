package org.symplot.series.internal.surface;

/** How finely a surface is meshed. */
public sealed interface Resolution {
  /** An even grid that follows most of the surface, refined where it does not. */
  record Automatic() implements Resolution {}

  /** Exactly this many samples of each range. */
  record Exact(int first, int second) implements Resolution {}

  /** As few triangles as keep the error below a share of the surface's extent on each axis. */
  record Adaptive(double tolerance) implements Resolution {}
}
