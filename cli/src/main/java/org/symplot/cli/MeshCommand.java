package org.symplot.cli;

import org.symplot.figure.Figure;
import org.symplot.series.MeshedSeries;
import picocli.CommandLine.Mixin;

/** The commands that draw surfaces over two ranges. */
abstract class MeshCommand extends PlotCommand {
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
}
