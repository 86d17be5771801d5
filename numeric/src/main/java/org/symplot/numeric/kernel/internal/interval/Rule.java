package org.symplot.numeric.kernel.internal.interval;

/** How a real function acts on intervals. Rules are immutable. */
public interface Rule {
  /**
   * Sets the range of {@code y} from its operands, and adds to the flags that it has from them.
   * Unless the rule {@link #isSelective}, no operand is empty.
   */
  void bound(Cell y);

  /**
   * Sets {@code y.partial} to hold the derivative by one operand. It is called after {@link
   * #bound}, and only if that found no break.
   */
  void differentiate(Cell y, int operand);

  /** Whether it may ignore an operand, and so sets all the flags itself. */
  default boolean isSelective() {
    return false;
  }

  /** The relative error of the function in doubles. */
  default double error() {
    return 0x1p-50;
  }

  /** A bound on the absolute error of the function in doubles, after {@link #bound}. */
  default double noise(Cell y) {
    return error() == 0 ? 0 : error() * y.greatest() + Double.MIN_NORMAL;
  }
}
