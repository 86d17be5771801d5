package org.symplot.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.symplot.Symplot;
import org.symplot.figure.Figure;
import org.symplot.series.CurveSeries;
import org.symplot.series.LineSeries;
import org.symplot.series.ParametricSeries;
import org.symplot.series.PolarSeries;
import org.symplot.series.Range;
import org.symplot.symbolic.Expr;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands that draw curves over one range. */
abstract class CurveCommand extends PlotCommand {
  @Mixin ColourOptions colouring = new ColourOptions();

  @Option(names = "--markers", paramLabel = "N", description = "N markers in place of the line.")
  @Nullable Integer markers;

  @Option(names = "--arrows", paramLabel = "N", description = "N arrowheads along the curve.")
  @Nullable Integer arrows;

  abstract Figure curves(Inputs inputs);

  @Override
  final Figure figure(Inputs inputs) {
    return colouring.decorate(curves(inputs), inputs);
  }

  final <S extends CurveSeries<S>> S configured(S plain, Inputs inputs) {
    Inputs.refuseUnless(
        markers == null || samples == null, "-n", "--markers, which has its own count");
    S curve = sampled(colouring.paint(plain, inputs), S::samples);
    curve = markers == null ? curve : curve.markers(markers);
    return arrows == null ? curve : curve.arrows(arrows);
  }

  @Command(
      customSynopsis = "symplot line FORMULA... [x=LOW..HIGH] [options]",
      description = "Draw the graphs of formulas in one variable.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  symplot line \"sin(x)/x\" \"besselj(0, x)\" x=-4pi..4pi -o lines.png",
        "  symplot line \"exp(-a t) cos(5t)\" t=0..4 --set a=0.8 -n 401 -o decay.csv",
        "  symplot line \"1/abs(1 - w^2 + 0.1i w)\" w=0.1..10 --logx --logy -o resonance.png"
      })
  static final class Line extends CurveCommand {
    @Option(names = "--filled", description = "Shade the area between each graph and zero.")
    boolean filled;

    @Override
    boolean takesTolerances() {
      return true;
    }

    @Override
    Figure curves(Inputs inputs) {
      Range x = inputs.completed("it as x=-10..10", "x").get(0);
      return each(
          inputs,
          formula -> {
            LineSeries line = configured(LineSeries.of(formula, x), inputs);
            return filled ? line.filled() : line;
          });
    }
  }

  @Command(
      customSynopsis = "symplot polar RADIUS... [t=LOW..HIGH] [options]",
      description = "Draw radii that depend on an angle, on polar axes.",
      footerHeading = "%nExamples:%n",
      footer = "  symplot polar \"1 + cos(t)\" \"sin(3t)\" t=0..2pi -o polar.png")
  static final class Polar extends CurveCommand {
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

  @Command(
      customSynopsis = "symplot parametric X Y [Z] [t=LOW..HIGH] [options]",
      description = "Draw a curve in the plane or in space.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  symplot parametric \"cos(t)^3\" \"sin(t)^3\" t=0..2pi --aspect equal -o astroid.png",
        "  symplot parametric \"cos(t)\" \"sin(t)\" t t=-10..10 --colour-by t -o helix.png"
      })
  static final class Parametric extends CurveCommand {
    @Mixin SpaceOptions space = new SpaceOptions();

    @Override
    Figure curves(Inputs inputs) {
      List<Expr> coordinates = inputs.components("x and y, or x, y and z", 2, 3);
      Range t = inputs.completed("it as t=0..2pi", "t").get(0);
      return space.decorate(
          single(inputs, configured(ParametricSeries.of(coordinates, t), inputs)), inputs);
    }
  }
}
