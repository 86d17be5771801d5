package org.symplot.scene;

/** How values are spaced along an axis. */
public enum Scale {
  /** Equal differences are equally long. */
  LINEAR,
  /** Equal ratios are equally long. Only positive values have a place. */
  LOG
}
