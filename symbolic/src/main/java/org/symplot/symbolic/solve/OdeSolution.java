package org.symplot.symbolic.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.DenseOutputModel;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;

/**
 * The states of an {@link Ode} at any time in its range. Hipparchus' Dormand-Prince 8(5,3) method
 * is tried first, and an implicit one if that needs too many steps. A second, looser solution gives
 * the error.
 */
public final class OdeSolution {
  private static final int MOST_EVALUATIONS = 400_000;
  private static final int POINTS_PER_STEP = 12;

  private final List<String> states;
  private final String time;
  private final double from;
  private final double to;
  private final DoubleFunction<double[]> dense;
  private final List<Double> steps = new ArrayList<>();
  private final boolean stiff;
  private final double error;

  OdeSolution(
      Equations rates, List<String> states, String time, double from, double to, double[] start) {
    this.states = states;
    this.time = time;
    this.from = from;
    this.to = to;
    double size = Arrays.stream(start).map(Math::abs).filter(x -> x > 0).min().orElse(1);
    double[] scales = Arrays.stream(start).map(x -> 1e-3 * (x == 0 ? size : Math.abs(x))).toArray();
    Optional<DoubleFunction<double[]>> explicit = explicit(rates, start, 1e-12, scales, steps);
    stiff = explicit.isEmpty();
    if (stiff) {
      steps.clear();
    }
    dense = explicit.orElseGet(() -> implicit(rates, start, 1e-9, scales, steps));
    DoubleFunction<double[]> loose =
        (stiff
                ? Optional.<DoubleFunction<double[]>>empty()
                : explicit(rates, start, 1e-11, scales, new ArrayList<>()))
            .orElseGet(() -> implicit(rates, start, 1e-8, scales, new ArrayList<>()));
    double[] worst = new double[start.length];
    double[] largest = Arrays.stream(start).map(Math::abs).toArray();
    for (double t : steps) {
      double[] fine = dense.apply(t);
      double[] coarse = loose.apply(t);
      Arrays.setAll(worst, k -> Math.max(worst[k], Math.abs(fine[k] - coarse[k])));
      Arrays.setAll(largest, k -> Math.max(largest[k], Math.abs(fine[k])));
    }
    error =
        IntStream.range(0, worst.length)
            .mapToDouble(k -> worst[k] == 0 ? 0 : worst[k] / largest[k])
            .max()
            .orElseThrow();
  }

  private DoubleFunction<double[]> implicit(
      Equations rates, double[] start, double tolerance, double[] scales, List<Double> times) {
    return new Radau(rates, tolerance, Arrays.stream(scales).map(x -> x * tolerance).toArray())
        .solve(from, to, start, times);
  }

  private Optional<DoubleFunction<double[]>> explicit(
      Equations rates, double[] start, double tolerance, double[] scales, List<Double> times) {
    double span = Math.abs(to - from);
    // Short steps, so that a pulse in the forcing is not stepped over.
    DormandPrince853Integrator integrator =
        new DormandPrince853Integrator(
            0,
            span / 200,
            Arrays.stream(scales).map(x -> x * tolerance).toArray(),
            Arrays.stream(scales).map(x -> tolerance).toArray());
    DenseOutputModel model = new DenseOutputModel();
    integrator.addStepHandler(model);
    integrator.addStepHandler(step -> times.add(step.getCurrentState().getTime()));
    integrator.setMaxEvaluations(MOST_EVALUATIONS);
    OrdinaryDifferentialEquation equation =
        new OrdinaryDifferentialEquation() {
          @Override
          public int getDimension() {
            return start.length;
          }

          @Override
          public double[] computeDerivatives(double t, double[] y) {
            double[] point = Arrays.copyOf(y, y.length + 1);
            point[y.length] = t;
            return rates.at(point);
          }
        };
    try {
      double[] end =
          integrator.integrate(equation, new ODEState(from, start), to).getPrimaryState();
      return Arrays.stream(end).allMatch(Double::isFinite)
          ? Optional.of(t -> model.getInterpolatedState(t).getPrimaryState())
          : Optional.empty();
    } catch (MathRuntimeException tooStiff) {
      return Optional.empty();
    }
  }

  /** The names of the states. */
  public List<String> states() {
    return states;
  }

  /** The name of the independent variable. */
  public String time() {
    return time;
  }

  /** Times that are close enough to draw the solution by. */
  public double[] times() {
    int each = Math.max(2, Math.min(POINTS_PER_STEP, 200_000 / steps.size()));
    return IntStream.rangeClosed(0, each * steps.size())
        .mapToDouble(
            i -> {
              double before = i < each ? from : steps.get(i / each - 1);
              return i == each * steps.size()
                  ? to
                  : before + (steps.get(i / each) - before) * (i % each) / each;
            })
        .toArray();
  }

  /** One state at some times; NaN outside the range. */
  public synchronized double[] values(String state, double... times) {
    int index = states.indexOf(state);
    if (index < 0) {
      throw new InputException("No state is named " + state + ". Ask for one of " + states + ".");
    }
    return Arrays.stream(times)
        .map(
            t ->
                t >= Math.min(from, to) && t <= Math.max(from, to)
                    ? dense.apply(t)[index]
                    : Double.NaN)
        .toArray();
  }

  /** An estimate of the largest error, as a share of each state's greatest size. */
  public double error() {
    return error;
  }

  /** Whether the implicit method was needed. */
  public boolean isStiff() {
    return stiff;
  }

  /** Says so if the error is large enough to see, as it becomes in a chaotic system. */
  public List<String> warnings() {
    return error > 1e-3
        ? List.of(
            String.format(
                Locale.ROOT,
                "The solution may be off by %.2g of its size, since errors grow along it. Shorten the range, or trust only its general shape.",
                error))
        : List.of();
  }

  @Override
  public String toString() {
    return "Solution "
        + states
        + " for "
        + time
        + " from "
        + Numerals.of(from)
        + " to "
        + Numerals.of(to)
        + ", error "
        + Numerals.of(error);
  }
}
