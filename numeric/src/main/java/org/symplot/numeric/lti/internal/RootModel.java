package org.symplot.numeric.lti.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.symplot.numeric.InputException;
import org.symplot.numeric.polynomial.internal.BigComplex;

/**
 * A real system as gain × Π(s − zero) / Π(s − pole). A root above the real axis stands for its
 * conjugate too, and a repeated root is listed as often as it occurs.
 *
 * <p>The numbers are not doubles, because the gain of a high-order filter can pass their range, and
 * the weight of a nearly cancelled mode lies in the last digits of its pole and zero.
 */
public record RootModel(List<BigComplex> zeros, List<BigComplex> poles, BigDecimal gain) {
  /** The most poles, and the most zeros, that a system may have. */
  public static final int MAX_ORDER = 100;

  public RootModel {
    zeros = List.copyOf(zeros);
    poles = List.copyOf(poles);
  }

  public static void requireOrder(long order) {
    if (order > MAX_ORDER) {
      throw new InputException(
          "The system's degree reaches "
              + order
              + ", and the limit is "
              + MAX_ORDER
              + ". Use a model of lower order.");
    }
  }

  public void requireProper() {
    requireProper(count(zeros), count(poles));
  }

  public static void requireProper(int numeratorDegree, int denominatorDegree) {
    if (numeratorDegree > denominatorDegree) {
      throw new InputException(
          "The system is improper: its numerator has degree "
              + numeratorDegree
              + " and its denominator degree "
              + denominatorDegree
              + ", so it has no state-space model to simulate. Use the symbolic method, or add fast poles.");
    }
  }

  /** How many roots the entries stand for. */
  static int count(List<BigComplex> roots) {
    return roots.stream().mapToInt(root -> root.isReal() ? 1 : 2).sum();
  }

  /** The number of poles less the number of zeros. */
  public int relativeDegree() {
    return count(poles) - count(zeros);
  }

  /** The system divided by s^times, whose impulse response is a step or ramp response. */
  public RootModel integrated(int times) {
    List<BigComplex> newZeros = new ArrayList<>(zeros);
    List<BigComplex> newPoles = new ArrayList<>(poles);
    for (int k = 0; k < times; k++) {
      if (!newZeros.remove(BigComplex.ZERO)) {
        newPoles.add(BigComplex.ZERO);
      }
    }
    return new RootModel(newZeros, newPoles, gain);
  }

  /** The size of the largest pole, or zero if there is none. */
  public double fastestRate() {
    return poles.stream().mapToDouble(BigComplex::abs).max().orElse(0);
  }
}
