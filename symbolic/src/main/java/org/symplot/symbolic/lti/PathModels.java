package org.symplot.symbolic.lti;

import java.util.stream.IntStream;
import org.symplot.numeric.lti.StateSpace;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.symbolic.algebra.internal.DelayChain;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.internal.symja.TimeLimit;

/** Builds a numeric state-space model from a model of each path from an input to an output. */
final class PathModels {
  private PathModels() {}

  static StateSpace of(TransferFunction system) {
    int inputs = system.inputs();
    int paths = system.outputs() * inputs;
    StateSpace all =
        IntStream.range(0, paths)
            .mapToObj(k -> path(system.select(k / inputs, k % inputs)))
            .reduce(StateSpace::append)
            .orElseThrow();
    double[][] spread = new double[paths][inputs];
    double[][] gather = new double[system.outputs()][paths];
    for (int k = 0; k < paths; k++) {
      spread[k][k % inputs] = 1;
      gather[k / inputs][k] = 1;
    }
    return paths == 1
        ? all
        : gain(spread, system.timeBase()).series(all).series(gain(gather, system.timeBase()));
  }

  private static StateSpace gain(double[][] matrix, TimeBase timeBase) {
    double[][] none = {};
    return StateSpace.of(none, none, none, matrix, timeBase);
  }

  private static StateSpace path(TransferFunction path) {
    Shape shape = path.shape();
    if (shape instanceof Shape.Delayed delayed && delayed.rationalPart().isEmpty()) {
      return TimeLimit.on("Finding the roots", () -> DelayChain.realise(delayed));
    }
    return path.toZeroPoleGain().toStateSpace();
  }
}
