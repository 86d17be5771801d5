package org.symplot.series.internal.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.symplot.mark.Limits;
import org.symplot.series.internal.source.Sampling;

/**
 * A sampled curve. Its arrays belong to the caller.
 *
 * @param variable the value of the variable at each point, never decreasing
 * @param values a column for each output; the line is broken at a point that is not finite
 * @param limits for each output, limits to show if poles make the extent of its values useless
 */
@SuppressWarnings("ArrayRecordComponent") // Made and used once, never compared.
public record Curve(
    double[] variable,
    double[][] values,
    List<Break> breaks,
    List<Optional<Limits>> limits,
    List<String> warnings) {
  /** Limits for an axis that shows all outputs of these curves, if any of them has poles. */
  public static Optional<Limits> commonLimits(Curve... curves) {
    boolean poles = false;
    DoubleStream.Builder shown = DoubleStream.builder();
    for (Curve curve : curves) {
      for (int k = 0; k < curve.values.length; k++) {
        Optional<Limits> own = curve.limits.get(k);
        poles |= own.isPresent();
        own.map(ends -> DoubleStream.of(ends.low(), ends.high()))
            .orElse(Arrays.stream(curve.values[k]))
            .forEach(shown);
      }
    }
    return poles ? Sampling.extent(shown.build().toArray()) : Optional.empty();
  }

  /** With other warnings in place of these. */
  public Curve withWarnings(List<String> others) {
    return new Curve(variable, values, breaks, limits, others);
  }
}
