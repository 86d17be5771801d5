package org.symplot.cli;

import java.util.ArrayList;
import java.util.List;
import org.symplot.figure.Figure;
import org.symplot.series.LineSeries;
import org.symplot.series.Range;
import picocli.CommandLine.Command;

@Command(
    customSynopsis = "symplot line FORMULA... x=LOW..HIGH [options]",
    description = "Draw the graphs of formulas in one variable.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  symplot line \"sin(x)/x\" \"besselj(0, x)\" x=-4pi..4pi -o lines.png",
      "  symplot line \"exp(-a t) cos(5t)\" t=0..4 --set a=0.8 -n 401 -o decay.csv"
    })
final class LineCommand extends PlotCommand {
  @Override
  Figure figure(Inputs inputs) {
    List<String> formulas = inputs.formulas(MOST_FORMULAS);
    Range range = inputs.ranges(1, 1, "it as x=-10..10").get(0);
    List<LineSeries> lines = new ArrayList<>();
    for (int i = 0; i < formulas.size(); i++) {
      LineSeries line =
          LineSeries.of(inputs.read(formulas.get(i)), range).label(label(formulas, i));
      lines.add(samples == null ? line : line.samples(samples));
    }
    return Figure.of(lines);
  }
}
