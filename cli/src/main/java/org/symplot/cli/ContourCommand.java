package org.symplot.cli;

import org.jspecify.annotations.Nullable;
import org.symplot.figure.Figure;
import org.symplot.series.ContourSeries;
import org.symplot.series.Range;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "symplot contour FORMULA... [x=LOW..HIGH y=LOW..HIGH] [options]",
    description = "Draw the lines on which a formula in two variables is constant.",
    footer = {
      "  symplot contour \"x exp(-x^2-y^2)\" x=-2..2 y=-2..2 --filled -o filled.png",
      "  symplot contour \"x^2 + 2y^2\" x=-3..3 y=-2..2 --levels 1,2,4,8 --labelled -o levels.png"
    })
final class ContourCommand extends ScalarFieldCommand {
  @Option(names = "--levels", paramLabel = "A,B,...", description = "The values of the lines.")
  @Nullable String levels;

  @Option(names = "--level-count", paramLabel = "N", description = "About N round levels.")
  @Nullable Integer levelCount;

  @Option(names = "--filled", description = "Colour the bands between the lines.")
  boolean filled;

  @Option(
      names = {"--labelled", "--labeled"},
      description = "Write each line's value on it.")
  boolean labelled;

  @Option(names = "--polar", description = "The ranges are of the radius and the angle.")
  boolean polar;

  @Override
  Figure field(Inputs inputs, Range x, Range y) {
    Inputs.refuseUnless(levels == null || levelCount == null, "--level-count", "--levels");
    return each(inputs, formula -> configured(ContourSeries.of(formula, x, y), inputs));
  }

  private ContourSeries configured(ContourSeries plain, Inputs inputs) {
    ContourSeries lines =
        sampled(colouring.paintOwn(plain, ContourSeries::colourMap), ContourSeries::samples);
    lines = levels == null ? lines : lines.levels(inputs.numbers(levels));
    lines = levelCount == null ? lines : lines.levelCount(levelCount);
    lines = filled ? lines.filled() : lines;
    lines = labelled ? lines.labelled() : lines;
    return polar ? lines.polar() : lines;
  }
}
