package org.symplot.symbolic.locus.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;

/**
 * All roots of a polynomial by Aberth's iteration in doubles. It needs only Newton's step, so the
 * polynomial can be evaluated in whatever form keeps its digits, and it converges in a few sweeps
 * from the roots of a neighbouring polynomial.
 */
final class Aberth {
  /** Newton's step at a point, and the length of the step that rounding alone could cause. */
  record Step(Complex newton, double noise) {}

  private static final int MAX_SWEEPS = 20_000;

  /** Roots that are within this many of their errors of each other count as one multiple root. */
  private static final double BLUR = 64;

  private Aberth() {}

  /**
   * As many roots as there are guesses.
   *
   * @param real whether the coefficients are real, so that a root next to the axis is on it
   */
  static Slice solve(
      double parameter, Function<Complex, Step> polynomial, Complex[] guesses, boolean real) {
    int n = guesses.length;
    Complex[] z = scattered(guesses);
    double[] errors = new double[n];
    Arrays.fill(errors, Double.NaN);
    int open = n;
    for (int sweep = 0; open > 0; sweep++) {
      Progress.checkCancelled();
      if (sweep == MAX_SWEEPS) {
        throw new InputException(
            "The closed-loop poles at "
                + parameter
                + " could not be found within the range of a double. Use other units, or a"
                + " narrower range.");
      }
      for (int i = 0; i < n; i++) {
        if (Double.isNaN(errors[i])) {
          Step step = polynomial.apply(z[i]);
          double error = step.noise + 2 * Math.ulp(z[i].abs());
          if (step.newton.abs() <= error) {
            errors[i] = error;
            open--;
          } else {
            z[i] = improved(z, i, step.newton);
          }
        }
      }
    }
    merge(z, errors);
    for (int i = 0; i < n; i++) {
      double noise = Math.min(2 * errors[i], 1e-6 * z[i].abs());
      boolean onAxis = real && Math.abs(z[i].getImaginary()) <= 2 * errors[i];
      z[i] =
          Complex.ofCartesian(
              Math.abs(z[i].getReal()) <= noise ? 0 : z[i].getReal(),
              onAxis ? 0 : z[i].getImaginary());
    }
    return new Slice(parameter, z, errors);
  }

  /** Guesses that coincide, or that mirror each other in the real axis, would stay so for ever. */
  private static Complex[] scattered(Complex[] guesses) {
    double size =
        Arrays.stream(guesses).filter(Complex::isFinite).mapToDouble(Complex::abs).max().orElse(0);
    double reach = size > 0 ? size : 1;
    Complex[] z = new Complex[guesses.length];
    for (int i = 0; i < z.length; i++) {
      double gap = reach * reach;
      for (Complex other : guesses) {
        double x = other.getReal() - guesses[i].getReal();
        double y = other.getImaginary() - guesses[i].getImaginary();
        double squared = x * x + y * y;
        gap = squared > 0 && squared < gap ? squared : gap;
      }
      // Steps of the golden angle spread any number of points round a circle.
      Complex turn = Complex.ofCis(0.7 + 2.39996 * i);
      z[i] =
          guesses[i].isFinite()
              ? guesses[i].add(turn.multiply(0.02 * Math.sqrt(gap)))
              : turn.multiply(3 * reach);
    }
    return z;
  }

  private static Complex improved(Complex[] z, int i, Complex newton) {
    double re = 0;
    double im = 0;
    for (Complex other : z) {
      double x = z[i].getReal() - other.getReal();
      double y = z[i].getImaginary() - other.getImaginary();
      double squared = x * x + y * y;
      if (squared > 0) {
        re += x / squared;
        im -= y / squared;
      }
    }
    Complex pull = Complex.ONE.divide(newton).subtract(Complex.ofCartesian(re, im));
    Complex next = z[i].subtract(Complex.ONE.divide(pull));
    return next.isFinite() ? next : z[i].multiply(Complex.ofCartesian(1.5, 0.5));
  }

  /** Puts each cluster that rounding has made of a multiple root on its mean. */
  private static void merge(Complex[] z, double[] errors) {
    List<int[]> clusters =
        Clusters.of(
            z.length,
            (i, j) -> {
              double blur = BLUR * Math.min(errors[i], errors[j]);
              return Math.abs(z[i].getReal() - z[j].getReal()) <= blur
                  && Math.abs(z[i].getImaginary() - z[j].getImaginary()) <= blur;
            });
    for (int[] cluster : clusters) {
      Complex mean = Clusters.mean(z, cluster);
      double spread =
          Arrays.stream(cluster)
              .mapToDouble(k -> Math.max(z[k].subtract(mean).abs(), Math.ulp(mean.abs())))
              .max()
              .orElseThrow();
      for (int k : cluster) {
        z[k] = mean;
        errors[k] = spread;
      }
    }
  }
}
