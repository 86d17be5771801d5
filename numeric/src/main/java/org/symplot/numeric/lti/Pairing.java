package org.symplot.numeric.lti;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/**
 * Groups roots into second-order sections. The poles nearest to the edge of stability choose their
 * zeros first and come last, which keeps the peaks of the inner signals low.
 */
final class Pairing {
  private Pairing() {}

  static double[][] rows(ZeroPoleGain g, double gain) {
    Coefficients.requireProper(g.zeros().size(), g.poles().size());
    boolean discrete = g.timeBase().isDiscrete();
    ToDoubleFunction<Complex> damping =
        p -> discrete ? Math.abs(1 - p.abs()) : p.abs() == 0 ? 0 : Math.abs(p.getReal()) / p.abs();
    List<Complex> poles = upper(g.poles());
    poles.sort(Comparator.comparingDouble(damping).thenComparingDouble(Complex::abs));
    List<Complex> zeros = upper(g.zeros());
    List<double[]> rows = new ArrayList<>();
    double[] single = null;
    if (g.poles().size() % 2 == 1 || poles.isEmpty()) {
      // The first-order section takes a real zero only if the others can then go in pairs.
      List<Complex> pole = take(poles, Pairing::isReal, p -> -damping.applyAsDouble(p));
      List<Complex> zero =
          g.zeros().size() % 2 == 1 ? nearest(zeros, Pairing::isReal, pole.get(0)) : List.of();
      single = row(zero, pole, discrete);
    }
    while (!poles.isEmpty()) {
      Complex lead = poles.get(0);
      rows.add(0, row(nearestTwo(zeros, lead), nearestTwo(poles, lead), discrete));
    }
    if (single != null) {
      rows.add(0, single);
    }
    for (int k = 0; k < 3; k++) {
      rows.get(0)[k] *= gain;
    }
    return rows.toArray(double[][]::new);
  }

  private static boolean isReal(Complex root) {
    return root.getImaginary() == 0;
  }

  private static List<Complex> upper(List<Complex> roots) {
    return new ArrayList<>(roots.stream().filter(root -> root.getImaginary() >= 0).toList());
  }

  /** Removes the nearest root, and returns it with its conjugate or the next real root. */
  private static List<Complex> nearestTwo(List<Complex> roots, Complex pole) {
    List<Complex> two = nearest(roots, root -> true, pole);
    if (!two.isEmpty()) {
      two.addAll(
          isReal(two.get(0)) ? nearest(roots, Pairing::isReal, pole) : List.of(two.get(0).conj()));
    }
    return two;
  }

  private static List<Complex> nearest(List<Complex> roots, Predicate<Complex> kind, Complex pole) {
    return take(roots, kind, root -> root.subtract(pole).abs());
  }

  /** Removes and returns the best root of a kind, if there is one. */
  private static List<Complex> take(
      List<Complex> roots, Predicate<Complex> kind, ToDoubleFunction<Complex> cost) {
    List<Complex> best =
        new ArrayList<>(
            roots.stream().filter(kind).min(Comparator.comparingDouble(cost)).stream().toList());
    best.forEach(roots::remove);
    return best;
  }

  /** A discrete section of lower order is filled up at the end, so that a0 stays 1. */
  private static double[] row(List<Complex> zeros, List<Complex> poles, boolean discrete) {
    int length = discrete ? poles.size() + 1 : 3;
    return Stream.of(zeros, poles)
        .map(roots -> Arrays.copyOf(Coefficients.padded(Coefficients.expand(1, roots), length), 3))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }
}
