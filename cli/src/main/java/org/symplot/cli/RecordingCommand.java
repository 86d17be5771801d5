package org.symplot.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.symplot.figure.Figure;
import org.symplot.numeric.signal.Signal;
import org.symplot.numeric.table.Table;
import org.symplot.series.SampledSeries;
import picocli.CommandLine.Mixin;

/** The commands that draw data files. */
abstract class RecordingCommand extends PlotCommand {
  static final String NOISE = "The standard deviation of white noise, for a band of ±2u.";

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

  static Signal signal(Table.Column times, Table.Column values) {
    return Signal.of(times.seconds(), values.values());
  }

  @Override
  boolean takesSamples() {
    return false;
  }
}
