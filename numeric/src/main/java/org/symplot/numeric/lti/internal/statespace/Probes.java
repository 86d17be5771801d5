package org.symplot.numeric.lti.internal.statespace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.matrix.internal.Tableau;

/**
 * A system's values near its roots, against which another form of it is checked. Each comes with
 * the change that a relative change of the entries causes, so a sensitive system is not held to
 * digits that it does not have.
 */
final class Probes {
  private static final int MAX_ROOTS = 48;
  private static final double[] NO_DELAYS = {};

  private final ComplexArray points;
  private final ComplexArray[][] values;
  private final List<ComplexArray[][]> changed;
  private final double tolerance;

  Probes(Quadruple system, List<Complex> roots, double tolerance) {
    this.tolerance = tolerance;
    List<Complex> distinct =
        roots.stream().distinct().sorted(Comparator.comparingDouble(Probes::speed)).toList();
    List<Complex> places = new ArrayList<>(List.of(Complex.ofCis(1)));
    int count = Math.min(distinct.size(), MAX_ROOTS);
    for (int k = 0; k < count; k++) {
      Complex root = distinct.get(k * (distinct.size() - 1) / Math.max(1, count - 1));
      if (speed(root) > 0) {
        places.add(root.add(Complex.ofPolar(speed(root) / 2, 1)));
      }
    }
    points =
        new ComplexArray(
            places.stream().mapToDouble(Complex::getReal).toArray(),
            places.stream().mapToDouble(Complex::getImaginary).toArray());
    values = valuesOf(system);
    changed =
        Tableau.perturbed(system.joined(), tolerance).stream()
            .map(m -> valuesOf(Quadruple.split(m, system.order())))
            .toList();
  }

  /** The distance from rest, which is at s = 0 or z = 1. */
  static double speed(Complex root) {
    return Math.min(root.abs(), root.subtract(1).abs());
  }

  /** The values at the probes, by output and input; not finite at an eigenvalue. */
  ComplexArray[][] valuesOf(Quadruple system) {
    Resolvent resolvent = new Resolvent(system, NO_DELAYS);
    ComplexArray[][] found = Sweep.allocate(system.outputs(), system.inputs(), points.re().length);
    for (int k = 0; k < points.re().length; k++) {
      if (!resolvent.at(points.re()[k], points.im()[k], found, k)) {
        found[0][0].re()[k] = Double.NaN;
      }
    }
    return found;
  }

  /** The values of a function with one input and one output. */
  ComplexArray[][] valuesOf(UnaryOperator<Complex> function) {
    ComplexArray[][] found = Sweep.allocate(1, 1, points.re().length);
    for (int k = 0; k < points.re().length; k++) {
      Complex value = function.apply(at(points, k));
      found[0][0].re()[k] = value.getReal();
      found[0][0].im()[k] = value.getImaginary();
    }
    return found;
  }

  /** The largest difference from the system's values, in units of what the tolerance explains. */
  double excess(ComplexArray[][] other) {
    double worst = 0;
    ComplexArray[][] zero = Sweep.allocate(values.length, values[0].length, points.re().length);
    for (int k = 0; k < points.re().length; k++) {
      double allowed = tolerance * distance(zero, k);
      for (ComplexArray[][] twin : changed) {
        allowed = Math.max(allowed, distance(twin, k));
      }
      if (allowed < 1e280) {
        worst = Math.max(worst, distance(other, k) / (allowed + 1e-280));
      }
    }
    return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
  }

  private double distance(ComplexArray[][] other, int k) {
    double distance = 0;
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values[i].length; j++) {
        distance = Math.max(distance, at(values[i][j], k).subtract(at(other[i][j], k)).abs());
      }
    }
    return distance;
  }

  static Complex at(ComplexArray numbers, int k) {
    return Complex.ofCartesian(numbers.re()[k], numbers.im()[k]);
  }
}
