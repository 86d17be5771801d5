package org.symplot.cli;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.symplot.figure.Figure;
import org.symplot.numeric.InputException;
import org.symplot.numeric.signal.Signal;
import org.symplot.numeric.signal.Spectrum;
import org.symplot.numeric.signal.Window;
import org.symplot.numeric.uncertainty.UncertainSignal;
import org.symplot.series.SampledSeries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "symplot spectrum FILE... [options]",
    description = "Draw the amplitude spectrum, or the power density, of evenly sampled columns.",
    footer = {
      "  symplot spectrum examples/data/ringing.csv --noise 0.02 -o amplitude.png",
      "  symplot spectrum examples/data/ringing.csv --welch 32 --logy -o density.png"
    })
final class SpectrumCommand extends RecordingCommand {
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
