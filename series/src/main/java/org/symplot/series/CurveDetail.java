package org.symplot.series;

import org.symplot.numeric.InputException;
import org.symplot.series.internal.curve.Curve;
import org.symplot.series.internal.curve.CurveSampler;
import org.symplot.series.internal.source.Sampling;

/**
 * How finely a curve is sampled.
 *
 * @param tolerance in pixels, where the count is automatic
 * @param markers whether the samples are drawn as markers, which nothing joins
 */
record CurveDetail(int count, double tolerance, boolean markers) {
  static final CurveDetail AUTOMATIC =
      new CurveDetail(Sampling.AUTOMATIC, CurveSampler.DEFAULT_TOLERANCE, false);

  CurveDetail withCount(int chosen, boolean asMarkers) {
    Sampling.checkCounts(chosen);
    return new CurveDetail(chosen, tolerance, asMarkers);
  }

  CurveDetail withTolerance(double pixels) {
    if (!(pixels >= 0.001 && pixels <= 10)) {
      throw new InputException(
          "The tolerance " + pixels + " is out of range. Give one from 0.001 to 10 pixels.");
    }
    return new CurveDetail(count, pixels, markers);
  }

  boolean isAutomatic() {
    return count == Sampling.AUTOMATIC;
  }

  /**
   * Colours and transforms are applied to the samples, so they need many even on a straight line.
   */
  Curve sample(CurveSampler sampler, Look look) {
    if (!isAutomatic()) {
      return markers ? sampler.points(count) : sampler.uniform(count);
    }
    boolean plain = look.colouring().isEmpty() && look.transforms().isEmpty();
    return (plain ? sampler : sampler.dense()).tolerance(tolerance).adaptive();
  }
}
