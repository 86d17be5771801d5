package org.symplot.figure;

/** A quantity that a figure has a name and limits for. */
public enum Channel {
  X,
  Y,
  Z,
  COLOUR
}
