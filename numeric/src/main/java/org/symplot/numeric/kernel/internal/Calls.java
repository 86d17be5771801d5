package org.symplot.numeric.kernel.internal;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/** Carries out complex calls: natively, through an external function, or the one then the other. */
final class Calls {
  /** An external function gets few points at a time, so that cancellation is noticed soon. */
  private static final int EXTERNAL_BATCH = 64;

  private Calls() {}

  /** The two parts of the value at one point, whose {@code parts} alternate likewise. */
  static double[] at(Action.Call call, double[] parts) {
    Complex value = nativeValue(call, parts);
    double[] result = new double[2];
    store(value.real(), value.imag(), result, 0, result, 1);
    ExternalFunction external = call.external();
    if (external != null && Double.isNaN(result[0]) && isForExternal(call, parts)) {
      double[][] columns = new double[parts.length][];
      Arrays.setAll(columns, k -> new double[] {parts[k]});
      double[] im = new double[1];
      consult(external, columns, new int[1], 1, result, im);
      result[1] = im[0];
    }
    return result;
  }

  /** The values at the first {@code count} points of {@code columns[part][point]}. */
  static void onBlock(
      Action.Call call, double[][] columns, int count, double[] re, double[] im, Cancellation job) {
    ExternalFunction external = call.external();
    double[] parts = new double[columns.length];
    int[] waiting = new int[external == null ? 0 : EXTERNAL_BATCH];
    int waitingCount = 0;
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < parts.length; k++) {
        parts[k] = columns[k][i];
      }
      Complex value = nativeValue(call, parts);
      store(value.real(), value.imag(), re, i, im, i);
      if (external == null) {
        continue;
      }
      if (Double.isNaN(re[i]) && isForExternal(call, parts)) {
        waiting[waitingCount++] = i;
      }
      if (waitingCount == EXTERNAL_BATCH || (i == count - 1 && waitingCount > 0)) {
        job.check();
        consult(external, columns, waiting, waitingCount, re, im);
        waitingCount = 0;
      }
    }
  }

  private static Complex nativeValue(Action.Call call, double[] parts) {
    Op op = call.op();
    for (double part : parts) {
      if (Double.isNaN(part)) {
        return ComplexFunctions.UNDEFINED;
      }
    }
    return op == null ? ComplexFunctions.UNDEFINED : ComplexFunctions.apply(op, parts);
  }

  private static boolean isForExternal(Action.Call call, double[] parts) {
    for (double part : parts) {
      if (call.op() == null ? Double.isNaN(part) : !Double.isFinite(part)) {
        return false;
      }
    }
    return true;
  }

  private static void consult(
      ExternalFunction function,
      double[][] columns,
      int[] points,
      int count,
      double[] re,
      double[] im) {
    double[][] argumentRe = new double[columns.length / 2][count];
    double[][] argumentIm = new double[columns.length / 2][count];
    for (int k = 0; k < argumentRe.length; k++) {
      for (int i = 0; i < count; i++) {
        argumentRe[k][i] = columns[2 * k][points[i]];
        argumentIm[k][i] = columns[2 * k + 1][points[i]];
      }
    }
    double[] outRe = new double[count];
    double[] outIm = new double[count];
    function.evaluate(argumentRe, argumentIm, count, outRe, outIm);
    for (int i = 0; i < count; i++) {
      store(outRe[i], outIm[i], re, points[i], im, points[i]);
    }
  }

  /** An infinity without a direction becomes +Infinity, and any other NaN fills both parts. */
  private static void store(double x, double y, double[] re, int atRe, double[] im, int atIm) {
    if (Double.isNaN(x) || Double.isNaN(y)) {
      boolean infinite = Double.isInfinite(x) || Double.isInfinite(y);
      re[atRe] = infinite ? Double.POSITIVE_INFINITY : Double.NaN;
      im[atIm] = infinite ? 0 : Double.NaN;
    } else {
      re[atRe] = x;
      im[atIm] = y;
    }
  }
}
