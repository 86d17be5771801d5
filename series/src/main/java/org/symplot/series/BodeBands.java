package org.symplot.series;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.uncertainty.Tolerances;
import org.symplot.series.internal.frequency.ModelPath;
import org.symplot.series.internal.frequency.Sweep;
import org.symplot.symbolic.lti.TransferFunction;

/** The decibels or degrees of one path at frequencies in rad/s, as a function of parameters. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record BodeBands(
    TransferFunction path, Map<String, Double> figure, boolean phase, double[] frequencies)
    implements Tolerances.Model {
  private TransferFunction with(TransferFunction system, Map<String, Double> values) {
    return system.with(Bands.joined(figure, values));
  }

  @Override
  public double[] at(Map<String, Double> values) {
    TransferFunction system = with(path, values);
    if (phase) {
      return ModelPath.phases(system, frequencies);
    }
    return Arrays.stream(system.atFrequencies(frequencies).abs()).map(Sweep::decibels).toArray();
  }

  @Override
  public Optional<double[]> slopes(Map<String, Double> values, String name) {
    ComplexArray g = with(path, values).atFrequencies(frequencies);
    ComplexArray slope;
    try {
      slope = with(Bands.derivative(path, name), values).atFrequencies(frequencies);
    } catch (InputException beyondLimits) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.range(0, frequencies.length)
            .mapToObj(i -> slope.get(i).divide(g.get(i)))
            .mapToDouble(
                log ->
                    phase ? Math.toDegrees(log.getImaginary()) : 20 / Math.log(10) * log.getReal())
            .toArray());
  }
}
