package org.symplot.numeric.kernel.internal;

import java.util.Arrays;
import org.symplot.numeric.kernel.internal.vector.FusedLoop;

/**
 * One value for each point of a block.
 *
 * <p>While they are all the same it is uniform and holds a single number, so that what depends only
 * on constants, a grid's row or a loop index is computed once. It can also be a view of the
 * caller's input or result, which fused loops read and write where they are.
 */
final class Register {
  private static final double[] NONE = {};

  private final int capacity;
  private double[] lanes = NONE;
  private double value;
  private boolean uniform = true;

  /** Whether {@link #lanes} are up to date. If not, the register is uniform or a view. */
  private boolean current;

  private double[] array = NONE;
  private int offset;
  private int viewLength;
  private double[] destination = NONE;
  private int destinationOffset;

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

  /** Where the values of a register that is not uniform are, from {@link #offset} on. */
  double[] array() {
    return array;
  }

  int offset() {
    return offset;
  }

  double get(int lane) {
    return uniform ? value : array[offset + lane];
  }

  void set(double value) {
    this.value = value;
    uniform = true;
    current = false;
  }

  /** Becomes a view of {@code n} values, or a copy where a vector could overrun their array. */
  void view(double[] values, int start, int n) {
    if (values.length - start - n < FusedLoop.PADDING) {
      System.arraycopy(values, start, write(), 0, n);
    } else {
      locate(values, start, n);
    }
  }

  /** The lanes, to be read. */
  double[] read() {
    if (!current) {
      if (uniform) {
        Arrays.fill(allocated(), 0, capacity, value);
      } else {
        System.arraycopy(array, offset, allocated(), 0, viewLength);
      }
      current = true;
    }
    return lanes;
  }

  /** The lanes, to be overwritten. Operands are read first, since one may be this register. */
  double[] write() {
    locate(allocated(), 0, 0);
    current = true;
    return lanes;
  }

  /** Says where {@link #deliver} will put the block. */
  void sendTo(double[] result, int start) {
    destination = result;
    destinationOffset = start;
  }

  /** Like {@link #write} for {@code n} values, but in the destination if there is one. */
  void writeAtDestination(int n) {
    if (destination.length == 0) {
      write();
    } else {
      locate(destination, destinationOffset, n);
    }
  }

  /** Copies {@code n} values to {@code result}, unless they are there already. */
  void deliver(double[] result, int start, int n) {
    if (uniform) {
      Arrays.fill(result, start, start + n, value);
    } else if (array != result) {
      System.arraycopy(array, offset, result, start, n);
    }
  }

  /** Gives the lanes back. The register is not used afterwards. */
  void release() {
    LanePool.give(lanes);
    lanes = NONE;
  }

  private void locate(double[] values, int start, int n) {
    array = values;
    offset = start;
    viewLength = n;
    uniform = false;
    current = false;
  }

  private double[] allocated() {
    if (lanes.length == 0) {
      lanes = LanePool.take(capacity);
    }
    return lanes;
  }
}
