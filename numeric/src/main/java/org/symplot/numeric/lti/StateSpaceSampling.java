package org.symplot.numeric.lti;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.Discretization.Kind;
import org.symplot.numeric.lti.internal.statespace.DelayPaths;
import org.symplot.numeric.lti.internal.statespace.DelayPaths.Path;
import org.symplot.numeric.lti.internal.statespace.Equivalents;
import org.symplot.numeric.lti.internal.statespace.Quadruple;
import org.symplot.numeric.lti.internal.statespace.Staircase;
import org.symplot.numeric.lti.internal.statespace.Wiring;
import org.symplot.numeric.matrix.internal.Matrices;
import org.symplot.numeric.matrix.internal.Tableau;

/** Takes state-space models, with their delays, from continuous to discrete time and back. */
final class StateSpaceSampling {
  private StateSpaceSampling() {}

  static StateSpace discretize(StateSpace model, double h, Discretization method) {
    TimeBase target = Samples.target(model.timeBase(), h);
    if (method.kind() == Kind.MATCHED) {
      return model.toZeroPoleGain().discretize(h, method).toStateSpace();
    }
    if (method.kind() == Kind.TUSTIN) {
      Quadruple core = Equivalents.bilinear(model.matrices(), method.rate(h));
      return StateSpace.withDelays(new StateSpace(core, target), model.delays());
    }
    boolean linear = method.kind() == Kind.FIRST_ORDER_HOLD;
    if (model.delays().length == 0) {
      return new StateSpace(hold(model.matrices(), h, linear), target);
    }
    List<Path> paths =
        DelayPaths.of(model.matrices(), model.delays())
            .orElseThrow(
                () ->
                    new InputException(
                        "A delay is inside a loop, so no model of finite order is exact under a"
                            + " hold. Discretise the blocks and then close the loop, or use Tustin's"
                            + " method, or replace the delay with pade()."));
    Quadruple sum = Quadruple.gain(new DMatrixRMaj(model.outputs(), model.inputs()));
    for (Path path : paths) {
      DMatrixRMaj input = Matrices.of(1, model.inputs(), (i, j) -> j == path.input() ? 1 : 0);
      boolean first = sum.order() == 0;
      sum = Wiring.sum(sum, Wiring.series(Quadruple.gain(input), delayed(path, h, linear)));
      sum = first ? sum : Staircase.minimal(sum, Tableau.TOLERANCE);
    }
    return new StateSpace(sum, target);
  }

  private static Quadruple hold(Quadruple g, double h, boolean linear) {
    return linear ? Equivalents.firstOrderHold(g, h) : Equivalents.zeroOrderHold(g, h);
  }

  private static Quadruple delayed(Path path, double h, boolean linear) {
    if (linear || Samples.isWhole(path.delay(), h)) {
      return Wiring.series(
          Wiring.shift(Samples.ofDelay(path.delay(), h)), hold(path.system(), h, linear));
    }
    long whole = (long) (path.delay() / h);
    return Wiring.series(
        Wiring.shift(whole), Equivalents.zeroOrderHold(path.system(), h, path.delay() - whole * h));
  }

  static StateSpace toContinuous(StateSpace model, Discretization method) {
    double h = Samples.source(model.timeBase());
    if (method.kind() == Kind.MATCHED) {
      return model.toZeroPoleGain().toContinuous(method).toStateSpace();
    }
    UnaryOperator<Quadruple> conversion;
    if (method.kind() == Kind.TUSTIN) {
      conversion = g -> Equivalents.fromBilinear(g, method.rate(h));
    } else {
      model.poles().forEach(pole -> Samples.requireLogarithm(pole, "pole"));
      conversion = g -> Equivalents.fromHold(g, h, method.kind() == Kind.FIRST_ORDER_HOLD);
    }
    return new StateSpace(
        Equivalents.cleaned(model.matrices(), conversion).finite(), TimeBase.CONTINUOUS);
  }
}
