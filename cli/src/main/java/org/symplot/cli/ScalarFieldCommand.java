package org.symplot.cli;

import java.util.List;
import org.symplot.figure.Figure;
import org.symplot.series.Range;
import picocli.CommandLine.Mixin;

/** The commands that show a formula in two variables from above. */
abstract class ScalarFieldCommand extends PlotCommand {
  @Mixin ColourOptions colouring = new ColourOptions();

  abstract Figure field(Inputs inputs, Range x, Range y);

  @Override
  final Figure figure(Inputs inputs) {
    List<Range> ranges = inputs.completed("them as x=-3..3 y=-3..3", "x", "y");
    return colouring.decorate(field(inputs, ranges.get(0), ranges.get(1)), inputs);
  }
}
