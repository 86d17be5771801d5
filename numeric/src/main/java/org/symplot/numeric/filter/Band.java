package org.symplot.numeric.filter;

import org.symplot.numeric.InputException;

/**
 * The frequencies that a filter passes: in rad/s for an analog one, and in Hz for a digital one.
 *
 * @param high the same as low, unless there are two edges
 */
public record Band(Kind kind, double low, double high) {
  /** What lies between or beyond the edges. */
  public enum Kind {
    /** Frequencies below the one edge pass. */
    LOW_PASS,
    /** Frequencies above the one edge pass. */
    HIGH_PASS,
    /** Frequencies between the two edges pass. */
    BAND_PASS,
    /** Frequencies outside the two edges pass. */
    BAND_STOP
  }

  /** Refuses edges that are not positive and in order. */
  public Band {
    boolean two = kind == Kind.BAND_PASS || kind == Kind.BAND_STOP;
    if (!(low > 0 && Double.isFinite(high) && (two ? high > low : high == low))) {
      throw new InputException(
          "The cutoff "
              + low
              + (high == low ? "" : ".." + high)
              + " does not suit the band. Give "
              + (two ? "two positive frequencies, the lower first." : "one positive frequency."));
    }
  }

  /** Up to a frequency. */
  public static Band lowPass(double cutoff) {
    return new Band(Kind.LOW_PASS, cutoff, cutoff);
  }

  /** From a frequency. */
  public static Band highPass(double cutoff) {
    return new Band(Kind.HIGH_PASS, cutoff, cutoff);
  }

  /** Between two frequencies. */
  public static Band pass(double low, double high) {
    return new Band(Kind.BAND_PASS, low, high);
  }

  /** Outside two frequencies. */
  public static Band stop(double low, double high) {
    return new Band(Kind.BAND_STOP, low, high);
  }

  /** In cycles per sample. */
  Band perSample(double rate) {
    if (!(high < rate / 2 && Double.isFinite(rate))) {
      throw new InputException(
          ("The cutoff " + high + " Hz is not below the Nyquist frequency, " + rate / 2 + " Hz. ")
              + "Give a lower cutoff or a higher sampling rate.");
    }
    return new Band(kind, low / rate, high / rate);
  }

  /** The analog edges that s = (z − 1)/(z + 1) takes to these. */
  Band warped(double rate) {
    Band cycles = perSample(rate);
    return new Band(kind, Math.tan(Math.PI * cycles.low), Math.tan(Math.PI * cycles.high));
  }

  double centre() {
    return Math.sqrt(low) * Math.sqrt(high);
  }

  /** The frequency of a low-pass prototype that a frequency of this band corresponds to. */
  double inPrototype(double w) {
    double ratio = high == low ? w / low : Math.abs(w - low * high / w) / (high - low);
    return kind == Kind.LOW_PASS || kind == Kind.BAND_PASS ? ratio : 1 / ratio;
  }
}
