package org.symplot.numeric.kernel.internal.vector;

import java.util.List;

/**
 * What one loop computes, on numbered slots. It holds no constants, so formulas that differ only in
 * their numbers share a loop.
 *
 * @param uniform for each slot, whether it is the same at every point and given as a number
 * @param steps in order; a slot that none of them writes is an input
 * @param outputs the slots to store
 */
public record Recipe(List<Boolean> uniform, List<Step> steps, List<Integer> outputs) {
  /** A call of a static method of doubles, which has no public overloads. */
  public record Step(Class<?> owner, String method, List<Integer> operands, int result) {}
}
