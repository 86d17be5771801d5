package org.symplot.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.symplot.figure.Figure;
import org.symplot.mark.Colour;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.signal.Signal;
import org.symplot.numeric.signal.Spectrum;
import org.symplot.numeric.signal.Window;
import org.symplot.numeric.table.Table;
import org.symplot.numeric.uncertainty.UncertainSignal;
import org.symplot.numeric.uncertainty.UncertainSpectrum;
import org.symplot.series.SampledSeries;
import org.symplot.symbolic.lti.TransferFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands that draw data files. */
abstract class DataCommand extends PlotCommand {
  private static final String NOISE = "The standard deviation of white noise, for a band of ±2u.";

  @Mixin TableOptions tables = new TableOptions();

  @Override
  final Inputs.Words words() {
    return Inputs.Words.FILES;
  }

  @Override
  final void report(Terminal terminal) {
    terminal.warn(tables.warnings());
  }

  /** A series for each later column of each file, from the first column and that one. */
  final Figure plot(Inputs inputs, BiFunction<Table.Column, Table.Column, SampledSeries> make) {
    Inputs.refuseUnless(samples == null, "-n", "a data file");
    List<String> files = inputs.formulas(MOST_FORMULAS);
    List<String> names = new ArrayList<>();
    List<SampledSeries> all = new ArrayList<>();
    for (String file : files) {
      List<Table.Column> columns = tables.columns(file);
      for (Table.Column column : columns.subList(1, columns.size())) {
        names.add(
            files.size() > 1 ? Path.of(file).getFileName() + ": " + column.label() : name(column));
        all.add(make.apply(columns.get(0), column));
      }
    }
    List<SampledSeries> styled = styled(names, all::get);
    // A heading is no formula, even if it reads as one.
    return Figure.of(
        IntStream.range(0, names.size())
            .mapToObj(k -> k < labels.size() ? styled.get(k) : styled.get(k).label(names.get(k)))
            .toList());
  }

  /** What the legend calls the series of a column, when there is one file. */
  String name(Table.Column column) {
    return column.label();
  }

  private static Signal signal(Table.Column times, Table.Column values) {
    return Signal.of(times.seconds(), values.values());
  }

  @Command(
      customSynopsis = "symplot data FILE... [options]",
      description = "Draw the columns of data files against their first.",
      footerHeading = "%nExamples:%n",
      footer = "  symplot data examples/data/ringing.csv -o ringing.png")
  static final class Data extends DataCommand {
    @Override
    Figure figure(Inputs inputs) {
      return plot(inputs, SampledSeries::of);
    }
  }

  @Command(
      customSynopsis = "symplot spectrum FILE... [options]",
      description = "Draw the amplitude spectrum, or the power density, of evenly sampled columns.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  symplot spectrum examples/data/ringing.csv --noise 0.02 -o amplitude.png",
        "  symplot spectrum examples/data/ringing.csv --welch 32 --logy -o density.png"
      })
  static final class Spectra extends DataCommand {
    private static final Map<String, Window> WINDOWS =
        Map.of(
            "none",
            Window.RECTANGULAR,
            "hann",
            Window.HANN,
            "hamming",
            Window.HAMMING,
            "blackman",
            Window.BLACKMAN,
            "flattop",
            Window.FLAT_TOP,
            "bartlett",
            Window.BARTLETT);

    @Option(
        names = "--window",
        paramLabel = "NAME",
        description =
            "none (the default), hann (that of --welch), hamming, blackman, flattop or bartlett.")
    @Nullable String window;

    @Option(
        names = "--welch",
        paramLabel = "N",
        description = "Power density, from segments of N samples.")
    @Nullable Integer segment;

    @Option(names = "--noise", paramLabel = "SIGMA", description = NOISE)
    @Nullable String noise;

    @Override
    Figure figure(Inputs inputs) {
      Inputs.refuseUnless(noise == null || segment == null, "--noise", "--welch");
      Window taper =
          WINDOWS.get(
              Objects.requireNonNullElse(window, segment == null ? "none" : "hann")
                  .toLowerCase(Locale.ROOT));
      if (taper == null) {
        throw new InputException(
            "No window is named '"
                + window
                + "'. Give one of "
                + new TreeSet<>(WINDOWS.keySet())
                + ".");
      }
      return plot(inputs, (times, values) -> spectrum(signal(times, values), taper, inputs))
          .yLabel(segment == null ? "Amplitude" : "Power per Hz");
    }

    private SampledSeries spectrum(Signal signal, Window taper, Inputs inputs) {
      if (noise == null) {
        return SampledSeries.of(
            segment == null
                ? Spectrum.amplitude(signal, taper)
                : Spectrum.welch(signal, taper, segment, segment / 2));
      }

      return SampledSeries.of(
          UncertainSignal.of(signal, inputs.number(noise)).amplitudeSpectrum(taper));
    }
  }

  @Command(
      customSynopsis = "symplot deconvolve FILE --response FILE [options]",
      description =
          "Estimate the input of a calibrated sensor from its output, with a band of ±2u.",
      footerHeading = "%nExamples:%n",
      footer =
          "  symplot deconvolve examples/data/ringing.csv --response examples/data/sensor.csv -o input.png")
  static final class Deconvolve extends DataCommand {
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

    @Option(
        names = "--reference",
        paramLabel = "FILE",
        description = "A recording to draw beneath.")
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
      double w = 2 * Math.PI * hertz;
      TimeBase timeBase = filter.timeBase();
      return filter.at(
          timeBase.isDiscrete()
              ? Complex.ofCis(w * timeBase.samplingTime().orElse(1))
              : Complex.ofCartesian(0, w));
    }
  }
}
