package org.symplot.figure;

/** A quantity that a figure has a name and limits for. */
public enum Channel {
  X(0),
  Y(1),
  Z(2),
  COLOUR(3);

  private final int index;

  Channel(int index) {
    this.index = index;
  }

  /** The number of the coordinate that the channel shows. */
  int index() {
    return index;
  }
}
