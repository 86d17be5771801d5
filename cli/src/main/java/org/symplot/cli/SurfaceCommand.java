package org.symplot.cli;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.symplot.figure.Channel;
import org.symplot.figure.Figure;
import org.symplot.series.MeshedSeries;
import org.symplot.series.Position;
import org.symplot.series.Range;
import org.symplot.series.RevolutionSeries;
import org.symplot.series.SurfaceSeries;
import org.symplot.symbolic.Expr;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands that draw surfaces over two ranges. */
abstract class SurfaceCommand extends PlotCommand {
  @Mixin ColourOptions colouring = new ColourOptions();
  @Mixin SpaceOptions space = new SpaceOptions();
  @Mixin MeshOptions mesh = new MeshOptions();

  abstract Figure surfaces(Inputs inputs);

  @Override
  final Figure figure(Inputs inputs) {
    return space.decorate(colouring.decorate(surfaces(inputs), inputs), inputs);
  }

  final <S extends MeshedSeries<S>> S configured(S plain, Inputs inputs) {
    return mesh.configured(colouring.paint(plain, inputs), samples);
  }

  @Command(
      customSynopsis = "symplot surface HEIGHT | X Y Z [x=LOW..HIGH y=LOW..HIGH] [options]",
      description = "Draw the graph of a formula in two variables, or a parametric surface.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  symplot surface \"cos(x^2+y^2)\" x=-3..3 y=-3..3 -o ripple.png",
        "  symplot surface \"x^2 - y^2\" x=-1..1 y=-1..1 --camera 30,20 --wireframe -o saddle.png",
        "  symplot surface \"v cos(u)\" \"v sin(u)\" u/3 u=0..4pi v=0..2 --colour-by v -o ramp.png",
        "  symplot surface x*y -x*y --separate --opacity 0.8 -o two.png"
      })
  static final class Surface extends SurfaceCommand {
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

  @Command(
      customSynopsis = "symplot spherical RADIUS... [theta=LOW..HIGH phi=LOW..HIGH] [options]",
      description = "Draw a radius that depends on the angle from the z axis and the azimuth.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  symplot spherical 1 theta=0..0.7pi phi=0..1.8pi -o cap.png",
        "  symplot spherical \"abs(re(ynm(3, 2, theta, phi)))\" -o harmonic.png"
      })
  static final class Spherical extends SurfaceCommand {
    @Override
    Figure surfaces(Inputs inputs) {
      Range[] ranges = inputs.upTo(2, "them as theta=0..pi phi=0..2pi");
      return each(inputs, radius -> configured(SurfaceSeries.spherical(radius, ranges), inputs));
    }
  }

  @Command(
      customSynopsis = "symplot revolution F | X Z | X Y Z [t=LOW..HIGH [phi=LOW..HIGH]] [options]",
      description = "Turn the curve (t, 0, f), (x, 0, z) or (x, y, z) about an axis.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  symplot revolution \"3 + cos(t)\" \"sin(t)\" t=0..2pi phi=0..1.5pi --show-curve -o torus.png",
        "  symplot revolution t^2 t=0..1 --axis x --through 0,0,-0.2 -o horn.png"
      })
  static final class Revolution extends SurfaceCommand {
    enum Direction {
      X,
      Y,
      Z
    }

    @Option(names = "--axis", paramLabel = "x|y|z", description = "The direction of the axis (z).")
    Direction axis = Direction.Z;

    @Option(names = "--through", paramLabel = "X,Y,Z", description = "A point on the axis (0,0,0).")
    @Nullable String through;

    @Option(names = "--show-curve", description = "Draw the curve too.")
    boolean showCurve;

    @Override
    Figure surfaces(Inputs inputs) {
      Range[] ranges = inputs.upTo(2, "them as t=0..1 phi=0..2pi");
      RevolutionSeries surface =
          RevolutionSeries.of(
                  inputs.components("f, or x and z, or x, y and z", 1, 2, 3),
                  Arrays.copyOf(ranges, Math.min(1, ranges.length)))
              .about(Channel.valueOf(axis.name()));
      surface = ranges.length == 2 ? surface.angle(ranges[1]) : surface;
      if (through != null) {
        double[] point = inputs.numbers("--through", through, 3, "1,0,0");
        surface = surface.through(Position.of(point));
      }
      return single(inputs, configured(showCurve ? surface.withCurve() : surface, inputs));
    }
  }
}
