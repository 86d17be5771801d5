package org.symplot.numeric.kernel.internal.elementary;

/** Arithmetic as methods, so that a vector loop is made of one kind of step. */
public final class Basics {
  private Basics() {}

  public static double add(double a, double b) {
    return a + b;
  }

  public static double sub(double a, double b) {
    return a - b;
  }

  public static double mul(double a, double b) {
    return a * b;
  }

  public static double div(double a, double b) {
    return a / b;
  }

  public static double neg(double x) {
    return -x;
  }

  public static double abs(double x) {
    return Math.abs(x);
  }

  /** Adding zero turns -0 into +0. */
  public static double sqrt(double x) {
    return Math.sqrt(x + 0.0);
  }
}
