package org.symplot.numeric.uncertainty;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.simple.SimpleMatrix;
import org.symplot.numeric.InputException;
import org.symplot.numeric.filter.Iir;
import org.symplot.numeric.internal.Numerals;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.numeric.matrix.internal.Matrices;

/**
 * Digital filters fitted to a frequency response by least squares. For an inverse filter, fit its
 * {@link UncertainSpectrum#reciprocal}. The coefficients get their covariance from that of the
 * response, to first order. Immutable.
 */
public final class FilterFit {
  private static final int REWEIGHTINGS = 8;
  private static final int MOST_FURTHER_DELAY = 50;

  /** A fitted filter, and how well it fits. */
  public static final class Result {
    private final UncertainFilter filter;
    private final double delay;
    private final double residual;

    private Result(UncertainFilter filter, double delay, double residual) {
      this.filter = filter;
      this.delay = delay;
      this.residual = residual;
    }

    /** The fitted filter, with the covariance of its coefficients. */
    public UncertainFilter filter() {
      return filter;
    }

    /** By how many samples the filter follows the response late. */
    public double delay() {
      return delay;
    }

    /** The root mean square of what it misses the delayed response by. */
    public double residual() {
      return residual;
    }

    @Override
    public String toString() {
      return filter
          + ", "
          + Numerals.of(delay)
          + " samples late, residual "
          + Numerals.of(residual);
    }
  }

  private final UncertainSpectrum response;
  private final double[] angles;
  private final double[] weights;
  private final double delay;

  private FilterFit(UncertainSpectrum response, double[] angles, double[] weights, double delay) {
    this.response = response;
    this.angles = angles;
    this.weights = weights;
    this.delay = delay;
  }

  /** For a sampling rate in Hz, without delay and with equal weights. */
  public static FilterFit of(UncertainSpectrum response, double rate) {
    double[] angles =
        Arrays.stream(response.frequencies()).map(f -> 2 * Math.PI * f / rate).toArray();
    if (!(rate > 0) || Arrays.stream(angles).anyMatch(w -> Math.abs(w) > Math.PI * (1 + 1e-9))) {
      throw new InputException(
          "The response reaches beyond the Nyquist frequency of "
              + rate / 2
              + " Hz. Mask it, or give a higher rate.");
    }
    return new FilterFit(response, angles, LinearMap.table(2 * angles.length, i -> 1), 0);
  }

  /** Following the response so many samples late, which a causal filter needs for most inverses. */
  public FilterFit delayed(double samples) {
    return new FilterFit(response, angles, weights, samples);
  }

  /** With the miss at each frequency multiplied by a weight. */
  public FilterFit weighted(double... each) {
    if (each.length != angles.length
        || !Arrays.stream(each).allMatch(w -> w >= 0 && Double.isFinite(w))) {
      throw new InputException(
          "The weights do not suit the "
              + angles.length
              + " frequencies. Give a finite one of 0 or more for each.");
    }
    return new FilterFit(response, angles, LinearMap.joined(each, each), delay);
  }

  /** With each miss divided by the uncertainty of the response there. */
  public FilterFit weightedByUncertainty() {
    double[] variances = response.parts().covariance().variances();
    return weighted(
        LinearMap.table(
            angles.length, k -> 1 / Math.sqrt(variances[k] + variances[k + angles.length])));
  }

  private Estimate target() {
    double perHertz =
        angles.length == 0
            ? 0
            : Arrays.stream(angles).map(Math::abs).sum()
                / Arrays.stream(response.frequencies()).map(Math::abs).sum();
    return response.times(f -> Complex.ofCis(f == 0 ? 0 : -perHertz * f * delay)).parts();
  }

  /** The matrix that takes a target to the coefficients of these basis functions. */
  private SimpleMatrix solver(
      int count, BiFunction<Integer, Integer, Complex> basis, double[] scale) {
    int bins = angles.length;
    if (count < 1 || count > 2 * bins || count > 5000) {
      throw new InputException(
          bins
              + " frequencies cannot settle "
              + count
              + " coefficients. Give a lower order, and at most 5000.");
    }
    SimpleMatrix design =
        SimpleMatrix.wrap(
            Matrices.of(
                2 * bins,
                count,
                (i, k) ->
                    scale[i]
                        * (i < bins
                            ? basis.apply(i, k).getReal()
                            : basis.apply(i - bins, k).getImaginary())));
    SimpleMatrix inverse = design.pseudoInverse();
    return SimpleMatrix.wrap(Matrices.of(count, 2 * bins, (k, i) -> inverse.get(k, i) * scale[i]));
  }

