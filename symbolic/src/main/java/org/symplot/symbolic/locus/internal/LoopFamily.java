package org.symplot.symbolic.locus.internal;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.internal.PowersOfTwo;

/**
 * The polynomials D + K N of a loop N/D, for K from 0 to infinity. They are evaluated as products
 * over the loop's roots, since the coefficients of a high order would lose every digit.
 */
final class LoopFamily implements Family {
  private static final double LARGEST_GAIN = 1e300;

  private final List<Complex> zeros;
  private final List<Complex> poles;
  private final Complex gain;
  private final boolean real;

  /** The loop is gain × Π(s − zero) / Π(s − pole). */
  LoopFamily(List<Complex> zeros, List<Complex> poles, Complex gain, boolean real) {
    this.zeros = zeros;
    this.poles = poles;
    this.gain = gain;
    this.real = real;
  }

  /** The slice at K = 0. */
  Slice start() {
    return Slice.exact(0, poles, Math.max(zeros.size(), poles.size()));
  }

  /** The limit as K grows. */
  Slice end() {
    return Slice.exact(Double.POSITIVE_INFINITY, zeros, Math.max(zeros.size(), poles.size()));
  }

  /** The largest of the loop's roots, or 1 if all are at the origin. */
  double size() {
    double size = roots().mapToDouble(Complex::abs).max().orElse(0);
    return size > 0 ? size : 1;
  }

  Stream<Complex> roots() {
    return Stream.concat(zeros.stream(), poles.stream());
  }

  /** The loop's value. */
  Complex at(Complex s) {
    return new Product(zeros, s).over(new Product(poles, s), gain, 1);
  }

  /** The gain at which a branch passes through infinity. */
  OptionalDouble singularGain() {
    return zeros.size() == poles.size() && gain.getImaginary() == 0 && gain.getReal() < 0
        ? OptionalDouble.of(-1 / gain.getReal())
        : OptionalDouble.empty();
  }

  @Override
  public Slice solve(double parameter, Complex[] guesses) {
    Slice slice = Aberth.solve(parameter, s -> step(parameter, s), guesses, real);
    if (zeros.size() != poles.size()) {
      return slice;
    }
    // Where the leading coefficients cancel, rounding decides where the lost roots come to rest.
    double size = size();
    Complex[] roots = slice.roots.clone();
    for (int k = 0; k < roots.length; k++) {
      if (slice.errors[k] > Math.max(0.01 * roots[k].abs(), size)) {
        roots[k] = Slice.INFINITE;
      }
    }
    return new Slice(parameter, roots, slice.errors);
  }

  private Aberth.Step step(double k, Complex s) {
    Product above = new Product(zeros, s);
    Product below = new Product(poles, s);
    Complex g = above.over(below, gain, k);
    boolean large = g.abs() > 1;
    Complex small = large ? Complex.ONE.divide(g) : g;
    Complex slope =
        (large ? above : below).slope.add(small.multiply((large ? below : above).slope));
    double noise = 2 * Math.ulp(1.0) * (zeros.size() + poles.size() + 2);
    return new Aberth.Step(small.add(1).divide(slope), noise / slope.abs());
  }

  /** Towards either end the steps are such that the slowest root about halves its distance. */
  @Override
  public double between(double from, double to) {
    double middle;
    if (from == 0) {
      middle = Math.scalb(to, -slowest(poles, zeros));
    } else if (to == Double.POSITIVE_INFINITY) {
      middle = Math.scalb(from, slowest(zeros, poles));
    } else {
      middle = to - from > FINEST * to ? Math.sqrt(from) * Math.sqrt(to) : Double.NaN;
    }
    return middle > 1 / LARGEST_GAIN && middle < LARGEST_GAIN ? middle : Double.NaN;
  }

  private static int slowest(List<Complex> ends, List<Complex> others) {
    int repeats = ends.stream().mapToInt(end -> Collections.frequency(ends, end)).max().orElse(1);
    return Math.max(repeats, others.size() - ends.size());
  }

  @Override
  public boolean jumps(double from, double to) {
    return false;
  }

  /** Π(s − root) with an exponent of its own, and its logarithmic derivative. */
  private static final class Product {
    private final Complex mantissa;
    private final int exponent;
    private final Complex slope;

    Product(List<Complex> roots, Complex s) {
      double re = 1;
      double im = 0;
      double slopeRe = 0;
      double slopeIm = 0;
      int twos = 0;
      for (Complex root : roots) {
        double x = s.getReal() - root.getReal();
        double y = s.getImaginary() - root.getImaginary();
        if (x * x + y * y < Double.MIN_NORMAL) {
          x = Math.max(Math.ulp(s.abs()) / 4, 1e-150);
        }
        double inverse = 1 / (x * x + y * y);
        slopeRe += x * inverse;
        slopeIm -= y * inverse;
        double next = re * x - im * y;
        im = re * y + im * x;
        re = next;
        double size = Math.abs(re) + Math.abs(im);
        if (size > 1e50 || size < 1e-50) {
          int shift = Math.getExponent(size);
          re = Math.scalb(re, -shift);
          im = Math.scalb(im, -shift);
          twos += shift;
        }
      }
      mantissa = Complex.ofCartesian(re, im);
      exponent = twos;
      slope = Complex.ofCartesian(slopeRe, slopeIm);
    }

    /** The quotient times two factors, none of which needs to be near 1. */
    Complex over(Product divisor, Complex gain, double k) {
      int gainTwos = Math.getExponent(gain.abs());
      int twos = Math.getExponent(k);
      Complex value =
          mantissa
              .divide(divisor.mantissa)
              .multiply(gain.multiply(Math.scalb(1.0, -gainTwos)))
              .multiply(Math.scalb(k, -twos));
      twos += gainTwos + exponent - divisor.exponent;
      return PowersOfTwo.scaled(value, twos);
    }
  }
}
