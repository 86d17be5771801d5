package org.symplot.cli;

import java.util.List;
import org.symplot.figure.Figure;
import org.symplot.series.Range;
import org.symplot.series.SurfaceSeries;
import org.symplot.symbolic.Expr;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "symplot surface HEIGHT | X Y Z [x=LOW..HIGH y=LOW..HIGH] [options]",
    description = "Draw the graph of a formula in two variables, or a parametric surface.",
    footer = {
      "  symplot surface \"cos(x^2+y^2)\" x=-3..3 y=-3..3 -o ripple.png",
      "  symplot surface \"x^2 - y^2\" x=-1..1 y=-1..1 --camera 30,20 --wireframe -o saddle.png",
      "  symplot surface \"v cos(u)\" \"v sin(u)\" u/3 u=0..4pi v=0..2 --colour-by v -o ramp.png",
      "  symplot surface x*y -x*y --separate --opacity 0.8 -o two.png"
    })
final class SurfaceCommand extends MeshCommand {
  @Option(names = "--separate", description = "Each formula is a height of its own.")
  boolean separate;

  @Option(names = "--polar", description = "The ranges are of the radius and the angle.")
  boolean polar;

  @Override
  Figure surfaces(Inputs inputs) {
    Range[] ranges = inputs.upTo(2, "them as x=-3..3 y=-3..3");
    if (!separate) {
      List<Expr> parts =
          inputs.components("a height, or x, y and z, or heights with --separate", 1, 3);
      if (parts.size() == 3) {
        Inputs.refuseUnless(!polar, "--polar", "a parametric surface");
        SurfaceSeries shape =
            SurfaceSeries.parametric(parts.get(0), parts.get(1), parts.get(2), ranges);
        return single(inputs, configured(shape, inputs));
      }
    }
    return each(
        inputs,
        height ->
            configured(
                polar ? SurfaceSeries.polar(height, ranges) : SurfaceSeries.of(height, ranges),
                inputs));
  }
}
