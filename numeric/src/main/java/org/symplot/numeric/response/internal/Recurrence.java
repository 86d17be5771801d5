package org.symplot.numeric.response.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.Cascade;
import org.symplot.numeric.lti.internal.Horizon;
import org.symplot.numeric.lti.internal.Realization;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.numeric.lti.internal.Times;
import org.symplot.numeric.lti.internal.Transitions;
import org.symplot.numeric.polynomial.internal.BigComplex;

/**
 * The pulse response of a discrete system. Its first samples, as many as the poles at z = 0 reach,
 * are given. The rest come from a cascade in the delta operator z − 1, which keeps every digit of a
 * pole's distance from 1, and from powers of its matrix, so that a late sample costs no more.
 */
public final class Recurrence implements Signal {
  /** About the most multiplications for a forced response. */
  private static final double MAX_WORK = 5e9;

  private static final int BLOCK_BITS = 7;

  private final double[] head;
  private final RootModel delta;
  private final Realization tail;

  /**
   * Realises a causal system.
   *
   * @param head the samples from 0 to the number of poles at z = 0
   */
  public Recurrence(RootModel model, double[] head) {
    this.head = head.clone();
    List<BigComplex> poles = model.poles().stream().filter(pole -> !pole.isZero()).toList();
    delta = new RootModel(lessOne(model.zeros()), lessOne(poles), model.gain());
    tail = Cascade.realize(delta, pole -> true);
  }

  private static List<BigComplex> lessOne(List<BigComplex> roots) {
    return roots.stream()
        .map(root -> new BigComplex(root.re().subtract(BigDecimal.ONE), root.im()))
        .toList();
  }

  @Override
  public double[] at(double[] n, double delay) {
    double[] y = modes(tail, Arrays.stream(n).map(k -> k - delay - head.length).toArray());
    for (int i = Times.firstFrom(n, delay); i < n.length && n[i] - delay < head.length; i++) {
      y[i] = head[(int) (n[i] - delay)];
    }
    return y;
  }

  /** The rounding of a pole on the unit circle shifts the phase a little with every sample. */
  @Override
  public double[] errors(double[] n, double delay) {
    double drift =
        delta.poles().stream()
            .filter(pole -> rate(pole).real() > -1e-9)
            .mapToDouble(pole -> 0x1p-52 * pole.abs())
            .max()
            .orElse(0);
    double[] y = at(n, delay);
    Arrays.setAll(y, i -> (1e-14 + drift * Math.abs(n[i] - delay)) * Math.abs(y[i]));
    return y;
  }

  /** C (I + A)^k B at ascending k, and zero where k is negative. */
  private static double[] modes(Realization system, double[] k) {
    double[] y = new double[k.length];
    if (system.a().numRows == 0) {
      return y;
    }
    Transitions powers = Transitions.ofChange(system.a());
    DMatrixRMaj[] rows = new DMatrixRMaj[1 << BLOCK_BITS];
    rows[0] = system.c();
    for (int i = 1; i < rows.length; i++) {
      int bit = Integer.numberOfTrailingZeros(i);
      rows[i] = CommonOps_DDRM.mult(rows[i - (1 << bit)], powers.doubled(bit), null);
    }
    double block = -1;
    DMatrixRMaj state = system.b();
    for (int i = Times.firstFrom(k, 0); i < k.length; i++) {
      double inside = k[i] % rows.length;
      if (k[i] - inside != block) {
        block = k[i] - inside;
        state = system.b();
        for (double rest = block; rest > 0; rest -= Math.scalb(1.0, Math.getExponent(rest))) {
          state = CommonOps_DDRM.mult(powers.doubled(Math.getExponent(rest)), state, null);
        }
      }
      y[i] = CommonOps_DDRM.dot(rows[(int) inside], state);
    }
    return y;
  }

  /** How many samples show the response's character, by the rules for continuous modes. */
  public double horizon() {
    List<BigComplex> rates = delta.poles().stream().map(Recurrence::rate).toList();
    if (rates.stream().allMatch(BigComplex::isZero)) {
      return 1.2 * head.length;
    }
    Horizon.Modes modes =
        (kept, t) -> {
          Predicate<BigComplex> poles = pole -> kept.test(rate(pole));
          return modes(Cascade.realize(delta, poles), Arrays.stream(t).map(Math::floor).toArray());
        };
    return head.length + Horizon.unrounded(new RootModel(List.of(), rates, BigDecimal.ONE), modes);
  }

  /** The logarithm of 1 + pole. */
  private static BigComplex rate(BigComplex pole) {
    BigDecimal excess =
        pole.re().add(BigDecimal.valueOf(2)).multiply(pole.re()).add(pole.im().pow(2));
    double growth = Math.log1p(excess.round(MathContext.DECIMAL64).doubleValue()) / 2;
    return BigComplex.of(
        Math.max(-20, Math.min(growth, 700)), Math.atan2(pole.imaginary(), 1 + pole.real()));
  }

  /** The response to an input that is given sample by sample. */
  public Signal driven(IntToDoubleFunction input) {
    return (n, delay) -> drive(input, Arrays.stream(n).map(k -> k - delay).toArray());
  }

  private double[] drive(IntToDoubleFunction input, double[] n) {
    int order = tail.a().numRows;
    long limit = (long) (MAX_WORK / (order * order + 100));
    if (n.length > 0 && n[n.length - 1] > limit) {
      throw new InputException(
          "A forced response of this order is limited to "
              + limit
              + " samples. Use a shorter time range or the symbolic method.");
    }
    double[] y = new double[n.length];
    double[] recent = new double[head.length];
    DMatrixRMaj state = new DMatrixRMaj(order, 1);
    DMatrixRMaj change = new DMatrixRMaj(order, 1);
    for (int k = 0, i = Times.firstFrom(n, 0); i < n.length; k++) {
      int slot = k % recent.length;
      if (order > 0) {
        CommonOps_DDRM.mult(tail.a(), state, change);
        CommonOps_DDRM.addEquals(change, recent[slot], tail.b());
        CommonOps_DDRM.addEquals(state, change);
      }
      recent[slot] = input.applyAsDouble(k);
      for (; i < n.length && n[i] == k; i++) {
        y[i] = order == 0 ? 0 : CommonOps_DDRM.dot(tail.c(), state);
        for (int j = 0; j < head.length; j++) {
          y[i] += head[j] * recent[Math.floorMod(slot - j, recent.length)];
        }
      }
    }
    return y;
  }
}
