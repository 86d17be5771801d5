package org.symplot.numeric.uncertainty;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.simple.SimpleMatrix;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.numeric.matrix.internal.Matrices;

/**
 * The response gain / (1 + 2j damping f/resonance − (f/resonance)²), with frequencies in Hz.
 *
 * @param parameters the gain, the damping ratio and the resonance frequency, in that order
 */
public record SecondOrderSensor(Estimate parameters) {
  /** Refuses anything but three parameters with a positive resonance. */
  public SecondOrderSensor {
    if (parameters.size() != 3 || !(parameters.values()[2] > 0)) {
      throw new InputException(
          "A second-order sensor has a gain, a damping and a positive resonance. Give those three, or data that show a resonance.");
    }
  }

  /**
   * Fitted to a measured response. Its reciprocal is linear in three coefficients, which are found
   * by least squares with the uncertainties as weights, if all are positive.
   */
  public static SecondOrderSensor fit(UncertainSpectrum response) {
    double[] f = response.frequencies();
    if (f.length < 2) {
      throw new InputException("One frequency cannot settle three parameters. Give more.");
    }
    double top = Arrays.stream(f).max().orElseThrow();
    Estimate reciprocal = response.reciprocal().parts();
    double[] u = reciprocal.uncertainties();
    boolean weighted =
        IntStream.range(0, u.length)
            .allMatch(i -> u[i] > 0 || (i >= f.length && f[i - f.length] == 0));
    double[] weights = Arrays.stream(u).map(one -> !weighted ? 1 : one > 0 ? 1 / one : 0).toArray();
    SimpleMatrix inverse =
        SimpleMatrix.wrap(
                Matrices.of(
                    u.length,
                    3,
                    (i, k) ->
                        (k == 1) == (i >= f.length)
                            ? weights[i] * (k == 2 ? -1 : 1) * Math.pow(f[i % f.length] / top, k)
                            : 0))
            .pseudoInverse();
    double[][] columns =
        Matrices.rows(Matrices.of(u.length, 3, (i, k) -> inverse.get(k, i) * weights[i]));
    Estimate c =
        reciprocal.withSlopes(
            LinearMap.ofColumns(columns).forward().apply(reciprocal.values()), columns);
    Estimate small = Estimate.of(c.values(), Covariance.of(c.covariance().toMatrix()));
    return new SecondOrderSensor(
        small.propagate(
            m ->
                new double[] {
                  1 / m[0], m[1] / (2 * m[0]) * Math.sqrt(m[0] / m[2]), top * Math.sqrt(m[0] / m[2])
                }));
  }

  /** The analog model, in rad/s. */
  public ZeroPoleGain model() {
    double[] p = parameters.values();
    double w = 2 * Math.PI * p[2];
    return ZeroPoleGain.fromCoefficients(
        new double[] {p[0] * w * w}, new double[] {1, 2 * p[1] * w, w * w}, TimeBase.CONTINUOUS);
  }

  /** The response at frequencies in Hz, to first order in the parameters. */
  public UncertainSpectrum response(double... frequencies) {
    return UncertainSpectrum.of(
        frequencies,
        parameters.propagate(
            p -> {
              BinMap values =
                  BinMap.times(
                      frequencies.length,
                      k -> {
                        double ratio = frequencies[k] / p[2];
                        return Complex.ofCartesian(p[0], 0)
                            .divide(Complex.ofCartesian(1 - ratio * ratio, 2 * p[1] * ratio));
                      });
              return LinearMap.joined(values.a(), values.c());
            }));
  }
}
