package org.symplot.numeric.kernel.internal;

/**
 * The inner loops, in plain Java. C2 vectorises the arithmetic ones by itself; a subclass replaces
 * the others where the Vector API is present.
 *
 * <p>Every loop covers the first {@code n} elements, and the result may be one of the operands.
 * Arrays are padded to a multiple of {@link #PADDING}, and a loop may read and write the padding.
 */
public class Loops {
  static final int PADDING = 32;

  /** The range in which a sum of squares is trusted. */
  protected static final double SMALLEST_NORM = 0x1p-960;

  protected static final double LARGEST_NORM = 0x1p960;

  static double norm(double re, double im) {
    double norm = re * re + im * im;
    return norm >= SMALLEST_NORM && norm <= LARGEST_NORM ? norm : Double.NaN;
  }

  /** Applies any operation to as many of the operands as it takes. */
  protected void apply(Op op, double[] a, double[] b, double[] c, double[] d, double[] out, int n) {
    switch (op) {
      case ADD -> add(a, b, out, n);
      case SUB -> subtract(a, b, out, n);
      case MUL -> multiply(a, b, out, n);
      case DIV -> divide(a, b, out, n);
      case NEG -> multiply(a, -1, out, n);
      case SQRT -> sqrt(a, out, n);
      default -> {
        for (int i = 0; i < n; i++) {
          out[i] = RealFunctions.apply(op, a[i], b[i], c[i], d[i]);
        }
      }
    }
  }

  protected void add(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] + b[i];
    }
  }

  protected void add(double[] a, double b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] + b;
    }
  }

  protected void subtract(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] - b[i];
    }
  }

  protected void multiply(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b[i];
    }
  }

  protected void multiply(double[] a, double b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b;
    }
  }

  protected void divide(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] / b[i];
    }
  }

  protected void sqrt(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.sqrt(a[i] + 0.0);
    }
  }

  protected void norms(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = norm(a[i], b[i]);
    }
  }

  /** False only if there is no NaN. */
  protected boolean mayHoldNaN(double[] a, int n) {
    for (int i = 0; i < n; i++) {
      if (Double.isNaN(a[i])) {
        return true;
      }
    }
    return false;
  }
}
