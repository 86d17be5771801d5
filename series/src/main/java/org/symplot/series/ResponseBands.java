package org.symplot.series;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.LineMark;
import org.symplot.numeric.InputException;
import org.symplot.numeric.uncertainty.Tolerances;
import org.symplot.series.internal.control.SystemSource;

/**
 * One curve of a time response as a function of parameters. From rest, its derivative is the
 * response of the system's derivative to the same input.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ResponseBands(
    SystemSource<ResponseSet> source, Map<String, Double> figure, int curve, double[] times)
    implements Tolerances.Model {
  /** The band of each curve of a layer, whose slots count from a first curve. */
  static Layer of(
      SystemSource<ResponseSet> source, View view, Layer drawn, Tolerances tolerances, int first) {
    Map<Integer, LineMark> curves = new TreeMap<>();
    Bands.lines(drawn)
        .forEach(line -> curves.putIfAbsent(first + line.style().slot().orElse(0), line));
    return curves.entrySet().stream()
        .map(
            curve ->
                Bands.along(
                    curve.getValue(),
                    false,
                    tolerances,
                    t -> new ResponseBands(source, view.parameters(), curve.getKey(), t),
                    y -> y))
        .reduce(Layer.of(), Layer::plus);
  }

  @Override
  public double[] at(Map<String, Double> values) {
    return source.at(Bands.joined(figure, values)).responses().get(curve).numeric(times);
  }

  @Override
  public Optional<double[]> slopes(Map<String, Double> values, String name) {
    if (source.system().realization().isPresent() || source.isFurther(name)) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new ResponseBands(
                  source.on(Bands.derivative(source.system(), name)), figure, curve, times)
              .at(values));
    } catch (InputException beyondLimits) {
      return Optional.empty();
    }
  }
}
