package org.symplot.numeric.kernel.internal.vector;

import static org.symplot.numeric.kernel.internal.vector.Lanes.SPECIES;
import static org.symplot.numeric.kernel.internal.vector.Lanes.STEP;
import static org.symplot.numeric.kernel.internal.vector.Lanes.load;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import org.symplot.numeric.kernel.internal.Loops;
import org.symplot.numeric.kernel.internal.Op;

/**
 * The loops that are faster on the Vector API. They run into the padding, so they have no tails.
 */
public final class VectorLoops extends Loops {
  @Override
  protected void apply(Op op, double[] a, double[] b, double[] c, double[] d, double[] out, int n) {
    switch (op) {
      case ABS -> abs(a, out, n);
      case SINC -> sinc(a, out, n);
      case ATAN2 -> Transcendentals.atan2(a, b, out, n);
      case POW -> {
        if (isPlainPower(a, b, n)) {
          Transcendentals.pow(a, b, out, n);
        } else {
          super.apply(op, a, b, c, d, out, n);
        }
      }
      default -> {
        if (!Transcendentals.apply(op, a, out, n)) {
          super.apply(op, a, b, c, d, out, n);
        }
      }
    }
  }

  @Override
  protected void add(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).add(load(b, i)).intoArray(out, i);
    }
  }

  @Override
  protected void add(double[] a, double b, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).add(b).intoArray(out, i);
    }
  }

  @Override
  protected void subtract(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).sub(load(b, i)).intoArray(out, i);
    }
  }

  @Override
  protected void multiply(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).mul(load(b, i)).intoArray(out, i);
    }
  }

  @Override
  protected void multiply(double[] a, double b, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).mul(b).intoArray(out, i);
    }
  }

  @Override
  protected void norms(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector re = load(a, i);
      DoubleVector im = load(b, i);
      DoubleVector norm = re.mul(re).add(im.mul(im));
      norm.blend(Double.NaN, norm.lt(SMALLEST_NORM))
          .blend(Double.NaN, norm.compare(VectorOperators.GT, LARGEST_NORM))
          .intoArray(out, i);
    }
  }

  /** A sum is NaN if a term is, and rarely otherwise. */
  @Override
  protected boolean mayHoldNaN(double[] a, int n) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int i = 0; i < n; i += STEP) {
      sum = sum.add(load(a, i));
    }
    return Double.isNaN(sum.reduceLanes(VectorOperators.ADD));
  }

  private static void abs(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      load(a, i).abs().intoArray(out, i);
    }
  }

  private static void sinc(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector x = load(a, i);
      x.lanewise(VectorOperators.SIN)
          .div(x)
          .blend(1, x.eq(0))
          .blend(0, x.abs().eq(Double.POSITIVE_INFINITY))
          .intoArray(out, i);
    }
  }

  private static boolean isPlainPower(double[] base, double[] exponent, int n) {
    for (int i = 0; i < n; i++) {
      if (!(base[i] >= 0 && Double.isFinite(exponent[i]))) {
        return false;
      }
    }
    return true;
  }
}
