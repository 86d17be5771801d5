package org.symplot.numeric.filter;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Sequences;
import org.symplot.numeric.matrix.internal.Matrices;
import org.symplot.numeric.signal.Convolution;
import org.symplot.numeric.signal.Window;

/** The taps of filters without feedback. Bands are in Hz. */
public final class Fir {
  private static final int MOST_TAPS = 1_000_000;

  private Fir() {}

  /** The ideal response through a window, with a gain of 1 in the middle of the first passband. */
  public static double[] windowed(int taps, Band band, double rate, Window window) {
    Band cycles = band.perSample(rate);
    boolean passesTop = band.kind() == Band.Kind.HIGH_PASS || band.kind() == Band.Kind.BAND_STOP;
    if (taps < 1 || taps > MOST_TAPS || (passesTop && taps % 2 == 0)) {
      throw new InputException(
          "The filter cannot have "
              + taps
              + " taps. Give 1 to "
              + MOST_TAPS
              + ", and an odd number to pass the Nyquist frequency.");
    }
    double middle =
        switch (band.kind()) {
          case LOW_PASS, BAND_STOP -> 0;
          case HIGH_PASS -> 0.5;
          case BAND_PASS -> (cycles.low() + cycles.high()) / 2;
        };
    double[] h = window.symmetric(taps);
    double gain = 0;
    for (int i = 0; i < taps; i++) {
      double n = i - (taps - 1) / 2.0;
      double within =
          lowPass(cycles.high(), n) - (band.high() > band.low() ? lowPass(cycles.low(), n) : 0);
      h[i] *= passesTop ? lowPass(0.5, n) - within : within;
      gain += h[i] * Math.cos(2 * Math.PI * middle * n);
    }
    double scale = gain;
    return Arrays.stream(h).map(tap -> tap / scale).toArray();
  }

  private static double lowPass(double cutoff, double n) {
    return n == 0 ? 2 * cutoff : Math.sin(2 * Math.PI * cutoff * n) / (Math.PI * n);
  }

  /** With the odd length and the window that Kaiser's formulas give for an attenuation in dB. */
  public static double[] kaiser(
      Band band, double transitionWidth, double attenuation, double rate) {
    if (!(attenuation >= 8 && transitionWidth > 0)) {
      throw new InputException(
          "Kaiser's formulas need at least 8 dB and a positive width. Give those.");
    }
    double over = Math.max(0, attenuation - 21);
    double beta =
        attenuation > 50
            ? 0.1102 * (attenuation - 8.7)
            : 0.5842 * Math.pow(over, 0.4) + 0.07886 * over;
    int taps =
        (int) Math.ceil((attenuation - 7.95) / (2.285 * 2 * Math.PI * transitionWidth / rate) + 1);
    return windowed(taps | 1, band, rate, Window.kaiser(beta));
  }

  /** Taps that give, at the middle of their window, a derivative of the polynomial that fits it. */
  public static double[] savitzkyGolay(int size, int degree, int derivative, double interval) {
    return Sequences.reversed(
        weights(basis(size, degree, derivative), size / 2, derivative, interval));
  }

  /**
   * Samples smoothed by those taps. Near the ends, the polynomial of the outermost window serves.
   */
  public static double[] savitzkyGolay(
      double[] samples, int size, int degree, int derivative, double interval) {
    if (size > samples.length) {
      throw new InputException(
          "The window is longer than the " + samples.length + " samples. Give a shorter one.");
    }
    SimpleMatrix fit = basis(size, degree, derivative);
    double[] result =
        Convolution.correlate(
            samples, weights(fit, size / 2, derivative, interval), Convolution.Mode.SAME);
    for (int place = 0; place < size; place++) {
      int first = place < size / 2 ? 0 : samples.length - size;
      double[] weights = weights(fit, place, derivative, interval);
      result[first + place] =
          IntStream.range(0, size).mapToDouble(k -> weights[k] * samples[first + k]).sum();
    }
    return result;
  }

  /** The matrix that takes a window to the coefficients of its polynomial on −1..1. */
  private static SimpleMatrix basis(int size, int degree, int derivative) {
    if (size < 3
        || size % 2 == 0
        || size > 10_001
        || degree >= Math.min(size, 21)
        || derivative < 0
        || derivative > degree) {
      throw new InputException(
          "The window does not suit the polynomial. Give an odd size from 3 to 10001, a smaller degree up to 20, and a derivative up to the degree.");
    }
    return SimpleMatrix.wrap(
            Matrices.of(size, degree + 1, (i, j) -> Math.pow(2.0 * i / (size - 1) - 1, j)))
        .pseudoInverse();
  }

  private static double[] weights(SimpleMatrix fit, int place, int derivative, double interval) {
    double half = (fit.getNumCols() - 1) / 2.0;
    double[] weights = new double[fit.getNumCols()];
    for (int power = derivative; power < fit.getNumRows(); power++) {
      double factor = Math.pow(place / half - 1, power - derivative);
      for (int k = 0; k < derivative; k++) {
        factor *= (power - k) / (half * interval);
      }
      for (int i = 0; i < weights.length; i++) {
        weights[i] += factor * fit.get(power, i);
      }
    }
    return weights;
  }
}
