package org.symplot.symbolic.locus.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** The roots at one value of the parameter. Roots that cannot be told apart are equal. */
final class Slice {
  /** Stands for a root that the polynomial lacks. */
  static final Complex INFINITE = Complex.ofCartesian(Double.POSITIVE_INFINITY, 0);

  final double parameter;
  final Complex[] roots;

  /** How far rounding may have moved each root. */
  final double[] errors;

  /** Takes over the arrays, which nobody changes afterwards. */
  Slice(double parameter, Complex[] roots, double[] errors) {
    this.parameter = parameter;
    this.roots = roots;
    this.errors = errors;
  }

  /** These roots, and infinite ones to make up the count. */
  static Slice exact(double parameter, List<Complex> roots, int count) {
    Complex[] all = new Complex[count];
    Arrays.setAll(all, k -> k < roots.size() ? roots.get(k) : INFINITE);
    return new Slice(parameter, all, new double[count]);
  }

  /** With the roots in this order. */
  Slice ordered(int[] order) {
    Complex[] moved = new Complex[order.length];
    double[] movedErrors = new double[order.length];
    Arrays.setAll(moved, k -> roots[order[k]]);
    Arrays.setAll(movedErrors, k -> errors[order[k]]);
    return new Slice(parameter, moved, movedErrors);
  }

  /** With the roots that are nearest to a known one put exactly on it. */
  Slice pinned(Event event) {
    Complex[] moved = roots.clone();
    IntStream.range(0, roots.length)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> roots[k].subtract(event.root()).abs()))
        .limit(event.multiplicity())
        .forEach(k -> moved[k] = event.root());
    return new Slice(parameter, moved, errors);
  }

  /** The roots of this slice or of another, whichever has more that are finite and distinct. */
  Complex[] betterGuess(Slice other) {
    return distinct() >= other.distinct() ? roots : other.roots;
  }

  private long distinct() {
    return Arrays.stream(roots).filter(Complex::isFinite).distinct().count();
  }

  boolean coincide(int i, int j) {
    return roots[i].getReal() == roots[j].getReal()
        && roots[i].getImaginary() == roots[j].getImaginary();
  }

  /** How many roots are equal to this one. */
  int multiplicity(int i) {
    return (int) IntStream.range(0, roots.length).filter(j -> coincide(i, j)).count();
  }

  /** Whether two roots swing or close in on each other by half their distance until the next. */
  boolean shiftsAgainst(Slice next, int i, int j) {
    double x = roots[i].getReal() - roots[j].getReal();
    double y = roots[i].getImaginary() - roots[j].getImaginary();
    double u = next.roots[i].getReal() - next.roots[j].getReal();
    double v = next.roots[i].getImaginary() - next.roots[j].getImaginary();
    return 4 * ((u - x) * (u - x) + (v - y) * (v - y)) > Math.min(x * x + y * y, u * u + v * v);
  }
}
