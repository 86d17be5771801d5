package org.symplot.numeric.lti.internal.statespace;

import static org.symplot.numeric.matrix.internal.Matrices.block;
import static org.symplot.numeric.matrix.internal.Matrices.largest;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.symplot.numeric.matrix.internal.Balancing;
import org.symplot.numeric.matrix.internal.Matrices;

/**
 * Powers of two for the states, inputs and outputs of a system, which give the rows and columns of
 * [A B; C D] like sizes. The choice of pivots then does not depend on the units.
 */
final class Scaling {
  private final double[] inputs;
  private final double[] outputs;
  private Quadruple system;

  Scaling(Quadruple original) {
    system = original;
    inputs = ones(original.inputs());
    outputs = ones(original.outputs());
    double size = largest(original.balanced().a());
    for (int round = 0; round < 2; round++) {
      scalePorts(size);
      double[] d = Balancing.scales(system.withPorts());
      int n = system.order();
      Quadruple old = system;
      system =
          new Quadruple(
              Matrices.of(n, n, (i, j) -> old.a().get(i, j) * (d[j] / d[i])),
              Matrices.of(n, inputs.length, (i, j) -> old.b().get(i, j) * (d[n] / d[i])),
              Matrices.of(outputs.length, n, (i, j) -> old.c().get(i, j) * (d[j] / d[n])),
              old.d());
      size = largest(system.a());
    }
    scalePorts(size);
  }

  private static double[] ones(int count) {
    return DoubleStream.generate(() -> 1).limit(count).toArray();
  }

  private void scalePorts(double size) {
    int n = system.order();
    double[] in = new double[inputs.length];
    double[] out = new double[outputs.length];
    Arrays.setAll(in, j -> factor(size, largest(block(system.b(), 0, j, n, 1))));
    Arrays.setAll(out, i -> factor(size, largest(block(system.c(), i, 0, 1, n))));
    system = scaled(system, out, in);
    Arrays.setAll(inputs, j -> inputs[j] * in[j]);
    Arrays.setAll(outputs, i -> outputs[i] * out[i]);
  }

  private static double factor(double wanted, double size) {
    int exponent = Math.getExponent(wanted == 0 ? 1 : wanted) - Math.getExponent(size);
    return size == 0 ? 1 : Math.scalb(1.0, Math.max(-400, Math.min(400, exponent)));
  }

  private static Quadruple scaled(Quadruple g, double[] out, double[] in) {
    return new Quadruple(
        g.a(),
        Matrices.of(g.order(), in.length, (i, j) -> g.b().get(i, j) * in[j]),
        Matrices.of(out.length, g.order(), (i, j) -> g.c().get(i, j) * out[i]),
        Matrices.of(out.length, in.length, (i, j) -> g.d().get(i, j) * out[i] * in[j]));
  }

  Quadruple system() {
    return system;
  }

  /** A system between the scaled inputs and outputs, as one between the original ones. */
  Quadruple undo(Quadruple g) {
    return scaled(g, reciprocals(outputs), reciprocals(inputs));
  }

  /** A gain between the first scaled input and output, as one between the original ones. */
  double undo(double gain) {
    return gain / inputs[0] / outputs[0];
  }

  private static double[] reciprocals(double[] factors) {
    return Arrays.stream(factors).map(factor -> 1 / factor).toArray();
  }
}
