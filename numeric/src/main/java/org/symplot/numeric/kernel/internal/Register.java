package org.symplot.numeric.kernel.internal;

import java.util.Arrays;

/**
 * One value for each point of a block. While they are all the same it is uniform and holds a single
 * number, so that what depends only on constants, a grid's row or a loop index is computed once.
 */
final class Register {
  private static final double[] UNALLOCATED = {};

  /**
   * With the array's header this makes nine cache lines, so that registers allocated in a row do
   * not lie a multiple of 4 KiB apart, where loads wait for unrelated stores.
   */
  private static final int STAGGER = 70;

  private final int capacity;
  private double[] lanes = UNALLOCATED;
  private double value;
  private boolean uniform = true;
  private boolean spread;

  Register(int capacity, double value) {
    this.capacity = capacity;
    this.value = value;
  }

  boolean isUniform() {
    return uniform;
  }

  /** The number in a uniform register. */
  double value() {
    return value;
  }

  double get(int lane) {
    return uniform ? value : lanes[lane];
  }

  void set(double value) {
    this.value = value;
    uniform = true;
    spread = false;
  }

  /** The lanes, to be read. */
  double[] read() {
    if (uniform && !spread) {
      Arrays.fill(allocated(), value);
      spread = true;
    }
    return lanes;
  }

  /** The lanes, to be overwritten. Operands are read first, since one may be this register. */
  double[] write() {
    uniform = false;
    return allocated();
  }

  private double[] allocated() {
    if (lanes.length == 0) {
      lanes = new double[capacity + STAGGER];
    }
    return lanes;
  }
}
