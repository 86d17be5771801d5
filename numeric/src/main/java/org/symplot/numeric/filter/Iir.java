package org.symplot.numeric.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.ZeroPoleGain;

/**
 * Recursive filters from {@link Prototypes}. Every step works on zeros and poles, so narrow filters
 * of high order stay accurate.
 */
public final class Iir {
  private Iir() {}

  /** A low-pass prototype moved to a band in rad/s: lp2lp, lp2hp, lp2bp or lp2bs. */
  public static ZeroPoleGain analog(ZeroPoleGain prototype, Band band) {
    int excess = prototype.poles().size() - prototype.zeros().size();
    if (prototype.timeBase().isDiscrete()
        || excess < 0
        || prototype.delay() != 0
        || !prototype.isReal()) {
      throw new InputException(
          "The prototype is not a proper real analog filter. Give one of Prototypes.");
    }
    boolean inverted = band.kind() == Band.Kind.HIGH_PASS || band.kind() == Band.Kind.BAND_STOP;
    boolean doubled = band.high() > band.low();
    double width = doubled ? band.high() - band.low() : band.low();
    UnaryOperator<Complex> scaled =
        root -> (inverted ? Complex.ONE.divide(root) : root).multiply(width);
    List<Complex> zeros = new ArrayList<>(prototype.zeros().stream().map(scaled).toList());
    List<Complex> poles = prototype.poles().stream().map(scaled).toList();
    zeros.addAll(Collections.nCopies(inverted ? excess : 0, Complex.ZERO));
    double gain = inverted ? prototype.dcGain() : prototype.gain() * Math.pow(width, excess);
    if (doubled) {
      zeros = split(zeros, band.centre());
      zeros.addAll(Collections.nCopies(inverted ? 0 : excess, Complex.ZERO));
      poles = split(poles, band.centre());
    }
    return ZeroPoleGain.of(zeros, poles, representable(gain));
  }

  private static double representable(double gain) {
    if (!(Math.abs(gain) > 1e-300 && Math.abs(gain) < 1e300)) {
      throw new InputException(
          "The filter's gain is beyond the range of a double. Give a lower order.");
    }
    return gain;
  }

  /**
   * The two roots of s² − root s + centre², the smaller from the larger so that nothing cancels.
   */
  private static List<Complex> split(List<Complex> roots, double centre) {
    List<Complex> both = new ArrayList<>();
    for (Complex root : roots) {
      Complex half = root.divide(2 * centre);
      Complex offset = half.multiply(half).subtract(1).sqrt();
      Complex larger =
          half.add(offset).abs() >= half.subtract(offset).abs()
              ? half.add(offset)
              : half.subtract(offset);
      boolean pair = root.getImaginary() == 0 && larger.getImaginary() != 0;
      both.add(larger.multiply(centre));
      both.add((pair ? larger.conj() : Complex.ONE.divide(larger)).multiply(centre));
    }
    return both;
  }

  /** The digital filter whose edges lie at those of a band in Hz, at a sampling rate. */
  public static ZeroPoleGain digital(ZeroPoleGain prototype, Band band, double rate) {
    return mapped(analog(prototype, band.warped(rate)), 1, rate);
  }

  /** The bilinear transform s = 2 rate (z − 1)/(z + 1), without prewarping. */
  public static ZeroPoleGain bilinear(ZeroPoleGain analog, double rate) {
    return mapped(analog, 2 * rate, rate);
  }

  static ZeroPoleGain mapped(ZeroPoleGain analog, double scale, double rate) {
    if (analog.timeBase().isDiscrete()
        || analog.delay() != 0
        || analog.zeros().size() > analog.poles().size()) {
      throw new InputException(
          "The filter is not analog, proper and free of delay. Discretise it as a system.");
    }
    UnaryOperator<Complex> image = root -> root.add(scale).divide(root.subtractFrom(scale));
    List<Complex> zeros = new ArrayList<>(analog.zeros().stream().map(image).toList());
    Complex gain = Complex.ofCartesian(analog.gain(), 0);
    for (int k = 0; k < analog.poles().size(); k++) {
      Complex above = k < zeros.size() ? analog.zeros().get(k).subtractFrom(scale) : Complex.ONE;
      gain = gain.multiply(above.divide(analog.poles().get(k).subtractFrom(scale)));
    }
    zeros.addAll(
        Collections.nCopies(analog.poles().size() - zeros.size(), Complex.ofCartesian(-1, 0)));
    return ZeroPoleGain.of(
        zeros,
        analog.poles().stream().map(image).toList(),
        representable(gain.getReal()),
        TimeBase.sampled(1 / rate));
  }

  /** With each unstable pole mirrored in the boundary, which leaves the magnitude as it is. */
  public static ZeroPoleGain reflected(ZeroPoleGain filter) {
    boolean discrete = filter.timeBase().isDiscrete();
    double gain = filter.gain();
    List<Complex> poles = new ArrayList<>();
    for (Complex pole : filter.poles()) {
      boolean unstable = discrete ? pole.abs() > 1 : pole.getReal() > 0;
      poles.add(!unstable ? pole : discrete ? pole.divide(pole.norm()) : pole.conj().negate());
      // The sign keeps the gain at rest too.
      double sign = pole.getImaginary() == 0 && pole.getReal() > 0 ? -1 : 1;
      gain *= !unstable ? 1 : discrete ? sign / pole.abs() : sign;
    }
    ZeroPoleGain stable = ZeroPoleGain.of(filter.zeros(), poles, gain, filter.timeBase());
    return filter.delay() == 0 ? stable : stable.delayed(filter.delay());
  }

  /**
   * Minus the slope of the phase at frequencies in rad/s: in seconds, or samples without a rate.
   */
  public static double[] groupDelay(ZeroPoleGain filter, double... frequencies) {
    return Arrays.stream(frequencies)
        .map(
            w ->
                filter.delay()
                    + turning(filter.poles(), w, filter.timeBase())
                    - turning(filter.zeros(), w, filter.timeBase()))
        .toArray();
  }

  private static double turning(List<Complex> roots, double w, TimeBase timeBase) {
    double interval = timeBase.samplingTime().orElse(1);
    Complex point = timeBase.isDiscrete() ? Complex.ofCis(w * interval) : Complex.ofCartesian(0, w);
    double sum = 0;
    for (Complex root : roots) {
      // A root on the boundary only makes the phase jump.
      double inside = timeBase.isDiscrete() ? (1 - root.norm()) / 2 : -root.getReal();
      boolean on = Math.abs(inside) <= (timeBase.isDiscrete() ? 4e-16 : 0);
      sum += (timeBase.isDiscrete() ? 0.5 : 0) + (on ? 0 : inside / point.subtract(root).norm());
    }
    return interval * sum;
  }
}
