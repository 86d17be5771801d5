package org.symplot.series.internal.frequency;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.mark.Limits;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.lti.FrequencyResponseData;
import org.symplot.series.internal.control.SystemPath;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.lti.Margins;

/** One path of measured data. It is drawn at its own frequencies, and nowhere else. */
public record MeasuredPath(FrequencyResponseData data, String name) implements FrequencyPath {
  /** Every path, row by row. */
  public static List<FrequencyPath> of(FrequencyResponseData data) {
    int inputs = data.inputs();
    int count = inputs * data.outputs();
    return IntStream.range(0, count)
        .<FrequencyPath>mapToObj(
            k ->
                new MeasuredPath(
                    data.select(k / inputs, k % inputs),
                    count == 1 ? "" : SystemPath.name(k / inputs, k % inputs, inputs)))
        .toList();
  }

  @Override
  public Limits naturalRange() {
    DoubleSummaryStatistics all =
        Arrays.stream(data.frequencies()).filter(w -> w > 0).summaryStatistics();
    if (all.getCount() < 2) {
      throw new InputException(
          "The data has fewer than two positive frequencies, which make no curve. Give more.");
    }
    return new Limits(all.getMin(), all.getMax());
  }

  @Override
  public Sweep sweep(Span span, Chart chart) {
    return sweep(span, Sampling.AUTOMATIC);
  }

  @Override
  public Sweep sweep(Span span, int count) {
    // Unwrapping from the start keeps the phase on one branch whatever the span.
    double[] all = Arrays.stream(data.frequencies()).filter(w -> w >= 0).sorted().toArray();
    ComplexArray values = data.frequencyResponse(all).values(0, 0);
    Sweep whole = Sweep.of(all, values, Sweep.unwrapped(all, values, 0), List.of());
    int from = (int) Arrays.stream(all).filter(w -> w < span.low() * (1 - 1e-12)).count();
    int to = (int) Arrays.stream(all).filter(w -> w <= span.high() * (1 + 1e-12)).count();
    return new Sweep(
        Arrays.copyOfRange(all, from, to),
        Arrays.copyOfRange(whole.gains(), from, to),
        Arrays.copyOfRange(whole.phases(), from, to),
        from < to
            ? List.of()
            : List.of("The data has no frequency in the range, so it is not drawn. Widen it."));
  }

  @Override
  public Margins margins() {
    return Margins.of(data);
  }

  @Override
  public double delay() {
    return 0;
  }
}
