package org.symplot.numeric.uncertainty;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.util.CombinatoricsUtils;
import org.symplot.numeric.internal.Sequences;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.numeric.matrix.internal.Matrices;
import org.symplot.numeric.signal.Convolution;

/** Orthogonal scaling filters, worked out from their definitions. Their taps add up to √2. */
final class WaveletFilters {
  private WaveletFilters() {}

  /**
   * The zeros inside the unit circle of Daubechies' polynomial: a real one, or the upper of a pair.
   */
  private static List<Complex> zeros(int moments) {
    double[] p =
        LinearMap.table(
            moments,
            i -> CombinatoricsUtils.binomialCoefficient(2 * moments - 2 - i, moments - 1 - i));
    return ZeroPoleGain.fromCoefficients(new double[] {1}, p, TimeBase.CONTINUOUS).poles().stream()
        .filter(y -> y.getImaginary() >= 0)
        .map(y -> y.multiply(-2).add(1))
        .map(half -> half.add(half.multiply(half).subtract(1).sqrt()))
        .map(z -> z.abs() < 1 ? z : Complex.ONE.divide(z))
        .toList();
  }

  /** With the zeros whose bits are set moved outside the circle. */
  private static double[] taps(int moments, List<Complex> zeros, int outside) {
    double[] taps = {1};
    for (int k = 0; k < moments + zeros.size(); k++) {
      Complex z = k < zeros.size() ? zeros.get(k) : Complex.ofCartesian(-1, 0);
      double[] factor =
          z.getImaginary() == 0
              ? new double[] {1, -z.getReal()}
              : new double[] {1, -2 * z.getReal(), z.norm()};
      taps =
          Convolution.convolve(
              taps,
              k < zeros.size() && (outside >> k & 1) == 1 ? Sequences.reversed(factor) : factor,
              Convolution.Mode.FULL);
    }
    double scale = Math.sqrt(2) / Arrays.stream(taps).sum();
    return Arrays.stream(taps).map(tap -> scale * tap).toArray();
  }

  static double[] daubechies(int moments) {
    return taps(moments, zeros(moments), 0);
  }

  /** The choice of zeros whose phase is nearest to a straight line. */
  static double[] symlet(int moments) {
    List<Complex> zeros = zeros(moments);
    int best =
        IntStream.range(0, 1 << Math.max(0, zeros.size() - 1))
            .boxed()
            .min(Comparator.comparingDouble(outside -> bend(zeros, outside)))
            .orElseThrow();
    return taps(moments, zeros, best);
  }

  private static double bend(List<Complex> zeros, int outside) {
    double squares = 0;
    for (int step = 1; step < 128; step++) {
      Complex turn = Complex.ofCis(-Math.PI * step / 128);
      double phase = 0;
      for (int k = 0; k < zeros.size(); k++) {
        Complex z = zeros.get(k);
        double own =
            z.multiply(turn).subtractFrom(1).arg()
                + (z.getImaginary() == 0 ? 0 : z.conj().multiply(turn).subtractFrom(1).arg());
        phase += (outside >> k & 1) == 1 ? -own : own;
      }
      squares += phase * phase;
    }
    return squares;
  }

  /**
   * The interpolating filter plus sin^2K cos^2K times a free one has the moments of a coiflet.
   * Newton's method makes it orthogonal, from a free part of zero.
   */
  static double[] coiflet(int order) {
    double[] half = daubechies(order);
    double[] taps = new double[6 * order];
    double[] interpolating = Convolution.correlate(half, half, Convolution.Mode.FULL);
    double[] bump = {1};
    for (int i = 0; i < interpolating.length; i++) {
      taps[i + 1] = interpolating[i] / Math.sqrt(2);
      bump =
          i < 2 * order
              ? Convolution.convolve(bump, new double[] {0.5, 0, -0.5}, Convolution.Mode.FULL)
              : bump;
    }
    double[] shape = bump;
    SimpleMatrix free =
        SimpleMatrix.wrap(
            Matrices.of(
                taps.length,
                2 * order,
                (i, k) -> i >= k && i - k < shape.length ? shape[i - k] : 0));
    SimpleMatrix h = new SimpleMatrix(taps);
    for (int round = 0; round < 40; round++) {
      double[] now = h.getDDRM().data;
      IntToDoubleFunction tap = i -> i >= 0 && i < now.length ? now[i] : 0;
      SimpleMatrix slopes =
          SimpleMatrix.wrap(
              Matrices.of(
                  3 * order,
                  now.length,
                  (m, i) -> tap.applyAsDouble(i + 2 * m) + tap.applyAsDouble(i - 2 * m)));
      SimpleMatrix off = slopes.mult(h).scale(0.5);
      off.set(0, off.get(0) - 1);
      h = h.minus(free.mult(slopes.mult(free).pseudoInverse().mult(off)));
    }
    return h.getDDRM().data;
  }
}
