package org.symplot.cli;

import java.util.List;
import org.symplot.figure.Figure;
import org.symplot.series.ParametricSeries;
import org.symplot.series.Range;
import org.symplot.symbolic.Expr;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    customSynopsis = "symplot parametric X Y [Z] [t=LOW..HIGH] [options]",
    description = "Draw a curve in the plane or in space.",
    footer = {
      "  symplot parametric \"cos(t)^3\" \"sin(t)^3\" t=0..2pi --aspect equal -o astroid.png",
      "  symplot parametric \"cos(t)\" \"sin(t)\" t t=-10..10 --colour-by t -o helix.png"
    })
final class ParametricCommand extends CurveCommand {
  @Mixin SpaceOptions space = new SpaceOptions();

  @Override
  Figure curves(Inputs inputs) {
    List<Expr> coordinates = inputs.components("x and y, or x, y and z", 2, 3);
    Range t = inputs.completed("it as t=0..2pi", "t").get(0);
    return space.decorate(
        single(inputs, configured(ParametricSeries.of(coordinates, t), inputs)), inputs);
  }
}
