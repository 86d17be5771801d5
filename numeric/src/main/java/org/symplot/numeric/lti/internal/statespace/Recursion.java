package org.symplot.numeric.lti.internal.statespace;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.lti.internal.Exponential;

/** Steps a system through sampled inputs. Signals are arrays by channel, then by sample. */
public final class Recursion {
  /** Interruption is noticed after this many samples. */
  private static final int STRIDE = 4096;

  private final Quadruple system;
  private final double[][] u;
  private final double[][] outputs;
  private final double[][] states;
  private final int count;
  private final int order;
  private double[] x;

  /** Starts at this state, which is not modified. */
  public Recursion(Quadruple system, double[][] u, double[] start, boolean keepStates) {
    this.system = system;
    this.u = u;
    count = u[0].length;
    order = system.order();
    outputs = new double[system.outputs()][count];
    states = new double[keepStates ? order : 0][count];
    x = start.clone();
  }

  public double[][] outputs() {
    return outputs;
  }

  /** Empty unless they are kept. */
  public double[][] states() {
    return states;
  }

  /** The state at the last sample. */
  public double[] finalState() {
    return x;
  }

  /** Runs a discrete system. */
  public void discrete() {
    even(new HeldStep(system.a(), system.b(), system.b().createLike()));
  }

  /** Runs a continuous system, whose input is held or else linear between the ascending times. */
  public void continuous(double[] t, boolean held) {
    double h = count < 2 ? 0 : (t[count - 1] - t[0]) / (count - 1);
    if (h > 0 && isEven(t, h)) {
      HeldStep step = HeldStep.of(system.a(), system.b(), h);
      even(held ? new HeldStep(step.transition(), step.level(), system.b().createLike()) : step);
    } else {
      uneven(t, held);
    }
  }

  private static boolean isEven(double[] t, double h) {
    double start = t[0];
    double size = Math.abs(start);
    double steps = 0;
    for (double time : t) {
      double elapsed = steps++ * h;
      double off = Math.abs(start + elapsed - time);
      if (off > 0x1p-50 * (size + elapsed) || off > h / 4) {
        return false;
      }
    }
    return true;
  }

  private void even(HeldStep step) {
    int from = 0;
    if (states.length == 0) {
      from = Lifting.of(system, step, count).map(blocks -> blocks.run(u, x, outputs)).orElse(0);
    }
    double[] next = new double[order];
    for (int k = from; k < count; k++) {
      record(k);
      if (k + 1 < count) {
        for (int i = 0; i < order; i++) {
          double sum = 0;
          for (int j = 0; j < u.length; j++) {
            sum +=
                step.level().unsafe_get(i, j) * u[j][k]
                    + step.slope().unsafe_get(i, j) * (u[j][k + 1] - u[j][k]);
          }
          next[i] = sum + dot(step.transition(), i);
        }
        double[] old = x;
        x = next;
        next = old;
      }
    }
  }

  private void uneven(double[] t, boolean held) {
    Exponential exponential = new Exponential(HeldStep.augmented(system.a(), system.b()));
    int m = u.length;
    DMatrixRMaj all = new DMatrixRMaj(order + 2 * m, 1);
    for (int k = 0; k < count; k++) {
      record(k);
      double h = k + 1 < count ? t[k + 1] - t[k] : 0;
      if (h > 0) {
        System.arraycopy(x, 0, all.data, 0, order);
        for (int j = 0; j < m; j++) {
          all.data[order + j] = u[j][k];
          all.data[order + m + j] = held ? 0 : (u[j][k + 1] - u[j][k]) / h;
        }
        System.arraycopy(exponential.advance(all, h).data, 0, x, 0, order);
      }
    }
  }

  /** Runs without input from t = 0, to times that ascend from there or from later. */
  public void free(double[] t, boolean discrete) {
    if (discrete) {
      for (int k = 0; k < count; k++) {
        long steps = (long) t[k] - (k == 0 ? 0 : (long) t[k - 1]);
        for (long step = 0; step < steps; step++) {
          x = IntStream.range(0, order).mapToDouble(i -> dot(system.a(), i)).toArray();
          Progress.checkCancelled();
        }
        record(k);
      }
      return;
    }
    if (order > 0 && count > 0 && t[0] > 0) {
      x = new Exponential(system.a()).advance(DMatrixRMaj.wrap(order, 1, x), t[0]).data;
    }
    continuous(t, true);
  }

  private void record(int k) {
    for (int i = 0; i < outputs.length; i++) {
      double sum = dot(system.c(), i);
      for (int j = 0; j < u.length; j++) {
        sum += system.d().unsafe_get(i, j) * u[j][k];
      }
      outputs[i][k] = sum;
    }
    for (int i = 0; i < states.length; i++) {
      states[i][k] = x[i];
    }
    if (k % STRIDE == 0) {
      Progress.checkCancelled();
    }
  }

  private double dot(DMatrixRMaj m, int row) {
    double[] entries = m.data;
    double[] state = x;
    int start = row * order;
    double sum = 0;
    for (int j = 0; j < state.length; j++) {
      sum += entries[start + j] * state[j];
    }
    return sum;
  }
}
