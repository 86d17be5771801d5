package org.symplot.examples;

import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.poleZeroMap;
import static org.symplot.Symplot.sGrid;
import static org.symplot.Symplot.tf;
import static org.symplot.Symplot.zGrid;

import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;
import org.symplot.mark.Colour;
import org.symplot.numeric.lti.Discretization;

/** Pole-zero maps and their grids. */
final class PoleGallery {
  private static final String PLANT = "(s + 3)(s^2 + 9) / ((s + 1.5)^2 (s^2 + 2s + 5)(s + 6))";
  private static final Colour RED = new Colour(0xd55e00);

  private PoleGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    return Map.of(
        "pole-zero", PoleGallery::continuous,
        "pole-zero-discrete", PoleGallery::discrete,
        "specification", PoleGallery::specification);
  }

  /** A double pole, and zeros on the axis. */
  static Figure continuous() {
    return figure(poleZeroMap(PLANT).label("").dampingGrid());
  }

  /** The same plant, sampled. */
  static Figure discrete() {
    var sampled = tf(PLANT).discretize(0.4, Discretization.MATCHED);
    return figure(poleZeroMap(sampled).label("").dampingGrid()).size(1400, 1300);
  }

  /** One specification in both planes. */
  static Figure specification() {
    var inZ = zGrid(0.25).damping(0.6).peakTimes(1).settlingTimes(2).colour(RED);
    var inS = sGrid().damping(0.6).peakTimes(1).settlingTimes(2).colour(RED);
    return Figure.row(figure(inS, sGrid()).xLimits(-10, 1).yLimits(-5.5, 5.5), figure(inZ, zGrid()))
        .size(2000, 1000);
  }
}
