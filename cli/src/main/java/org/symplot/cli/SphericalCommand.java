package org.symplot.cli;

import org.symplot.figure.Figure;
import org.symplot.series.Range;
import org.symplot.series.SurfaceSeries;
import picocli.CommandLine.Command;

@Command(
    customSynopsis = "symplot spherical RADIUS... [theta=LOW..HIGH phi=LOW..HIGH] [options]",
    description = "Draw a radius that depends on the angle from the z axis and the azimuth.",
    footer = {
      "  symplot spherical 1 theta=0..0.7pi phi=0..1.8pi -o cap.png",
      "  symplot spherical \"abs(re(ynm(3, 2, theta, phi)))\" -o harmonic.png"
    })
final class SphericalCommand extends MeshCommand {
  @Override
  Figure surfaces(Inputs inputs) {
    Range[] ranges = inputs.upTo(2, "them as theta=0..pi phi=0..2pi");
    return each(inputs, radius -> configured(SurfaceSeries.spherical(radius, ranges), inputs));
  }
}
