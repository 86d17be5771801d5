package org.symplot.numeric.response.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.kernel.ComplexArray;

/**
 * Looks for the poles and branch points of a transform among the zeros of its divisors and
 * radicands, by Newton's iteration in log s from a polar grid. It works on the parts and not on the
 * whole, where a zero close by would hide a pole.
 */
public final class Singularities {
  private static final int DECADES = 12;
  private static final int RADII_PER_DECADE = 4;
  private static final double[] ANGLES = {0.05, 0.8, 1.5, 1.7, 2.4};
  private static final int ITERATIONS = 60;
  private static final double DIFFERENCE = 1e-8;

  private static final int RING = 32;

  /** The last relative move towards a simple zero, and towards one that rounding blurs. */
  private static final double SIMPLE = 1e-11;

  private static final double REPEATED = 1e-4;

  private Singularities() {}

  /**
   * The zeros found in the upper half-plane, without the origin.
   *
   * @param parts inner ones first, since an outer one often has a zero next to an inner one's
   */
  public static List<Complex> of(Transform whole, List<Transform> parts) {
    List<Complex> found = new ArrayList<>();
    for (Transform part : parts) {
      List<Complex> starts = new ArrayList<>();
      for (int k = -DECADES * RADII_PER_DECADE; k <= DECADES * RADII_PER_DECADE; k++) {
        for (double angle : ANGLES) {
          starts.add(Complex.ofPolar(Math.pow(10, (k + 0.37) / RADII_PER_DECADE), angle));
        }
      }
      for (Complex inner : found.subList(0, Math.min(found.size(), 100))) {
        for (double distance : new double[] {1e-2, 1e-4, 1e-6}) {
          for (int k = 0; k < 3; k++) {
            starts.add(inner.multiply(Complex.ofPolar(distance, 2.1 * k).add(1)));
          }
        }
      }
      for (int k = 0; k < ITERATIONS && !starts.isEmpty(); k++) {
        starts = iterate(part, starts, found, k + 1 < ITERATIONS ? SIMPLE : REPEATED);
      }
    }
    return found.stream().filter(point -> !isRemovable(whole, point)).toList();
  }

  /**
   * Whether a point in the right half-plane cancels, as 1 does in (√s − 1)/(s − 1). The integrals
   * of the transform round it, with powers of the distance, are then zero.
   */
  private static boolean isRemovable(Transform whole, Complex point) {
    if (point.getReal() < 1e-6 * point.abs()) {
      return false;
    }
    double radius = Math.min(1e-3 * point.abs(), point.getReal() / 8);
    double[] re = new double[RING];
    double[] im = new double[RING];
    Arrays.setAll(re, k -> point.getReal() + radius * Math.cos(2 * Math.PI * k / RING));
    Arrays.setAll(im, k -> point.getImaginary() + radius * Math.sin(2 * Math.PI * k / RING));
    ComplexArray ring = whole.at(re, im);
    for (int power = 1; power <= RING / 2; power++) {
      Complex sum = Complex.ZERO;
      double size = 0;
      for (int k = 0; k < RING; k++) {
        Complex value = ring.get(k);
        sum = sum.add(value.multiply(Complex.ofCis(2 * Math.PI * k * power / RING)));
        size += value.abs();
      }
      if (!(sum.abs() <= 1e-12 * size)) {
        return false;
      }
    }
    return true;
  }

  /** Moves each point once, and returns those that have neither arrived nor got lost. */
  private static List<Complex> iterate(
      Transform part, List<Complex> points, List<Complex> found, double arrived) {
    double[] re = points.stream().mapToDouble(Complex::getReal).toArray();
    double[] im = points.stream().mapToDouble(Complex::getImaginary).toArray();
    ComplexArray here = part.at(re, im);
    ComplexArray beside = part.at(stretched(re), stretched(im));
    List<Complex> moving = new ArrayList<>();
    for (int i = 0; i < re.length; i++) {
      Complex value = here.get(i);
      Complex change = beside.get(i).subtract(value);
      Complex move = value.divide(change).multiply(-DIFFERENCE);
      double size = move.abs();
      if (Double.isFinite(size)) {
        Complex next = points.get(i).multiply(move.divide(Math.max(1, size)).exp());
        Complex upper = next.getImaginary() < 0 ? next.conj() : next;
        if (size > arrived) {
          moving.add(upper);
        } else if (found.stream()
            .noneMatch(z -> z.subtract(upper).abs() < 10 * arrived * z.abs())) {
          found.add(upper);
        }
      }
    }
    return moving;
  }

  private static double[] stretched(double[] parts) {
    return Arrays.stream(parts).map(x -> x * (1 + DIFFERENCE)).toArray();
  }
}
