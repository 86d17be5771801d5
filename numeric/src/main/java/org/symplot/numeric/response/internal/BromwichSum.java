package org.symplot.numeric.response.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Erfc;
import org.symplot.numeric.kernel.ComplexArray;

/**
 * The trapezoidal rule on a Bromwich line, which is a Fourier series. As in Euler summation its
 * terms are faded out smoothly, here by error functions: a stretch of the line on which the
 * transform is smooth then adds nothing, so only the bands next to singularities are summed.
 */
final class BromwichSum {
  /** An error function is within 1e-17 of its limits this many widths from its centre. */
  private static final int REACH = 6;

  /** Terms between fresh values of the rotating factor. */
  private static final int BLOCK = 64;

  private record Band(long first, ComplexArray terms) {}

  private final double abscissa;
  private final double spacing;
  private final List<Band> bands = new ArrayList<>();
  private double magnitude;

  /**
   * Evaluates the transform.
   *
   * @param width of each fading edge, in terms
   * @param frequencies of the singularities that matter, ascending
   */
  BromwichSum(
      Transform transform, double abscissa, double period, int width, double[] frequencies) {
    this.abscissa = abscissa;
    spacing = 2 * Math.PI / period;
    long edge = (2L * REACH + 1) * width;
    long first = -edge;
    long last = edge;
    for (double frequency : frequencies) {
      long centre = Math.round(frequency / spacing);
      if (centre - edge > last) {
        addBand(transform, first, last, width);
        first = centre - edge;
      }
      last = centre + edge;
    }
    addBand(transform, first, last, width);
  }

  private void addBand(Transform transform, long from, long to, int width) {
    long first = Math.max(0, from);
    double[] re = new double[(int) (to - first)];
    double[] im = new double[re.length];
    Arrays.fill(re, abscissa);
    Arrays.setAll(im, k -> (first + k) * spacing);
    ComplexArray terms = transform.at(re, im);
    for (int k = 0; k < re.length; k++) {
      double inside = (double) Math.min(first + k - from, to - first - k) / width;
      double weight = Erfc.value(REACH - inside) * spacing / (first + k == 0 ? 4 : 2) / Math.PI;
      terms.re()[k] *= weight;
      terms.im()[k] *= weight;
      // The rounding of a frequency shifts the phase in proportion to it.
      double drift = 1 + (first + k) / 16.0;
      magnitude += drift * (Math.abs(terms.re()[k]) + Math.abs(terms.im()[k]));
    }
    bands.add(new Band(first, terms));
  }

  /** The real part is the inverse. The imaginary part diverges at a jump, and so reveals it. */
  Complex at(double time) {
    double angle = spacing * time;
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    Complex sum = Complex.ZERO;
    for (Band band : bands) {
      double[] re = band.terms.re();
      double[] im = band.terms.im();
      for (int start = 0; start < re.length; start += BLOCK) {
        double x = 0;
        double y = 0;
        for (int k = Math.min(re.length, start + BLOCK) - 1; k >= start; k--) {
          double turned = x * cos - y * sin + re[k];
          y = x * sin + y * cos + im[k];
          x = turned;
        }
        sum =
            sum.add(
                Complex.ofCartesian(x, y).multiply(Complex.ofCis(angle * (band.first + start))));
      }
    }
    return sum.multiply(Math.exp(abscissa * time));
  }

  /** The size of the rounding errors in {@link #at}. */
  double rounding(double time) {
    return 0x1p-52 * magnitude * Math.exp(abscissa * time);
  }

  /**
   * What the sum has before t = 0, mirrored to this time. It is zero for a causal function, unless
   * a singularity lies to the right of the line.
   */
  double leak(double time) {
    return Math.abs(at(-time).getReal()) * Math.exp(abscissa * time);
  }
}
