package org.symplot.symbolic.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.ejml.data.SingularMatrixException;
import org.ejml.simple.SimpleMatrix;
import org.symplot.numeric.InputException;

/**
 * The implicit Radau IIA method of order 5, for stiff systems; Hipparchus has none. A step is taken
 * whole and in halves, and the two must agree at its middle and its end.
 */
final class Radau {
  private static final int MOST_STEPS = 200_000;
  private static final double ROOT = Math.sqrt(6);
  private static final double[] NODES = {(4 - ROOT) / 10, (4 + ROOT) / 10, 1};
  private static final SimpleMatrix WEIGHTS =
      new SimpleMatrix(
          new double[][] {
            {(88 - 7 * ROOT) / 360, (296 - 169 * ROOT) / 1800, (-2 + 3 * ROOT) / 225},
            {(296 + 169 * ROOT) / 1800, (88 + 7 * ROOT) / 360, (-2 - 3 * ROOT) / 225},
            {(16 - ROOT) / 36, (16 + ROOT) / 36, 1.0 / 9}
          });

  /** The collocation polynomial of one step, from the change at each node, a row for each. */
  private record Step(double start, double length, SimpleMatrix from, SimpleMatrix changes) {
    SimpleMatrix at(double time) {
      double share = (time - start) / length;
      SimpleMatrix value = from;
      for (int i = 0; i < NODES.length; i++) {
        double weight = share / NODES[i];
        for (int j = 0; j < NODES.length; j++) {
          weight *= i == j ? 1 : (share - NODES[j]) / (NODES[i] - NODES[j]);
        }
        value = value.plus(weight, changes.getRow(i));
      }
      return value;
    }
  }

  private final Equations rates;
  private final double tolerance;
  private final double[] floors;

  /** The rates take the states and then the time. Errors below the floors do not count. */
  Radau(Equations rates, double tolerance, double[] floors) {
    this.rates = rates;
    this.tolerance = tolerance;
    this.floors = floors;
  }

  /** The solution, whose steps are added to a list of times. */
  DoubleFunction<double[]> solve(double from, double to, double[] start, List<Double> times) {
    TreeMap<Double, Step> steps = new TreeMap<>();
    double sign = Math.signum(to - from);
    double time = from;
    double length = 1e-6 * (to - from);
    SimpleMatrix state = new SimpleMatrix(start).transpose();
    for (int count = 0; time != to; count++) {
      if (count > MOST_STEPS || time + length / 4 == time) {
        throw new InputException(
            ("The solution did not converge beyond "
                    + (float) time
                    + ", where it may grow without bound, leave the ")
                + "domain of a formula, or need too many steps. End the range before that.");
      }
      double end = sign * (time + 1.01 * length - to) > 0 ? to : time + length;
      double middle = time + (end - time) / 2;
      Optional<Step> whole = step(time, end, state);
      Optional<Step> first = whole.isEmpty() ? whole : step(time, middle, state);
      Optional<Step> second = first.flatMap(half -> step(middle, end, half.at(middle)));
      double error =
          second.isEmpty()
              ? 1e3
              : Math.max(
                  size(whole.get().at(end).minus(second.get().at(end)), state),
                  size(whole.get().at(middle).minus(first.get().at(middle)), state) / 10);
      length = (end - time) * Math.max(0.2, Math.min(4, 0.85 * Math.pow(error, -0.25)));
      if (error <= 1) {
        steps.put(sign * time, first.orElseThrow());
        steps.put(sign * middle, second.orElseThrow());
        times.add(end);
        state = second.get().at(end);
        time = end;
      }
    }
    return t ->
        Objects.requireNonNullElse(steps.floorEntry(sign * t), steps.firstEntry())
            .getValue()
            .at(t)
            .getDDRM()
            .data;
  }

  private double size(SimpleMatrix change, SimpleMatrix state) {
    double size = 0;
    for (int i = 0; i < change.getNumElements(); i++) {
      int k = i % floors.length;
      size =
          Math.max(
              size, Math.abs(change.get(i)) / (floors[k] + tolerance * Math.abs(state.get(k))));
    }
    return Double.isNaN(size) ? Double.POSITIVE_INFINITY : size;
  }

  private static double[] point(SimpleMatrix state, double time) {
    double[] point = Arrays.copyOf(state.getDDRM().data, state.getNumElements() + 1);
    point[point.length - 1] = time;
    return point;
  }

  /** Newton's iteration with the Jacobian of the start. Nothing if it does not settle. */
  private Optional<Step> step(double from, double to, SimpleMatrix state) {
    int count = state.getNumElements();
    double length = to - from;
    SimpleMatrix inverse;
    try {
      inverse =
          SimpleMatrix.identity(3 * count)
              .minus(WEIGHTS.kron(rates.jacobian(point(state, from))).scale(length))
              .invert();
    } catch (SingularMatrixException singular) {
      return Optional.empty();
    }
    SimpleMatrix changes = new SimpleMatrix(3, count);
    for (int round = 0; round < 12; round++) {
      double[][] slopes = new double[3][];
      for (int i = 0; i < 3; i++) {
        slopes[i] = rates.at(point(state.plus(changes.getRow(i)), from + NODES[i] * length));
      }
      SimpleMatrix off = WEIGHTS.mult(new SimpleMatrix(slopes)).scale(length).minus(changes);
      off.reshape(3 * count, 1);
      SimpleMatrix correction = inverse.mult(off);
      correction.reshape(3, count);
      changes = changes.plus(correction);
      if (size(correction, state.plus(changes.getRow(2))) < 0.01) {
        return Optional.of(new Step(from, length, state, changes));
      }
    }
    return Optional.empty();
  }
}
