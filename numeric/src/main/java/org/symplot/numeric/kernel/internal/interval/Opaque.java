package org.symplot.numeric.kernel.internal.interval;

/**
 * A function without a rule, of which at most the poles are known. The first two operands are the
 * parts of the argument in which it has them.
 */
public record Opaque(Poles poles) implements Rule {
  /** Where on the real axis a function has poles. */
  @FunctionalInterface
  public interface Poles {
    boolean between(double low, double high);
  }

  public static final Opaque ANYTHING = new Opaque((low, high) -> false);

  @Override
  public void bound(Cell y) {
    y.unknown();
    if (y.b.contains(0) && poles.between(y.a.lo, y.a.hi)) {
      y.suspectPole(y.a);
    }
  }

  @Override
  public void differentiate(Cell y, int operand) {
    y.partial.entire();
  }
}
