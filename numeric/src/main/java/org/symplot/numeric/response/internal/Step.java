package org.symplot.numeric.response.internal;

import static org.symplot.numeric.response.internal.Chebyshev.GRID_BITS;
import static org.symplot.numeric.response.internal.Chebyshev.SIZE;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.symplot.numeric.lti.internal.Transitions;

/**
 * What a core does in a step of one length, under a polynomial input. The polynomial's derivatives
 * are further states, so one matrix exponential gives everything exactly, however stiff the core.
 * Each result is linear in the <i>start</i>: the state, followed by the input's coefficients.
 */
final class Step {
  private static final DMatrixRMaj POWERS = Chebyshev.powers();

  /** The first node lies beyond the place 2^-FIRST_EARLY. */
  private static final int FIRST_EARLY = 8;

  private final int order;
  private final DMatrixRMaj toEnd;
  private final DMatrixRMaj[] toPolynomials;

  /** The outputs at places that halve towards the start, where a fast transient could hide. */
  private final DMatrixRMaj[] toEarly;

  Step(Core core, double length) {
    order = core.order();
    int size = order + SIZE;
    DMatrixRMaj joint = new DMatrixRMaj(size, size);
    DMatrixRMaj rows = new DMatrixRMaj(core.outputs(), size);
    CommonOps_DDRM.insert(core.a(), joint, 0, 0);
    CommonOps_DDRM.insert(core.b(), joint, 0, order);
    CommonOps_DDRM.scale(length, joint);
    for (int k = 1; k < SIZE; k++) {
      joint.set(order + k - 1, order + k, k);
    }
    CommonOps_DDRM.insert(core.c(), rows, 0, 0);
    CommonOps_DDRM.insert(core.d(), rows, 0, order);
    int fastest = Math.getExponent(NormOps_DDRM.inducedPInf(core.a()) * length) + 2;
    int bits = Math.max(GRID_BITS, fastest);
    Transitions transitions = new Transitions(joint, Math.scalb(1.0, -bits));
    DMatrixRMaj toPowers = CommonOps_DDRM.identity(size);
    CommonOps_DDRM.insert(POWERS, toPowers, order, order);

    toEnd = product(transitions.doubled(bits), toPowers);
    toEnd.reshape(order, size, true);
    toEarly = new DMatrixRMaj[Math.max(0, fastest - FIRST_EARLY + 1)];
    for (int k = 0; k < toEarly.length; k++) {
      toEarly[k] = product(product(rows, transitions.doubled(bits - FIRST_EARLY - k)), toPowers);
    }
    toPolynomials = new DMatrixRMaj[core.outputs()];
    Arrays.setAll(toPolynomials, output -> new DMatrixRMaj(SIZE, size));
    for (int j = 0; j < SIZE; j++) {
      DMatrixRMaj atNode = rows;
      for (int bit = 0; bit <= GRID_BITS; bit++) {
        if ((Chebyshev.tick(j) >> bit & 1) != 0) {
          atNode = product(atNode, transitions.doubled(bits - GRID_BITS + bit));
        }
      }
      atNode = product(atNode, toPowers);
      for (int output = 0; output < toPolynomials.length; output++) {
        System.arraycopy(atNode.data, output * size, toPolynomials[output].data, j * size, size);
      }
    }
    Arrays.setAll(toPolynomials, output -> Chebyshev.interpolate(toPolynomials[output]));
  }

  private static DMatrixRMaj product(DMatrixRMaj left, DMatrixRMaj right) {
    return CommonOps_DDRM.mult(left, right, null);
  }

  private static double[] apply(DMatrixRMaj matrix, double[] start) {
    return product(matrix, DMatrixRMaj.wrap(start.length, 1, start)).data;
  }

  /** The state at the end. */
  double[] end(double[] start) {
    return order == 0 ? new double[0] : Arrays.copyOf(apply(toEnd, start), order);
  }

  /** The coefficients of an output. */
  double[] polynomial(int output, double[] start) {
    return apply(toPolynomials[output], start);
  }

  /** How an output's polynomial at a place depends on the start. */
  double[] weights(int output, double place) {
    return product(DMatrixRMaj.wrap(1, SIZE, Chebyshev.basis(place)), toPolynomials[output]).data;
  }

  /** Estimates how far each polynomial is from its output. */
  double[] errors(double[][] polynomials, double[] start) {
    double[] errors = Arrays.stream(polynomials).mapToDouble(Chebyshev::tail).toArray();
    for (int k = 0; k < toEarly.length; k++) {
      double[] exact = apply(toEarly[k], start);
      double place = Math.scalb(1.0, -FIRST_EARLY - k);
      for (int output = 0; output < errors.length; output++) {
        double gap = Math.abs(exact[output] - Chebyshev.value(polynomials[output], place));
        errors[output] = Math.max(errors[output], gap / 4);
      }
    }
    return errors;
  }
}
