package org.symplot.cli;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.symplot.figure.Channel;
import org.symplot.figure.Figure;
import org.symplot.series.Position;
import org.symplot.series.Range;
import org.symplot.series.RevolutionSeries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "symplot revolution F | X Z | X Y Z [t=LOW..HIGH [phi=LOW..HIGH]] [options]",
    description = "Turn the curve (t, 0, f), (x, 0, z) or (x, y, z) about an axis.",
    footer = {
      "  symplot revolution \"3 + cos(t)\" \"sin(t)\" t=0..2pi phi=0..1.5pi --show-curve -o torus.png",
      "  symplot revolution t^2 t=0..1 --axis x --through 0,0,-0.2 -o horn.png"
    })
final class RevolutionCommand extends MeshCommand {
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
