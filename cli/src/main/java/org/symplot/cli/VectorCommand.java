package org.symplot.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.symplot.figure.Channel;
import org.symplot.figure.Figure;
import org.symplot.numeric.InputException;
import org.symplot.series.Range;
import org.symplot.series.VectorSeries;
import org.symplot.symbolic.Expr;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "symplot vector U V [W] [x=LOW..HIGH y=LOW..HIGH [z=LOW..HIGH]] [options]",
    description = "Draw a vector field in the plane or in space.",
    footer = {
      "  symplot vector -y x x=-2..2 y=-2..2 -o rotation.png",
      "  symplot vector y \"-sin(x) - 0.3y\" x=-2pi..2pi y=-4..4 --streamlines -o pendulum.png",
      "  symplot vector -y x z/3 x=-2..2 y=-2..2 z=-2..2 --slice z=-1,1 -o swirl.png"
    })
final class VectorCommand extends PlotCommand {
  @Mixin ColourOptions colouring = new ColourOptions();
  @Mixin SpaceOptions space = new SpaceOptions();

  @Option(names = "--streamlines", description = "Lines that follow the field, in place of arrows.")
  boolean streamlines;

  @Option(
      names = {"--normalise", "--normalize"},
      description = "Arrows of equal length.")
  boolean normalise;

  @Option(names = "--background", description = "In the plane, over an image of the magnitude.")
  boolean background;

  @Option(names = "--slice", paramLabel = "z=A,B", description = "Arrows on these planes only.")
  List<String> slices = new ArrayList<>();

  @Override
  Figure figure(Inputs inputs) {
    List<Expr> components = inputs.components("two components, or three in space", 2, 3);
    Range[] ranges = inputs.upTo(components.size(), "one for each component, as x=-3..3 y=-3..3");
    VectorSeries field = colouring.paint(VectorSeries.of(components, ranges), inputs);
    field = background ? field.background() : field;
    for (String slice : slices) {
      if (!slice.matches("[xyz]=.+")) {
        throw new InputException(
            "'--slice " + slice + "' names no plane. Write it as z=0 or x=-1,1.");
      }
      Channel axis = Channel.valueOf(slice.substring(0, 1).toUpperCase(Locale.ROOT));
      field = field.on(axis, inputs.numbers(slice.substring(2)));
    }
    Figure figure;
    if (streamlines) {
      Inputs.refuseUnless(
          samples == null && !normalise && slices.isEmpty(),
          "An option of arrows",
          "--streamlines");
      figure = single(inputs, field.streamlines());
    } else {
      figure =
          single(inputs, sampled(normalise ? field.normalized() : field, VectorSeries::samples));
    }
    return space.decorate(colouring.decorate(headed(figure, inputs.tuple()), inputs), inputs);
  }
}
