package org.symplot.cli;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.symplot.figure.Figure;
import org.symplot.mark.ColourMap;
import org.symplot.numeric.InputException;
import org.symplot.series.Range;
import org.symplot.series.SurfaceSeries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "symplot surface FORMULA x=LOW..HIGH y=LOW..HIGH [options]",
    description = "Draw the graph of a formula in two variables.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  symplot surface \"cos(x^2+y^2)\" x=-3..3 y=-3..3 -o ripple.png",
      "  symplot surface \"x^2 - y^2\" x=-1..1 y=-1..1 --camera 30,20 --colourmap magma -o saddle.png"
    })
final class SurfaceCommand extends PlotCommand {
  private static final Pattern ANGLES =
      Pattern.compile("(-?[0-9]+(?:\\.[0-9]+)?), ?(-?[0-9]+(?:\\.[0-9]+)?)");
  private static final List<ColourMap> MAPS =
      List.of(
          ColourMap.VIRIDIS,
          ColourMap.CIVIDIS,
          ColourMap.MAGMA,
          ColourMap.PLASMA,
          ColourMap.DIVERGING,
          ColourMap.GREY);

  @Option(names = "--zlabel", paramLabel = "TEXT", description = "The name of the z axis.")
  @Nullable String zLabel;

  @Option(names = "--zlim", paramLabel = "A..B", description = "The ends of the z axis.")
  @Nullable String zLimits;

  @Option(
      names = "--camera",
      paramLabel = "AZIMUTH,ELEVATION",
      description = "Where it is seen from, in degrees.")
  @Nullable String camera;

  @Option(
      names = {"--colourmap", "--colormap"},
      paramLabel = "NAME",
      description = "viridis (the default), cividis, magma, plasma, diverging or grey.")
  String colourMap = "viridis";

  @Option(
      names = {"--no-colourbar", "--no-colorbar"},
      description = "Leave out the colour bar.")
  boolean noColourBar;

  @Override
  Figure figure(Inputs inputs) {
    List<String> formulas = inputs.formulas(1);
    List<Range> ranges = inputs.ranges(2, 2, "them as x=-3..3 y=-3..3");
    SurfaceSeries surface =
        SurfaceSeries.of(inputs.read(formulas.get(0)), ranges.get(0), ranges.get(1))
            .label(label(formulas, 0))
            .colourMap(colours());
    Figure figure =
        Figure.of(samples == null ? surface : surface.samples(samples)).colourBar(!noColourBar);
    figure = zLabel == null ? figure : figure.zLabel(zLabel);
    if (zLimits != null) {
      Range limits = inputs.interval("z", zLimits);
      figure = figure.zLimits(limits.low(), limits.high());
    }
    if (camera != null) {
      Matcher angles = ANGLES.matcher(camera);
      if (!angles.matches()) {
        throw new InputException(
            "'--camera " + camera + "' is not two angles. Write it as -55,30.");
      }
      figure =
          figure.camera(Double.parseDouble(angles.group(1)), Double.parseDouble(angles.group(2)));
    }
    return figure;
  }

  private ColourMap colours() {
    return MAPS.stream()
        .filter(map -> map.toString().equalsIgnoreCase(colourMap))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no colour map '" + colourMap + "'. Choose from " + MAPS + "."));
  }
}
