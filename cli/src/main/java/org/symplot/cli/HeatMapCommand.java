package org.symplot.cli;

import org.symplot.figure.Figure;
import org.symplot.series.HeatMapSeries;
import org.symplot.series.Range;
import picocli.CommandLine.Command;

@Command(
    customSynopsis = "symplot heatmap FORMULA [x=LOW..HIGH y=LOW..HIGH] [options]",
    description = "Show the values of a formula in two variables as colours.",
    footer = "  symplot heatmap \"sin(x y)\" x=-4..4 y=-4..4 --colourmap diverging -o heat.png")
final class HeatMapCommand extends ScalarFieldCommand {
  @Override
  Figure field(Inputs inputs, Range x, Range y) {
    HeatMapSeries map = HeatMapSeries.of(inputs.read(inputs.formulas(1).get(0)), x, y);
    return single(
        inputs, sampled(colouring.paintOwn(map, HeatMapSeries::colourMap), HeatMapSeries::samples));
  }
}
