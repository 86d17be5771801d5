package org.symplot.cli;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.symplot.figure.Figure;
import org.symplot.mark.ColourMap;
import org.symplot.numeric.InputException;
import org.symplot.series.ColouredSeries;
import org.symplot.series.Range;
import picocli.CommandLine.Option;

/** The options of a plot that can be coloured by value. */
final class ColourOptions {
  private static final List<ColourMap> MAPS =
      List.of(
          ColourMap.VIRIDIS,
          ColourMap.CIVIDIS,
          ColourMap.MAGMA,
          ColourMap.PLASMA,
          ColourMap.DIVERGING,
          ColourMap.GREY,
          ColourMap.PHASE);

  @Option(
      names = {"--colour-by", "--color-by"},
      paramLabel = "FORMULA",
      description = "Colour by a formula in the ranges' variables and the coordinates x, y and z.")
  @Nullable String quantity;

  @Option(
      names = {"--colourmap", "--colormap"},
      paramLabel = "NAME",
      description = "viridis, cividis, magma, plasma, diverging, grey or phase.")
  @Nullable String map;

  @Option(names = "--clim", paramLabel = "A..B", description = "The ends of the colour scale.")
  @Nullable String limits;

  @Option(
      names = {"--logcolour", "--logcolor"},
      description = "A logarithmic colour scale.")
  boolean logarithmic;

  @Option(
      names = {"--no-colourbar", "--no-colorbar"},
      description = "Leave out the colour bar.")
  boolean noBar;

  <S extends ColouredSeries<S>> S paint(S plain, Inputs inputs) {
    S series = quantity == null ? plain : plain.colourBy(inputs.read(quantity));
    return map == null ? series : series.colourMap(named(map));
  }

  /** For a series whose colours are its own values. */
  <S> S paintOwn(S series, BiFunction<S, ColourMap, S> withMap) {
    Inputs.refuseUnless(
        quantity == null, "--colour-by", "a plot that is coloured by its own values");
    return map == null ? series : withMap.apply(series, named(map));
  }

  Figure decorate(Figure plain, Inputs inputs) {
    Figure figure = noBar ? plain.colourBar(false) : plain;
    figure = logarithmic ? figure.logColour() : figure;
    if (limits == null) {
      return figure;
    }
    Range ends = inputs.interval("c", limits);
    return figure.colourLimits(ends.low(), ends.high());
  }

  private static ColourMap named(String name) {
    return MAPS.stream()
        .filter(each -> each.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no colour map '" + name + "'. Choose from " + MAPS + "."));
  }
}
