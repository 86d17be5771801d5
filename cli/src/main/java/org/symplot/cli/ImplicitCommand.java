package org.symplot.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.symplot.figure.Figure;
import org.symplot.series.ImplicitSeries;
import org.symplot.series.ImplicitSurfaceSeries;
import org.symplot.series.Range;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    customSynopsis =
        "symplot implicit RELATION... [x=LOW..HIGH y=LOW..HIGH [z=LOW..HIGH]] [options]",
    description = "Draw where equations or inequalities hold, in the plane or in space.",
    footer = {
      "  symplot implicit \"x^3 + y^3 = 3x y\" x=-3..3 y=-3..3 -o folium.png",
      "  symplot implicit \"x^2 + y^2 <= 4 and y > x^2 - 1\" x=-3..3 y=-3..3 -o region.png",
      "  symplot implicit \"x^2 + y^2 - z^2\" x=-2..2 y=-2..2 z=-2..2 --levels -1,1 -o sheets.png"
    })
final class ImplicitCommand extends PlotCommand {
  private static final String EXAMPLE = "them as x=-3..3 y=-3..3, and z=-3..3 for a surface";

  @Mixin ColourOptions colouring = new ColourOptions();
  @Mixin SpaceOptions space = new SpaceOptions();

  @Option(
      names = "--levels",
      paramLabel = "A,B,...",
      description = "In space, a surface for each of these values of the formula.")
  @Nullable String levels;

  @Option(names = "--polar", description = "In the plane, the ranges are of radius and angle.")
  boolean polar;

  @Override
  Inputs.Words words() {
    return Inputs.Words.EQUATIONS;
  }

  @Override
  Figure figure(Inputs inputs) {
    Range[] given = inputs.upTo(3, EXAMPLE);
    boolean inSpace =
        given.length == 3
            || (given.length < 2
                && inputs.all().stream().anyMatch(relation -> relation.variables().contains("z")));
    Figure figure = inSpace ? surfaces(inputs, given) : curves(inputs);
    List<String> texts = inputs.formulas(MOST_FORMULAS);
    figure = texts.size() == 1 ? headed(figure, texts.get(0)) : figure;
    return space.decorate(colouring.decorate(figure, inputs), inputs);
  }

  private Figure curves(Inputs inputs) {
    Inputs.refuseUnless(
        levels == null, "--levels", "curves, for which there is the contour command");
    Inputs.refuseUnless(
        colouring.quantity == null && colouring.map == null,
        "Colouring by value",
        "implicit curves");
    List<Range> ranges = inputs.completed(EXAMPLE, "x", "y");
    return each(
        inputs,
        relation -> {
          ImplicitSeries set = ImplicitSeries.of(relation, ranges.get(0), ranges.get(1));
          return sampled(polar ? set.polar() : set, ImplicitSeries::samples);
        });
  }

  private Figure surfaces(Inputs inputs, Range[] ranges) {
    Inputs.refuseUnless(!polar, "--polar", "surfaces");
    return each(
        inputs,
        relation -> {
          ImplicitSurfaceSeries surface = ImplicitSurfaceSeries.of(relation, ranges);
          surface = levels == null ? surface : surface.levels(inputs.numbers(levels));
          return sampled(colouring.paint(surface, inputs), ImplicitSurfaceSeries::samples);
        });
  }
}
