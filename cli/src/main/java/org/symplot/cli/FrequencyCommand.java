package org.symplot.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.symplot.figure.Figure;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.FrequencyResponseData;
import org.symplot.numeric.table.Table;
import org.symplot.series.BodeSeries;
import org.symplot.series.FrequencySeries;
import org.symplot.series.MagnitudeCircles;
import org.symplot.series.NicholsGrid;
import org.symplot.series.NicholsSeries;
import org.symplot.series.NyquistSeries;
import org.symplot.series.Range;
import org.symplot.series.SingularValueSeries;
import org.symplot.symbolic.lti.TransferFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands that draw frequency responses. */
abstract class FrequencyCommand extends PlotCommand {
  private static final String LINEAR = "A linear frequency axis, which may start at 0.";
  private static final String RATIO = "Gains as ratios on a logarithmic axis, in place of dB.";
  private static final String ARROWS = "The number of arrowheads.";

  @Mixin SystemOptions options = new SystemOptions();

  @Option(names = "--hz", description = "Frequencies in Hz. A range f=LOW..HIGH implies it.")
  boolean hertz;

  @Mixin TableOptions tables = new TableOptions();

  @Option(
      names = "--form",
      paramLabel = "FORM",
      description =
          "For a file: real_imaginary, amplitude_radians, amplitude_degrees or decibels_degrees.")
  Table.@Nullable Form form;

  /** A figure with a series for each system, at the frequencies that were asked for. */
  final <S extends FrequencySeries<S>> Figure plot(
      Inputs inputs,
      String symbol,
      Function<TransferFunction, S> ofSystem,
      Function<FrequencyResponseData, S> ofData,
      UnaryOperator<S> adjust) {
    Optional<Range> range =
        inputs.ranges(0, 1, "it as w=0.1..100").stream().findFirst().map(this::inShownUnit);
    boolean inHertz = hertz || range.filter(r -> r.variable().equals("f")).isPresent();
    List<String> texts = inputs.formulas(MOST_FORMULAS);
    Map<String, TransferFunction> systems = new HashMap<>();
    texts.stream()
        .filter(text -> !TableOptions.isFile(text))
        .forEach(text -> systems.put(text, options.read(inputs, text)));
    List<S> all =
        styled(
            texts,
            k -> {
              TransferFunction system = systems.get(texts.get(k));
              S series =
                  system == null ? ofData.apply(measured(texts.get(k))) : ofSystem.apply(system);
              series = sampled(adjust.apply(series), S::samples);
              series = range.isPresent() ? series.over(range.get()) : series;
              return inHertz ? series.hertz() : series;
            });
    TransferFunction first = systems.get(texts.get(0));
    return all.size() > 1 || first == null
        ? figureOf(all, inputs)
        : headed(
            figureOf(List.of(all.get(0).label("")), inputs),
            typeset(symbol + "(" + first.timeBase().variable() + ") = ", texts.get(0)));
  }

  @Override
  final void report(Terminal terminal) {
    terminal.warn(tables.warnings());
  }

  private FrequencyResponseData measured(String file) {
    Table table = tables.read(file);
    Table.Form held =
        Optional.ofNullable(form)
            .or(table::form)
            .orElseThrow(
                () ->
                    new InputException(
                        "The headings of "
                            + file
                            + " do not tell what follows the frequency. Say it with --form."));
    if (tables.columns.isEmpty()) {
      return table.frequencyResponse(held);
    }
    if (tables.columns.size() != 2) {
      throw new InputException(
          "A response has two columns after the frequency. Give those two in --columns.");
    }
    return table.frequencyResponse(
        table.column(tables.columns.get(0)), table.column(tables.columns.get(1)), held);
  }

  private Range inShownUnit(Range range) {
    if (!Set.of("w", "omega", "ω", "f").contains(range.variable())) {
      throw new InputException(
          ("The range " + range + " is not one of frequency. ")
              + "Write it as w=0.1..100 in rad/s, or as f=0.1..100 in Hz.");
    }
    return hertz && !range.variable().equals("f")
        ? Range.of("f", range.low() / (2 * Math.PI), range.high() / (2 * Math.PI))
        : range;
  }

  /** A series with an option, if that was asked for. */
  static <S> S when(boolean wanted, S series, UnaryOperator<S> option) {
    return wanted ? option.apply(series) : series;
  }