  /** The filter without feedback, of order + 1 taps. */
  public Result fir(int order) {
    Estimate target = target();
    SimpleMatrix solver = solver(order + 1, (bin, k) -> Complex.ofCis(-k * angles[bin]), weights);
    Estimate taps =
        target.withSlopes(
            solver.mult(new SimpleMatrix(target.values())).getDDRM().data,
            solver.transpose().toArray2());
    return result(
        UncertainFilter.fir(
            Estimate.of(taps.values(), Covariance.of(taps.covariance().toMatrix()))),
        target);
  }

  /**
   * A stable filter with feedback, by the iteration of Sanathanan and Koerner. While it comes out
   * unstable the delay is raised, by up to 50 samples; failing that, its poles are reflected.
   */
  public Result iir(int numeratorOrder, int denominatorOrder) {
    if (numeratorOrder < 0 || denominatorOrder < 1 || denominatorOrder > 100) {
      throw new InputException(
          "The orders cannot be used. Give 0 or more for the numerator, and 1 to 100 for the denominator.");
    }
    int taps = numeratorOrder + 1;
    FilterFit fit =
        IntStream.rangeClosed(0, MOST_FURTHER_DELAY)
            .mapToObj(more -> delayed(delay + more))
            .filter(
                one ->
                    poles(one.rational(one.target().values(), taps, denominatorOrder), taps)
                        .poles()
                        .stream()
                        .allMatch(p -> p.abs() < 1))
            .findFirst()
            .orElse(this);
    Estimate found = fit.target().propagate(parts -> fit.stabilised(parts, taps, denominatorOrder));
    return fit.result(
        UncertainFilter.iir(
            Estimate.of(found.values(), Covariance.of(found.covariance().toMatrix())), taps),
        fit.target());
  }

  private static ZeroPoleGain poles(double[] coefficients, int taps) {
    double[] a =
        LinearMap.joined(
            new double[] {1}, Arrays.copyOfRange(coefficients, taps, coefficients.length));
    return ZeroPoleGain.fromCoefficients(new double[] {1}, a, TimeBase.DISCRETE);
  }

  private Complex denominator(double[] coefficients, int taps, int bin) {
    Complex sum = Complex.ONE;
    for (int k = taps; k < coefficients.length; k++) {
      sum = sum.add(Complex.ofPolar(1, -(k - taps + 1) * angles[bin]).multiply(coefficients[k]));
    }
    return sum;
  }

  private double[] rational(double[] target, int taps, int order) {
    int bins = angles.length;
    double[] coefficients = new double[taps + order];
    for (int round = 0; round < REWEIGHTINGS; round++) {
      double[] last = coefficients;
      coefficients =
          solver(
                  taps + order,
                  (bin, k) ->
                      k < taps
                          ? Complex.ofCis(-k * angles[bin])
                          : Complex.ofCis(-(k - taps + 1) * angles[bin])
                              .multiply(Complex.ofCartesian(-target[bin], -target[bin + bins])),
                  LinearMap.table(
                      2 * bins, i -> weights[i] / denominator(last, taps, i % bins).abs()))
              .mult(new SimpleMatrix(target))
              .getDDRM()
              .data;
    }
    return coefficients;
  }

  /** Poles that have been reflected get the numerator that suits them best. */
  private double[] stabilised(double[] target, int taps, int order) {
    double[] coefficients = rational(target, taps, order);
    ZeroPoleGain poles = poles(coefficients, taps);
    if (poles.poles().stream().anyMatch(pole -> pole.abs() > 1)) {
      System.arraycopy(Iir.reflected(poles).denominator(), 1, coefficients, taps, order);
      SimpleMatrix solver =
          solver(
              taps,
              (bin, k) ->
                  Complex.ofCis(-k * angles[bin]).divide(denominator(coefficients, taps, bin)),
              weights);
      System.arraycopy(
          solver.mult(new SimpleMatrix(target)).getDDRM().data, 0, coefficients, 0, taps);
    }
    return coefficients;
  }

  private Result result(UncertainFilter filter, Estimate target) {
    double[] wanted = target.values();
    double squares = 0;
    for (int bin = 0; bin < angles.length; bin++) {
      ComplexArray got =
          filter.nominal().frequencyResponse(new double[] {angles[bin]}, 1).values(0, 0);
      squares +=
          Math.pow(got.re()[0] - wanted[bin], 2)
              + Math.pow(got.im()[0] - wanted[bin + angles.length], 2);
    }
    return new Result(filter, delay, Math.sqrt(squares / angles.length));
  }
}
