package org.symplot.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.Points;
import org.symplot.numeric.kernel.internal.Route;

/** Evaluates a formula in every way that a kernel can: each route with each kind of points. */
final class KernelPaths {
  /** Of the value's modulus. */
  private static final double TOLERANCE = 2e-13;

  private final String formula;
  private final List<Reference> references;
  private final List<String> disagreements = new ArrayList<>();

  private KernelPaths(String formula, List<Reference> references) {
    this.formula = formula;
    this.references = references;
  }

  static List<String> disagreements(String formula, List<Reference> references) {
    int inputs = references.get(0).point().size();
    Kernel kernel =
        Expr.parse(formula).lambdify(Arrays.copyOf(new String[] {"a", "b", "c", "d"}, inputs));
    KernelPaths paths = new KernelPaths(formula, references);
    for (Route route : Route.values()) {
      Kernel forced = route.force(kernel);
      paths.onColumns(route + " columns", forced);
      references.forEach(reference -> paths.atOnePoint(route, forced, reference));
    }
    return paths.disagreements;
  }

  private void onColumns(String path, Kernel kernel) {
    double[][] columns = new double[kernel.inputs().size()][];
    Arrays.setAll(columns, k -> references.stream().mapToDouble(r -> r.point().get(k)).toArray());
    compare(path, kernel, Points.columns(columns), references);
  }

  /** Alone, as parameters, and twice along each axis of a grid, which hoists what it can. */
  private void atOnePoint(Route route, Kernel kernel, Reference reference) {
    List<Double> point = reference.point();
    double value = kernel.at(point.stream().mapToDouble(x -> x).toArray());
    report(route + " at", reference, isRealValue(reference, value), value, 0);
    double[][] once = point.stream().map(x -> new double[] {x}).toArray(double[][]::new);
    compare(route + " parameters", kernel, Points.columns(once), List.of(reference));
    Points grid =
        Points.grid(point.stream().map(x -> new double[] {x, x}).toArray(double[][]::new));
    compare(
        route + " grid",
        kernel,
        grid,
        IntStream.range(0, grid.size()).mapToObj(k -> reference).toList());
  }

  private void compare(String path, Kernel kernel, Points points, List<Reference> expected) {
    double[] real = kernel.real(points)[0];
    ComplexArray complex = kernel.complex(points).get(0);
    for (int k = 0; k < real.length; k++) {
      Reference reference = expected.get(k);
      double re = complex.re()[k];
      double im = complex.im()[k];
      report(path + " complex", reference, isValue(reference, re, im), re, im);
      report(path + " real", reference, isRealValue(reference, real[k]), real[k], 0);
    }
  }

  /** Keeps the first disagreement at each point. */
  private void report(String path, Reference reference, boolean agrees, double re, double im) {
    if (!agrees) {
      String start = formula + ": " + reference;
      if (disagreements.stream().noneMatch(line -> line.startsWith(start))) {
        disagreements.add(start + ", but " + path + " gives " + re + " + " + im + " i\n");
      }
    }
  }

  /** Of a value that has overflowed off the real axis, or a pole, only the size is checked. */
  private static boolean isValue(Reference reference, double re, double im) {
    double size = Math.hypot(reference.re(), reference.im());
    if (Double.isNaN(size)) {
      return Double.isNaN(re) && Double.isNaN(im);
    } else if (Double.isInfinite(size)) {
      return reference.im() == 0
          ? re == reference.re() && im == 0
          : Double.isInfinite(Math.hypot(re, im));
    }
    return Math.hypot(re - reference.re(), im - reference.im())
        <= TOLERANCE * size + Double.MIN_NORMAL;
  }

  private static boolean isRealValue(Reference reference, double value) {
    double re = reference.re();
    double im = reference.im();
    if (Double.isInfinite(re) && im != 0) {
      return !Double.isFinite(value);
    }
    return Math.abs(im) <= 0x1p-40 * Math.abs(re)
        ? isValue(new Reference(reference.point(), re, 0), value, 0)
        : Double.isNaN(value);
  }
}
