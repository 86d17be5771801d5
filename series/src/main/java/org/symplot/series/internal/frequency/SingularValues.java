package org.symplot.series.internal.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.lti.FrequencyResponseData;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.series.internal.control.SystemPath;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.lti.Resonance;
import org.symplot.symbolic.lti.TransferFunction;

/** The singular values of a system over frequency, as sweeps without a phase, the largest first. */
@FunctionalInterface
public interface SingularValues {
  /** At this many evenly spaced frequencies, or at as many as the curves need. */
  List<Sweep> sweeps(Span span, int count);

  /** At the data's own frequencies. */
  static SingularValues of(FrequencyResponseData data) {
    return (span, count) -> {
      double[] w =
          Arrays.stream(data.frequencies())
              .filter(f -> f >= span.low() * (1 - 1e-12) && f <= span.high() * (1 + 1e-12))
              .sorted()
              .toArray();
      return w.length == 0
          ? List.of()
          : curves(w, data.frequencyResponse(w).singularValues(), List.of());
    };
  }

  static SingularValues of(TransferFunction system) {
    return (span, count) -> {
      List<TransferFunction> paths =
          SystemPath.of(system).stream().map(SystemPath::system).toList();
      if (count != Sampling.AUTOMATIC) {
        double[] w = span.grid(count);
        return curves(w, at(paths, system.inputs(), w), List.of());
      }
      List<Resonance> resonances = new ArrayList<>(notches(system));
      paths.forEach(path -> resonances.addAll(path.resonances(span.high())));
      FrequencyGrid grid = new FrequencyGrid(span, resonances);
      double[] w = grid.refined(some -> change(at(paths, system.inputs(), some)));
      double[][] sizes = at(paths, system.inputs(), w);
      for (double[] row : sizes) {
        Arrays.setAll(row, i -> grid.isBreak(w[i]) ? Double.NaN : row[i]);
      }
      return curves(w, sizes, grid.warnings());
    };
  }

  /** Transmission zeros make notches that no single path has. */
  private static List<Resonance> notches(TransferFunction system) {
    TimeBase timeBase = system.timeBase();
    try {
      return system.zeros().stream()
          .map(z -> timeBase.isDiscrete() ? z.log().divide(timeBase.samplingTime().orElse(1)) : z)
          .filter(Complex::isFinite)
          .map(s -> new Resonance(Math.abs(s.getImaginary()), Math.abs(s.getReal())))
          .toList();
    } catch (InputException endless) {
      return List.of();
    }
  }

  private static FrequencyGrid.Change change(double[][] sizes) {
    return (from, to) ->
        Arrays.stream(sizes)
            .mapToDouble(row -> Math.abs(Math.log(row[to] / row[from])))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
  }

  /** NaN where a path is not finite, and 0 where a value is lost in the rounding of the largest. */
  private static double[][] at(List<TransferFunction> paths, int inputs, double[] w) {
    ComplexArray[][] entries = new ComplexArray[paths.size() / inputs][inputs];
    boolean[] undefined = new boolean[w.length];
    for (int k = 0; k < paths.size(); k++) {
      ComplexArray entry = paths.get(k).atFrequencies(w);
      for (int i = 0; i < w.length; i++) {
        if (!Double.isFinite(entry.re()[i] + entry.im()[i])) {
          undefined[i] = true;
          entry.re()[i] = 0;
          entry.im()[i] = 0;
        }
      }
      entries[k / inputs][k % inputs] = entry;
    }
    double[][] sizes = FrequencyResponseData.of(w, entries, TimeBase.CONTINUOUS).singularValues();
    for (double[] row : sizes) {
      Arrays.setAll(
          row, i -> undefined[i] ? Double.NaN : row[i] < 1e-13 * sizes[0][i] ? 0 : row[i]);
    }
    return sizes;
  }

  private static List<Sweep> curves(double[] w, double[][] sizes, List<String> warnings) {
    return Arrays.stream(sizes)
        .map(row -> new Sweep(w, row, new double[w.length], warnings))
        .toList();
  }
}
