package org.symplot.series;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.numeric.lti.FrequencyResponseData;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.series.internal.control.SystemSource;
import org.symplot.series.internal.frequency.FrequencyPath;
import org.symplot.series.internal.frequency.MeasuredPath;
import org.symplot.series.internal.frequency.ModelPath;
import org.symplot.series.internal.frequency.SingularValues;
import org.symplot.symbolic.lti.TransferFunction;

/** What a frequency plot draws: a formula with parameters, or measured data. */
record FrequencySource(
    Function<Map<String, Double>, Response> response,
    Set<String> parameters,
    Label label,
    TimeBase timeBase,
    int outputs,
    int inputs,
    Optional<TransferFunction> system) {
  /** The paths row by row, and the way to the singular values. */
  record Response(List<FrequencyPath> paths, SingularValues singularValues) {}

  static FrequencySource of(TransferFunction system) {
    SystemSource<Response> source =
        new SystemSource<>(
            system, whole -> new Response(ModelPath.of(whole), SingularValues.of(whole)));
    return new FrequencySource(
        source::at,
        source.parameters(),
        source.label(),
        system.timeBase(),
        system.outputs(),
        system.inputs(),
        Optional.of(system));
  }

  static FrequencySource of(FrequencyResponseData data) {
    Response response = new Response(MeasuredPath.of(data), SingularValues.of(data));
    return new FrequencySource(
        values -> response,
        Set.of(),
        Label.NONE,
        data.timeBase(),
        data.outputs(),
        data.inputs(),
        Optional.empty());
  }

  List<FrequencyPath> paths(Map<String, Double> values) {
    return response.apply(values).paths;
  }

  /** The span of every path's natural range, in rad/s. */
  Limits naturalRange(Map<String, Double> values) {
    return paths(values).stream()
        .map(FrequencyPath::naturalRange)
        .reduce((a, b) -> new Limits(Math.min(a.low(), b.low()), Math.max(a.high(), b.high())))
        .orElseThrow();
  }

  /** Infinite in continuous time. */
  double nyquistFrequency() {
    return ModelPath.nyquistFrequency(timeBase);
  }
}
