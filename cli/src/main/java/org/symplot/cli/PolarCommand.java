package org.symplot.cli;

import java.util.List;
import org.symplot.Symplot;
import org.symplot.figure.Figure;
import org.symplot.series.PolarSeries;
import org.symplot.series.Range;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "symplot polar RADIUS... [t=LOW..HIGH] [options]",
    description = "Draw radii that depend on an angle, on polar axes.",
    footer = "  symplot polar \"1 + cos(t)\" \"sin(3t)\" t=0..2pi -o polar.png")
final class PolarCommand extends CurveCommand {
  @Option(names = "--cartesian", description = "On x and y axes instead.")
  boolean cartesian;

  @Override
  Figure curves(Inputs inputs) {
    List<Range> angle = inputs.ranges(0, 1, "it as t=0..2pi");
    return each(
        inputs,
        radius -> {
          PolarSeries curve =
              angle.isEmpty() ? Symplot.polar(radius) : Symplot.polar(radius, angle.get(0));
          return configured(cartesian ? curve.cartesianAxes() : curve, inputs);
        });
  }
}
