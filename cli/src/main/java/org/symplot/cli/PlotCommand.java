package org.symplot.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.symplot.backend.Output;
import org.symplot.figure.Figure;
import org.symplot.numeric.InputException;
import org.symplot.scene.Scene;
import org.symplot.series.Range;
import picocli.CommandLine.Option;

/** A command that makes a figure: the options that all such have, and the saving. */
abstract class PlotCommand extends FormulaCommand {
  static final int MOST_FORMULAS = 1000;

  private static final Pattern SIZE = Pattern.compile("([0-9]{1,9})[x×]([0-9]{1,9})");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Save as .png, .csv or .json. Repeat it for several files.")
  List<String> outputs = new ArrayList<>();

  @Option(
      names = {"-n", "--samples"},
      paramLabel = "N",
      description = "Exactly N evenly spaced samples per range. Without it sampling is automatic.")
  @Nullable Integer samples;

  @Option(names = "--title", paramLabel = "TEXT", description = "The heading.")
  @Nullable String title;

  @Option(
      names = "--label",
      paramLabel = "TEXT",
      description = "A name in place of the formula. Repeat it for each formula.")
  List<String> labels = new ArrayList<>();

  @Option(names = "--xlabel", paramLabel = "TEXT", description = "The name of the x axis.")
  @Nullable String xLabel;

  @Option(names = "--ylabel", paramLabel = "TEXT", description = "The name of the y axis.")
  @Nullable String yLabel;

  @Option(names = "--xlim", paramLabel = "A..B", description = "The ends of the x axis.")
  @Nullable String xLimits;

  @Option(names = "--ylim", paramLabel = "A..B", description = "The ends of the y axis.")
  @Nullable String yLimits;

  @Option(names = "--size", paramLabel = "WxH", description = "The picture's size in pixels.")
  @Nullable String size;

  @Option(
      names = "--legend",
      negatable = true,
      description = "Show or hide the legend. By default it is shown for two curves or more.")
  @Nullable Boolean legend;

  /** The figure, before the common options are applied. */
  abstract Figure figure(Inputs inputs);

  /** Prints what the command has to say besides the figure. */
  void report(Terminal terminal) {}

  /** The name of the formula at a place in the list. */
  final String label(List<String> formulas, int index) {
    if (labels.size() > formulas.size()) {
      throw new InputException(
          "There are more labels than formulas. Give each formula at most one.");
    }
    return index < labels.size() ? labels.get(index) : formulas.get(index);
  }

  @Override
  void run(Inputs inputs, Terminal terminal) {
    List<Output> files = outputs.stream().map(Output::to).toList();
    // Fonts load while the series are sampled.
    ForkJoinPool.commonPool().execute(() -> files.forEach(Output::prepare));
    Scene scene = decorate(figure(inputs), inputs).scene();
    report(terminal);
    files.forEach(file -> file.write(scene));
    terminal.warn(scene.warnings());
    if (files.isEmpty()) {
      terminal.error(
          "Nothing was saved. Add -o figure.png for the picture, or .csv or .json for the numbers.");
    }
  }

  private Figure decorate(Figure plain, Inputs inputs) {
    Figure figure = title == null ? plain : plain.title(title);
    figure = xLabel == null ? figure : figure.xLabel(xLabel);
    figure = yLabel == null ? figure : figure.yLabel(yLabel);
    figure = legend == null ? figure : figure.legend(legend);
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
}
