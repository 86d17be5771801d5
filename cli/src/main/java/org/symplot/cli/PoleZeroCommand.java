package org.symplot.cli;

import java.util.List;
import org.symplot.figure.Figure;
import org.symplot.series.PoleZeroSeries;
import org.symplot.symbolic.lti.TransferFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Draws pole-zero maps. */
@Command(
    customSynopsis = "symplot pzmap SYSTEM... [options]",
    description = "Draw the poles and zeros of systems.",
    footer = {
      "  symplot pzmap \"(s^2+1)/((s+1)^2(s^2+s+4))\" --grid -o poles.png",
      "  symplot pzmap \"(z+0.9)/(z^2-1.6z+0.8)\" --dt 0.1 --grid -o sampled.png"
    })
final class PoleZeroCommand extends PlotCommand {
  @Mixin SystemOptions options = new SystemOptions();

  @Option(names = "--grid", description = SystemOptions.DAMPING)
  boolean grid;

  @Option(
      names = "--paths",
      description = "The roots of each path, in place of those of the whole matrix.")
  boolean paths;

  @Override
  Figure figure(Inputs inputs) {
    inputs.ranges(0, 0, "--xlim and --ylim for a part of the plane");
    List<String> texts = inputs.formulas(MOST_FORMULAS);
    List<TransferFunction> systems =
        texts.stream().map(text -> options.read(inputs, text)).toList();
    List<PoleZeroSeries> maps =
        styled(
            texts,
            k -> {
              PoleZeroSeries whole = PoleZeroSeries.of(systems.get(k));
              PoleZeroSeries map = paths ? whole.paths() : whole;
              return grid && k == 0 ? map.dampingGrid() : map;
            });
    return maps.size() > 1
        ? figureOf(maps, inputs)
        : headed(
            figureOf(List.of(maps.get(0).label("")), inputs),
            equation("G", systems.get(0), texts.get(0)));
  }

  @Override
  boolean takesUncertainty() {
    return true;
  }

  @Override
  boolean takesSamples() {
    return false;
  }
}
