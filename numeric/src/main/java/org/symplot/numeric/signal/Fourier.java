package org.symplot.numeric.signal;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Heap;
import org.symplot.numeric.kernel.ComplexArray;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * The discrete Fourier transform of real samples of any length n, through JTransforms. A spectrum
 * has the n/2 + 1 bins from 0 upwards, and is not scaled.
 */
public final class Fourier {
  private static final int MOST_PLANS = 8;

  /** Tables take longer to make than a transform does. They are dropped when memory is short. */
  private static final Map<Integer, SoftReference<DoubleFFT_1D>> PLANS = new ConcurrentHashMap<>();

  static {
    // The library's own threads would keep a program from ending for a minute.
    ConcurrencyUtils.setThreadPool(ForkJoinPool.commonPool());
  }

  private Fourier() {}

  private static DoubleFFT_1D plan(int length) {
    SoftReference<DoubleFFT_1D> kept = PLANS.get(length);
    DoubleFFT_1D plan = kept == null ? null : kept.get();
    if (plan == null) {
      // JTransforms takes such a length by Bluestein's method, on arrays of up to four times its
      // size.
      if (CommonUtils.getReminder(length, new int[] {2, 3, 5}) >= 211) {
        Heap.require(192.0 * length, "A transform of length " + length, "Pad it to a power of 2");
      }
      if (PLANS.size() >= MOST_PLANS) {
        PLANS.clear();
      }
      plan = new DoubleFFT_1D(length);
      PLANS.put(length, new SoftReference<>(plan));
    }
    return plan;
  }

  /** The frequencies of the bins in Hz, for samples at this interval. */
  public static double[] frequencies(int length, double interval) {
    return IntStream.rangeClosed(0, Signal.checked(length) / 2)
        .mapToDouble(k -> k / (length * interval))
        .toArray();
  }

  /** The spectrum of samples that are cut, or padded with zeros, to a length. */
  public static ComplexArray forward(double[] samples, int length) {
    double[] packed = Arrays.copyOf(samples, Signal.checked(length));
    plan(length).realForward(packed);
    double[] re = new double[length / 2 + 1];
    double[] im = new double[re.length];
    re[0] = packed[0];
    for (int k = 1; 2 * k < length; k++) {
      re[k] = packed[2 * k];
      im[k] = packed[2 * k + 1 < length ? 2 * k + 1 : 1];
    }
    if (length % 2 == 0) {
      re[length / 2] = packed[1];
    }
    return new ComplexArray(re, im);
  }

  /**
   * The samples that have a spectrum. Imaginary parts that real samples cannot have are ignored.
   */
  public static double[] inverse(ComplexArray spectrum, int length) {
    if (spectrum.re().length != length / 2 + 1) {
      throw new InputException(
          length
              + " samples have "
              + (length / 2 + 1)
              + " bins, not "
              + spectrum.re().length
              + ". Give the length of the transform.");
    }
    double[] packed = new double[Signal.checked(length)];
    packed[0] = spectrum.re()[0];
    for (int k = 1; 2 * k < length; k++) {
      packed[2 * k] = spectrum.re()[k];
      packed[2 * k + 1 < length ? 2 * k + 1 : 1] = spectrum.im()[k];
    }
    if (length % 2 == 0) {
      packed[1] = spectrum.re()[length / 2];
    }
    plan(length).realInverse(packed, true);
    return packed;
  }

  /** The analytic signal: the samples, and as imaginary parts their Hilbert transform. */
  public static ComplexArray analytic(double[] samples) {
    ComplexArray spectrum = forward(samples, samples.length);
    double[] turned = Arrays.stream(spectrum.re()).map(re -> -re).toArray();
    return new ComplexArray(
        samples.clone(), inverse(new ComplexArray(spectrum.im(), turned), samples.length));
  }

  /**
   * Multiplies the packed spectra of two arrays of one even length, and transforms the first back.
   */
  static void convolvePacked(double[] samples, double[] packedKernel) {
    DoubleFFT_1D plan = plan(samples.length);
    plan.realForward(samples);
    samples[0] *= packedKernel[0];
    samples[1] *= packedKernel[1];
    for (int i = 2; i < samples.length; i += 2) {
      double re = samples[i] * packedKernel[i] - samples[i + 1] * packedKernel[i + 1];
      samples[i + 1] = samples[i] * packedKernel[i + 1] + samples[i + 1] * packedKernel[i];
      samples[i] = re;
    }
    plan.realInverse(samples, true);
  }

  static double[] packed(double[] samples, int length) {
    double[] packed = Arrays.copyOf(samples, length);
    plan(length).realForward(packed);
    return packed;
  }
}
