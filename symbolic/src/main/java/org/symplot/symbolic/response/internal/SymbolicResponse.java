package org.symplot.symbolic.response.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.internal.Times;
import org.symplot.numeric.response.internal.Clock;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.InverseLaplace;
import org.symplot.symbolic.laplace.internal.InverseZ;

/**
 * A response as the inverse of the product of the transforms.
 *
 * @param horizon the last time at which it holds
 * @param formula in t, or for a discrete system in n
 * @param values at times in any order
 */
public record SymbolicResponse(
    double horizon, Supplier<Term> formula, UnaryOperator<double[]> values) {
  /** Inverts the sum of the drives, with the echoes of any loop up to the horizon. */
  public static SymbolicResponse of(List<Drive> drives, TimeBase base, double horizon) {
    Term transform =
        Terms.plus(
            drives.stream().map(d -> Terms.times(d.system(), transform(d.input(), base))).toList());
    if (base.isDiscrete()) {
      InverseZ inverse = InverseZ.of(transform);
      Clock clock = new Clock(base.samplingTime().orElse(1));
      return new SymbolicResponse(
          Double.POSITIVE_INFINITY,
          inverse::toTerm,
          times ->
              Times.inOrder(times, t -> inverse.at(Arrays.stream(t).map(clock::sample).toArray())));
    }
    boolean plain = !Names.contains(transform, SymbolicResponse::isTranscendental);
    double until = plain ? Double.POSITIVE_INFINITY : horizon;
    InverseLaplace inverse = InverseLaplace.of(transform, until);
    return new SymbolicResponse(until, inverse::toTerm, inverse::at);
  }

  private static boolean isTranscendental(Term term) {
    return term instanceof Call call
        && !call.is(Fn.PLUS)
        && !call.is(Fn.TIMES)
        && !(call.is(Fn.POWER) && call.arg(1) instanceof Num)
        && Compiled.varies(call);
  }

  private static Term transform(Excitation input, TimeBase base) {
    if (input instanceof Excitation.Known known && known.start() == 0) {
      return known.transform();
    }
    if (input instanceof Excitation.Formula formula) {
      return new InputFormula(formula.term(), base)
          .transform()
          .orElseThrow(
              () ->
                  new InputException(
                      "No transform is known for the input, so the response has no closed form. Use"
                          + " the numeric method."));
    }
    throw new InputException(
        "An input that is given by samples or by a Java function has no closed form. Use the numeric"
            + " method, or give the input as a formula.");
  }
}
