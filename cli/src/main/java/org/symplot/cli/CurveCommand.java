package org.symplot.cli;

import org.jspecify.annotations.Nullable;
import org.symplot.figure.Figure;
import org.symplot.series.CurveSeries;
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
}
