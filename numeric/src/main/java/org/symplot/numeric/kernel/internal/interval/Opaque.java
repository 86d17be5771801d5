package org.symplot.numeric.kernel.internal.interval;

/** Functions of which little or nothing is known. */
public enum Opaque implements Rule {
  ANYTHING;

  @Override
  public void bound(Cell y) {
    y.unknown();
  }

  @Override
  public void differentiate(Cell y, int operand) {
    y.partial.entire();
  }
}
