package org.symplot.numeric.kernel.internal;

import org.symplot.numeric.kernel.internal.elementary.Basics;
import org.symplot.numeric.kernel.internal.elementary.Exponentials;
import org.symplot.numeric.kernel.internal.elementary.Trigonometry;

/**
 * Operations on the first {@code n} elements of arrays, in plain Java. C2 vectorises the arithmetic
 * by itself. The result may be one of the operands.
 */
final class PlainLoops {
  private PlainLoops() {}

  /** Applies any operation to as many of the operands as it takes. */
  static void apply(Op op, double[] a, double[] b, double[] c, double[] d, double[] out, int n) {
    switch (op) {
      case ADD -> add(a, b, out, n);
      case SUB -> subtract(a, b, out, n);
      case MUL -> multiply(a, b, out, n);
      case DIV -> divide(a, b, out, n);
      case NEG -> multiply(a, -1, out, n);
      case SQRT -> sqrt(a, out, n);
      case ABS -> abs(a, out, n);
      case EXP -> exp(a, out, n);
      case SIN -> sin(a, out, n);
      case COS -> cos(a, out, n);
      default -> {
        for (int i = 0; i < n; i++) {
          out[i] = RealFunctions.apply(op, a[i], b[i], c[i], d[i]);
        }
      }
    }
  }

  static void add(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] + b[i];
    }
  }

  static void add(double[] a, double b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] + b;
    }
  }

  static void subtract(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] - b[i];
    }
  }

  private static void multiply(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b[i];
    }
  }

  static void multiply(double[] a, double b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b;
    }
  }

  private static void divide(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] / b[i];
    }
  }

  private static void sqrt(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Basics.sqrt(a[i]);
    }
  }

  private static void exp(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Exponentials.exp(a[i]);
    }
  }

  private static void sin(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Trigonometry.sin(a[i]);
    }
  }

  private static void cos(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Trigonometry.cos(a[i]);
    }
  }

  private static void abs(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.abs(a[i]);
    }
  }
}
