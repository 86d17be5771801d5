package org.symplot.series;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.uncertainty.Tolerances;
import org.symplot.series.internal.control.SystemPath;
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
      return new ModelPath(new SystemPath(system, "")).phases(frequencies);
    }
    ComplexArray g = system.atFrequencies(frequencies);
    return IntStream.range(0, frequencies.length)
        .mapToDouble(i -> Sweep.decibels(Math.hypot(g.re()[i], g.im()[i])))
        .toArray();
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
            .mapToObj(
                i ->
                    Complex.ofCartesian(slope.re()[i], slope.im()[i])
                        .divide(Complex.ofCartesian(g.re()[i], g.im()[i])))
            .mapToDouble(
                log ->
                    phase ? Math.toDegrees(log.getImaginary()) : 20 / Math.log(10) * log.getReal())
            .toArray());
  }
}
