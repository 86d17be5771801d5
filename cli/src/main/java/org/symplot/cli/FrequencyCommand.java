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
import org.symplot.series.FrequencySeries;
import org.symplot.series.Range;
import org.symplot.symbolic.lti.TransferFunction;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands that draw frequency responses. */
abstract class FrequencyCommand extends PlotCommand {
  static final String ARROWS = "The number of arrowheads.";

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
            figureOf(List.of(all.get(0).label("")), inputs), equation(symbol, first, texts.get(0)));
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
}
