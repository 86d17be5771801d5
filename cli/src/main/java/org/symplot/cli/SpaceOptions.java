package org.symplot.cli;

import org.jspecify.annotations.Nullable;
import org.symplot.figure.Figure;
import org.symplot.series.Range;
import picocli.CommandLine.Option;

/** The decoration of a plot in 3D. */
final class SpaceOptions {
  @Option(names = "--zlabel", paramLabel = "TEXT", description = "The name of the z axis.")
  @Nullable String zLabel;

  @Option(names = "--zlim", paramLabel = "A..B", description = "The ends of the z axis.")
  @Nullable String zLimits;

  @Option(names = "--logz", description = "A logarithmic z axis.")
  boolean logZ;

  @Option(
      names = "--camera",
      paramLabel = "AZIMUTH,ELEVATION",
      description = "Where it is seen from, in degrees.")
  @Nullable String camera;

  Figure decorate(Figure plain, Inputs inputs) {
    Figure figure = zLabel == null ? plain : plain.zLabel(zLabel);
    figure = logZ ? figure.logZ() : figure;
    if (zLimits != null) {
      Range limits = inputs.interval("z", zLimits);
      figure = figure.zLimits(limits.low(), limits.high());
    }
    if (camera != null) {
      double[] angles = inputs.numbers("--camera", camera, 2, "-55,30");
      figure = figure.camera(angles[0], angles[1]);
    }
    return figure;
  }
}
