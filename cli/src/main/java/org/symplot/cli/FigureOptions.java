package org.symplot.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.symplot.figure.Aspect;
import org.symplot.figure.Channel;
import org.symplot.figure.Figure;
import org.symplot.mark.Label;
import org.symplot.numeric.InputException;
import org.symplot.scene.Theme;
import org.symplot.series.Range;
import picocli.CommandLine.Option;

/** The decoration that every plot takes. */
final class FigureOptions {
  private static final Pattern SIZE = Pattern.compile("([0-9]{1,9})[x×]([0-9]{1,9})");

  @Option(names = "--title", paramLabel = "TEXT", description = "The heading.")
  @Nullable String title;

  @Option(names = "--xlabel", paramLabel = "TEXT", description = "The name of the x axis.")
  @Nullable String xLabel;

  @Option(names = "--ylabel", paramLabel = "TEXT", description = "The name of the y axis.")
  @Nullable String yLabel;

  @Option(names = "--xlim", paramLabel = "A..B", description = "The ends of the x axis.")
  @Nullable String xLimits;

  @Option(names = "--ylim", paramLabel = "A..B", description = "The ends of the y axis.")
  @Nullable String yLimits;

  @Option(names = "--logx", description = "A logarithmic x axis, sampled in equal ratios.")
  boolean logX;

  @Option(names = "--logy", description = "A logarithmic y axis.")
  boolean logY;

  @Option(
      names = "--aspect",
      paramLabel = "SHAPE",
      description = "equal (units), auto (fills the page), cube, or sides such as 2:1 or 2:2:1.")
  @Nullable String aspect;

  @Option(names = "--size", paramLabel = "WxH", description = "The picture's size in pixels.")
  @Nullable String size;

  @Option(
      names = "--legend",
      negatable = true,
      description = "Show or hide the legend. By default it is shown for two curves or more.")
  @Nullable Boolean legend;

  @Option(names = "--gridlines", negatable = true, description = "Show or hide the grid lines.")
  @Nullable Boolean gridLines;

  @Option(names = "--dpi", paramLabel = "N", description = "The resolution; 192 by default.")
  @Nullable Double dpi;

  @Option(names = "--theme", paramLabel = "NAME", description = "light, dark or print.")
  @Nullable String theme;

  @Option(names = "--tex", description = "Titles and labels have LaTeX between dollar signs.")
  boolean tex;

  /** Words that the user gave. */
  Label label(String text) {
    return tex ? Label.typeset(text) : Label.of(text);
  }

  private static Theme theme(String name) {
    return Stream.of(Theme.LIGHT, Theme.DARK, Theme.PRINT)
        .filter(known -> known.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException("No theme is named '" + name + "'. Give light, dark or print."));
  }

  Figure decorate(Figure plain, Inputs inputs) {
    Figure figure = title == null ? plain : plain.title(label(title));
    figure = dpi == null ? figure : figure.dpi(dpi);
    figure = theme == null ? figure : figure.theme(theme(theme));
    figure = xLabel == null ? figure : figure.label(Channel.X, label(xLabel));
    figure = yLabel == null ? figure : figure.label(Channel.Y, label(yLabel));
    figure = legend == null ? figure : figure.legend(legend);
    figure = gridLines == null ? figure : figure.gridLines(gridLines);
    figure = logX ? figure.logX() : figure;
    figure = logY ? figure.logY() : figure;
    figure = aspect == null ? figure : figure.aspect(shape(aspect, inputs));
    if (xLimits != null) {
      Range limits = inputs.interval("x", xLimits);
      figure = figure.xLimits(limits.low(), limits.high());
    }
    if (yLimits != null) {
      Range limits = inputs.interval("y", yLimits);
      figure = figure.yLimits(limits.low(), limits.high());
    }
    if (size != null) {
      Matcher pixels = SIZE.matcher(size);
      if (!pixels.matches()) {
        throw new InputException("'--size " + size + "' is not a size. Write it as 1600x1000.");
      }
      figure = figure.size(Integer.parseInt(pixels.group(1)), Integer.parseInt(pixels.group(2)));
    }
    return figure;
  }

  private static Aspect shape(String text, Inputs inputs) {
    String[] sides = text.split(":", -1);
    if (sides.length == 2 || sides.length == 3) {
      double[] lengths = Arrays.stream(sides).mapToDouble(inputs::number).toArray();
      return sides.length == 2
          ? Aspect.box(lengths[0], lengths[1])
          : Aspect.box(lengths[0], lengths[1], lengths[2]);
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "equal" -> Aspect.EQUAL;
      case "auto" -> Aspect.AUTOMATIC;
      case "cube" -> Aspect.CUBE;
      default ->
          throw new InputException(
              "'--aspect "
                  + text
                  + "' is not a shape. Give equal, auto, cube, or sides such as 2:1.");
    };
  }
}
