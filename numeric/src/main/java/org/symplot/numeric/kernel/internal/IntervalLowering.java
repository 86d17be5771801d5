package org.symplot.numeric.kernel.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.symplot.numeric.kernel.internal.interval.Listing;
import org.symplot.numeric.kernel.internal.interval.Opaque;
import org.symplot.numeric.kernel.internal.interval.Routine;
import org.symplot.numeric.kernel.internal.interval.Step;

/** Lowers a graph to steps on real intervals. */
final class IntervalLowering {
  private IntervalLowering() {}

  static Routine lower(Formula formula, boolean optimistic) {
    Listing listing = new Listing(formula.inputs().size());
    RealSteps real = new RealSteps(listing);
    Map<Node, Step> steps = new HashMap<>();
    for (Node node : formula.nodes()) {
      Step[] x = node.operands.stream().map(steps::get).toArray(Step[]::new);
      Step step;
      if (node.kind instanceof Node.Apply apply) {
        step = real.apply(apply.op(), x);
      } else if (node.kind instanceof Node.Input input) {
        step = listing.input(input.index());
      } else if (node.kind instanceof Node.Constant constant && constant.im() == 0) {
        step = real.constant(constant.re());
      } else if (node.kind instanceof Node.Power power && power.exponent() != 0) {
        step = real.power(x[0], Math.abs(power.exponent()));
        step = power.exponent() > 0 ? step : real.apply(Op.DIV, real.constant(1), step);
      } else {
        Step[] all = new Step[formula.inputs().size()];
        Arrays.setAll(all, listing::input);
        step = listing.apply(Opaque.ANYTHING, v -> Double.NaN, all);
      }
      steps.put(node, step);
    }
    return listing.routine(formula.outputs().stream().map(steps::get).toList());
  }
}
