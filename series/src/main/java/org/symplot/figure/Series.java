package org.symplot.figure;

/** Something to plot. It produces numbers and draws nothing. */
@FunctionalInterface
public interface Series {
  /** Samples for a view. It is called once for each scene, and may be called from any thread. */
  Layer sample(View view);
}