  @Command(
      customSynopsis = "symplot bode SYSTEM... [w=LOW..HIGH] [options]",
      description = "Draw magnitude and phase against frequency.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  symplot bode \"2 exp(-0.2s)/(s(s+1)(s+2))\" --margins -o loop.png",
        "  symplot bode \"(s+10)/(s^2+0.4s+4)\" f=0.01..100 --asymptotes -o sketch.png"
      })
  static final class Bode extends FrequencyCommand {
    @Option(names = "--magnitude", description = "The magnitude alone.")
    boolean magnitude;

    @Option(names = "--phase", description = "The phase alone.")
    boolean phase;

    @Option(names = "--margins", description = "Mark the gain and phase margins.")
    boolean margins;

    @Option(names = "--asymptotes", description = "Add the straight-line approximations.")
    boolean asymptotes;

    @Option(names = "--radians", description = "The phase in radians.")
    boolean radians;

    @Option(names = "--wrap", description = "Keep the phase from -180 to 180 degrees.")
    boolean wrap;

    @Option(names = "--ratio", description = RATIO)
    boolean ratio;

    @Option(names = "--linear", description = LINEAR)
    boolean linear;

    @Option(names = "--grid", description = SystemOptions.GRID)
    boolean grid;

    @Override
    Figure figure(Inputs inputs) {
      return plot(
          inputs,
          "G",
          BodeSeries::of,
          BodeSeries::of,
          (BodeSeries plain) -> {
            BodeSeries bode = plain;
            bode = when(magnitude && !phase, bode, BodeSeries::magnitude);
            bode = when(phase && !magnitude, bode, BodeSeries::phase);
            bode = when(margins, bode, BodeSeries::margins);
            bode = when(asymptotes, bode, BodeSeries::asymptotes);
            bode = when(radians, bode, BodeSeries::radians);
            bode = when(wrap, bode, BodeSeries::wrapped);
            bode = when(ratio, bode, BodeSeries::ratio);
            bode = when(linear, bode, BodeSeries::linearFrequency);
            return when(grid, bode, BodeSeries::separatePanels);
          });
    }
  }

  @Command(
      customSynopsis = "symplot sigma SYSTEM... [w=LOW..HIGH] [options]",
      description = "Draw the singular values of systems against frequency.",
      footerHeading = "%nExamples:%n",
      footer = "  symplot sigma \"[[1/(s+1), 2/(s+3)], [1/(s+1), 1/(s+1)]]\" -o gains.png")
  static final class Sigma extends FrequencyCommand {
    @Option(names = "--ratio", description = RATIO)
    boolean ratio;

    @Option(names = "--linear", description = LINEAR)
    boolean linear;

    @Override
    Figure figure(Inputs inputs) {
      return plot(
          inputs,
          "G",
          SingularValueSeries::of,
          SingularValueSeries::of,
          (SingularValueSeries plain) ->
              when(
                  linear,
                  when(ratio, plain, SingularValueSeries::ratio),
                  SingularValueSeries::linearFrequency));
    }
  }

  @Command(
      customSynopsis = "symplot nyquist SYSTEM... [w=LOW..HIGH] [options]",
      description = "Draw the Nyquist curves of open loops, and judge their closed loops.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  symplot nyquist \"10/(s(s+1)(s+2))\" -o unstable.png",
        "  symplot nyquist \"2 exp(-s)/(3s+1)\" --circles -o delayed.png"
      })
  static final class Nyquist extends FrequencyCommand {
    @Option(names = "--circles", description = "Add M-circles.")
    boolean circles;

    @Option(names = "--no-mirror", description = "Positive frequencies only.")
    boolean noMirror;

    @Option(names = "--left", description = "Pass poles on the boundary on their stable side.")
    boolean left;

    @Option(names = "--compress", paramLabel = "GAIN", description = "Compress gains above this.")
    @Nullable String compress;

    @Option(names = "--arrows", paramLabel = "N", description = ARROWS)
    @Nullable Integer arrows;

    @Override
    Figure figure(Inputs inputs) {
      Figure figure =
          plot(
              inputs,
              "L",
              NyquistSeries::of,
              NyquistSeries::of,
              (NyquistSeries plain) -> {
                NyquistSeries curve = plain;
                curve = arrows == null ? curve : curve.arrows(arrows);
                curve = compress == null ? curve : curve.compressBeyond(inputs.number(compress));
                curve = when(left, curve, NyquistSeries::detoursLeft);
                return when(noMirror, curve, NyquistSeries::withoutMirror);
              });
      return circles ? figure.add(MagnitudeCircles.of()) : figure;
    }
  }

  @Command(
      customSynopsis = "symplot nichols SYSTEM... [w=LOW..HIGH] [options]",
      description = "Draw the gain of open loops against their phase.",
      footerHeading = "%nExamples:%n",
      footer = "  symplot nichols \"2/(s(s+1)(s+2))\" -o chart.png")
  static final class Nichols extends FrequencyCommand {
    @Option(names = "--no-grid", description = "Leave out the lines of the closed loop.")
    boolean noGrid;

    @Option(names = "--arrows", paramLabel = "N", description = ARROWS)
    @Nullable Integer arrows;

    @Override
    Figure figure(Inputs inputs) {
      Figure figure =
          plot(
              inputs,
              "L",
              NicholsSeries::of,
              NicholsSeries::of,
              (NicholsSeries plain) -> {
                NicholsSeries curve = plain.withoutGrid();
                return arrows == null ? curve : curve.arrows(arrows);
              });
      return noGrid ? figure : figure.add(NicholsGrid.of());
    }
  }

  @Override
  boolean takesTolerances() {
    return true;
  }
}
