package org.symplot.cli;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.symplot.figure.Figure;
import org.symplot.mark.Colour;
import org.symplot.numeric.table.Table;
import org.symplot.numeric.uncertainty.UncertainSignal;
import org.symplot.numeric.uncertainty.UncertainSpectrum;
import org.symplot.series.SampledSeries;
import org.symplot.symbolic.lti.TransferFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "symplot deconvolve FILE --response FILE [options]",
    description = "Estimate the input of a calibrated sensor from its output, with a band of ±2u.",
    footer =
        "  symplot deconvolve examples/data/ringing.csv --response examples/data/sensor.csv -o input.png")
final class DeconvolveCommand extends RecordingCommand {
  @Option(
      names = "--response",
      required = true,
      paramLabel = "FILE",
      description = "Columns of Hz, amplitude, its u, phase in rad, and its u.")
  String response = "";

  @Option(names = "--noise", paramLabel = "SIGMA", description = NOISE)
  String noise = "0";

  @Option(
      names = "--lowpass",
      paramLabel = "SYSTEM",
      description = "A system that keeps the noise down.")
  String lowPass = "1";

  @Option(names = "--reference", paramLabel = "FILE", description = "A recording to draw beneath.")
  @Nullable String reference;

  @Override
  String name(Table.Column column) {
    return "Estimate of " + column.label();
  }

  @Override
  Figure figure(Inputs inputs) {
    UncertainSpectrum calibration = UncertainSpectrum.of(Table.read(Path.of(response)));
    TransferFunction filter = inputs.system(lowPass, null);
    Figure estimate =
        plot(
            inputs,
            (times, values) ->
                SampledSeries.of(
                    UncertainSignal.of(signal(times, values), inputs.number(noise))
                        .deconvolve(calibration, f -> response(filter, f))));
    if (reference == null) {
      return estimate;
    }
    List<Table.Column> known = tables.columns(reference);
    SampledSeries beneath =
        SampledSeries.of(signal(known.get(0), known.get(1)))
            .label("Reference")
            .colour(new Colour(0x333333))
            .width(1.2);
    return Figure.of(beneath).plus(estimate).yLabel(known.get(1).label());
  }

  private static Complex response(TransferFunction filter, double hertz) {
    return filter.atFrequencies(2 * Math.PI * hertz).get(0);
  }
}
