package org.symplot.numeric.lti;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.internal.PowersOfTwo;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.lti.internal.statespace.Sweep;

/**
 * Evaluates a zero-pole-gain model factor by factor, which keeps every value's relative accuracy.
 */
final class RootProduct {
  /** The products are checked against the range of doubles after this many factors. */
  private static final int RUN = 12;

  private RootProduct() {}

  static ComplexArray[][] values(ZeroPoleGain g, ComplexArray points) {
    ComplexArray[][] values = Sweep.allocate(1, 1, points.re().length);
    double work = g.zeros().size() + g.poles().size() + 10;
    Sweep.inBlocks(points, 2 * work, () -> (x, y, offset) -> block(g, x, y, values[0][0], offset));
    return values;
  }

  private static void block(ZeroPoleGain g, double[] x, double[] y, ComplexArray out, int offset) {
    ComplexArray top = product(g.zeros(), x, y);
    ComplexArray bottom = product(g.poles(), x, y);
    double gainRe = g.complexGain().getReal();
    double gainIm = g.complexGain().getImaginary();
    for (int k = 0; k < x.length; k++) {
      double c = bottom.re()[k];
      double d = bottom.im()[k];
      double scale = 1 / (c * c + d * d);
      double p = (top.re()[k] * c + top.im()[k] * d) * scale;
      double q = (top.im()[k] * c - top.re()[k] * d) * scale;
      double re = gainRe * p - gainIm * q;
      double im = gainRe * q + gainIm * p;
      if (!Double.isFinite(re + im) || g.delay() > 0) {
        Complex s = Complex.ofCartesian(x[k], y[k]);
        Complex value = Double.isFinite(re + im) ? Complex.ofCartesian(re, im) : carefully(g, s);
        value =
            value.isFinite() && g.delay() > 0
                ? value.multiply(s.multiply(-g.delay()).exp())
                : value;
        re = value.getReal();
        im = value.getImaginary();
      }
      out.re()[offset + k] = re;
      out.im()[offset + k] = im;
    }
  }

  /** Π(s − root) at each point, or NaN where it comes near the ends of the range of doubles. */
  private static ComplexArray product(List<Complex> roots, double[] x, double[] y) {
    double[] re = new double[x.length];
    double[] im = new double[x.length];
    Arrays.fill(re, 1);
    double[] factorRe = new double[x.length];
    double[] factorIm = new double[x.length];
    int unchecked = 0;
    int r = 0;
    while (r < roots.size()) {
      Complex root = roots.get(r++);
      if (r < roots.size() && root.getImaginary() != 0 && roots.get(r).equals(root.conj())) {
        pair(root.getReal(), root.getImaginary(), x, y, factorRe, factorIm);
        unchecked += 2;
        r++;
      } else {
        subtract(x, root.getReal(), factorRe);
        subtract(y, root.getImaginary(), factorIm);
        unchecked++;
      }
      multiply(factorRe, factorIm, re, im);
      if (unchecked >= RUN - 1 || r == roots.size()) {
        markOutOfRange(re, im);
        unchecked = 0;
      }
    }
    return new ComplexArray(re, im);
  }

  private static void markOutOfRange(double[] re, double[] im) {
    for (int k = 0; k < re.length; k++) {
      double size = Math.abs(re[k]) + Math.abs(im[k]);
      if (!(size > 1e-150 && size < 1e150)) {
        re[k] = Double.NaN;
      }
    }
  }

  /** The factor of a ± ib, from the same differences as its two roots, so as accurate as they. */
  private static void pair(double a, double b, double[] x, double[] y, double[] re, double[] im) {
    for (int k = 0; k < re.length; k++) {
      double c = x[k] - a;
      double d = y[k];
      re[k] = c * c - (d - b) * (d + b);
      im[k] = (c + c) * d;
    }
  }

  private static void subtract(double[] values, double constant, double[] result) {
    for (int k = 0; k < result.length; k++) {
      result[k] = values[k] - constant;
    }
  }

  /** Each loop is kept short, because the compiler vectorises only short ones. */
  private static void multiply(double[] c, double[] d, double[] re, double[] im) {
    for (int k = 0; k < re.length; k++) {
      double p = re[k];
      double q = im[k];
      double u = c[k];
      double v = d[k];
      re[k] = p * u - q * v;
      im[k] = p * v + q * u;
    }
  }

  /** The rational part, where roots at the point itself cancel in pairs. */
  static Complex carefully(ZeroPoleGain g, Complex s) {
    List<Complex> top = distances(g.zeros(), s);
    List<Complex> bottom = distances(g.poles(), s);
    int excess = (g.poles().size() - bottom.size()) - (g.zeros().size() - top.size());
    if (excess < 0 || g.complexGain().abs() == 0) {
      return Complex.ZERO;
    }
    return excess > 0
        ? Complex.ofCartesian(Double.POSITIVE_INFINITY, Double.NaN)
        : ratio(g.complexGain(), top, bottom);
  }

  private static List<Complex> distances(List<Complex> roots, Complex s) {
    return roots.stream().map(s::subtract).filter(gap -> gap.abs() != 0).toList();
  }

  /** gain × Π top / Π bottom, with the exponent kept apart so that only the result can overflow. */
  static Complex ratio(Complex gain, List<Complex> top, List<Complex> bottom) {
    Complex value = gain;
    int exponent = 0;
    for (int k = 0; k < top.size() + bottom.size(); k++) {
      int shift =
          Math.getExponent(Math.max(Math.abs(value.getReal()), Math.abs(value.getImaginary())));
      exponent += shift;
      value = PowersOfTwo.scaled(value, -shift);
      value =
          k < top.size() ? value.multiply(top.get(k)) : value.divide(bottom.get(k - top.size()));
    }
    return PowersOfTwo.scaled(value, exponent);
  }
}
