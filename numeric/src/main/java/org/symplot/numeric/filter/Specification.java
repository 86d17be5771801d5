package org.symplot.numeric.filter;

import org.hipparchus.util.FastMath;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.ZeroPoleGain;

/**
 * What a filter must do, from which its least order follows. The passband is met exactly, and the
 * stopband has whatever is to spare.
 *
 * @param pass the edges of the passband
 * @param stop those of the stopband, as a band of the same kind
 * @param ripple the greatest loss in the passband, in dB
 * @param attenuation the least loss in the stopband, in dB
 */
public record Specification(Band pass, Band stop, double ripple, double attenuation) {
  /** The families whose order has a formula. */
  public enum Family {
    /** Without ripple, and of the highest order. */
    BUTTERWORTH,
    /** With a ripple in the passband. */
    CHEBYSHEV1,
    /** With a ripple in the stopband. */
    CHEBYSHEV2,
    /** With ripples in both bands, and of the lowest order. */
    ELLIPTIC
  }

  /** Refuses a stopband that is not clear of the passband. */
  public Specification {
    boolean inner = pass.kind() == Band.Kind.BAND_PASS;
    if (pass.kind() != stop.kind()
        || !(selectivity(pass, stop) > 1)
        || (inner && !(stop.low() < pass.low() && stop.high() > pass.high()))
        || Prototypes.epsilon(attenuation) <= Prototypes.epsilon(ripple)) {
      throw new InputException(
          "The stopband is not beyond the passband, or is not the more attenuated. Give bands of one kind with a gap between them.");
    }
  }

  private static double selectivity(Band pass, Band stop) {
    return Math.min(pass.inPrototype(stop.low()), pass.inPrototype(stop.high()));
  }

  /** A band-stop filter is steepest when its passband is widened to be centred on its stopband. */
  private Band edges() {
    double square = stop.low() * stop.high();
    return pass.kind() == Band.Kind.BAND_STOP
        ? Band.stop(
            Math.max(pass.low(), square / pass.high()), Math.min(pass.high(), square / pass.low()))
        : pass;
  }

  private double discrimination() {
    return Prototypes.epsilon(attenuation) / Prototypes.epsilon(ripple);
  }

  /** The least order of an analog filter's prototype. */
  public int order(Family family) {
    double k = selectivity(edges(), stop);
    double d = discrimination();
    double exact =
        switch (family) {
          case BUTTERWORTH -> Math.log(d) / Math.log(k);
          case CHEBYSHEV1, CHEBYSHEV2 -> FastMath.acosh(d) / FastMath.acosh(k);
          case ELLIPTIC -> periods(d) / periods(k);
        };
    return (int) Math.max(1, Math.ceil(exact - 1e-10));
  }

  private static double periods(double ratio) {
    double m = 1 / (ratio * ratio);
    return Prototypes.quarterPeriod(m) / Prototypes.quarterPeriod(1 - m);
  }

  /** The least order of a digital filter's prototype, for edges in Hz. */
  public int order(Family family, double rate) {
    return warped(rate).order(family);
  }

  private Specification warped(double rate) {
    return new Specification(pass.warped(rate), stop.warped(rate), ripple, attenuation);
  }

  /** The analog filter of least order, for edges in rad/s. */
  public ZeroPoleGain analog(Family family) {
    int order = order(family);
    ZeroPoleGain prototype =
        switch (family) {
          case BUTTERWORTH ->
              Iir.analog(
                  Prototypes.butterworth(order),
                  Band.lowPass(Math.pow(Prototypes.epsilon(ripple), -1.0 / order)));
          case CHEBYSHEV1 -> Prototypes.chebyshev1(order, ripple);
          case CHEBYSHEV2 ->
              Iir.analog(
                  Prototypes.chebyshev2(order, attenuation),
                  Band.lowPass(Math.cosh(FastMath.acosh(discrimination()) / order)));
          case ELLIPTIC -> Prototypes.elliptic(order, ripple, attenuation);
        };
    return Iir.analog(prototype, edges());
  }

  /** The digital filter of least order, for edges in Hz. */
  public ZeroPoleGain digital(Family family, double rate) {
    return Iir.mapped(warped(rate).analog(family), 1, rate);
  }
}
