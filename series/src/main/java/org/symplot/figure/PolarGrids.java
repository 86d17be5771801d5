package org.symplot.figure;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.mark.Coordinates;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.scene.Axis;
import org.symplot.scene.PolarGrid;
import org.symplot.scene.Scale;
import org.symplot.scene.Tick;

/** Decides the rim, rings and spokes of polar axes. */
final class PolarGrids {
  /** The diameter in points below which there are fewer spokes. */
  private static final double SMALL = 260;

  private static final int PROBES = 64;

  private PolarGrids() {}

  static PolarGrid of(List<Layer> layers, Settings settings, double diameter) {
    Ticks.Run run = new Ticks.Run(diameter / 2, Math.min(42, diameter / 7), 5);
    double rim =
        AutoLimits.farthest(settings.hints(Channel.X).limits(), settings.hints(Channel.Y).limits())
            .orElseGet(() -> roundedUp(new AutoLimits(layers, settings).radius(), run));
    Axis radius =
        MappedAxis.of(Scale.LINEAR, new Limits(0, rim)).ticked(Hints.NONE, run.times(1.2));
    int step = diameter < SMALL ? 45 : 30;
    List<Tick> spokes =
        IntStream.range(0, 360 / step)
            .mapToObj(i -> new Tick(i * step, Label.of(i * step + "°", i * step + "^\\circ")))
            .toList();
    return new ResolvedPolarGrid(radius, spokes, emptiest(layers, radius, step));
  }

  /** The rim is the next ring, unless that would leave much of the disc empty. */
  private static double roundedUp(double radius, Ticks.Run run) {
    List<Tick> rings = Ticks.of(new Limits(0, radius), run.times(1.2));
    if (rings.size() < 2) {
      return radius;
    }
    BigDecimal step = BigDecimal.valueOf(rings.get(1).value());
    double next =
        step.multiply(BigDecimal.valueOf(Math.ceil(radius / step.doubleValue() - 1e-6)))
            .doubleValue();
    return Math.max(
        radius, next / 1.15 <= radius ? next : Math.min(Double.MAX_VALUE, 1.04 * radius));
  }

  /**
   * The direction between two spokes in which lines and points come least near the rings' labels.
   */
  private static double emptiest(List<Layer> layers, Axis radius, int step) {
    boolean[][] taken = new boolean[360 / step][radius.ticks().size()];
    for (Layer layer : layers) {
      for (Mark mark : layer.marks()) {
        Coordinates points = mark.points();
        for (int i = 0; i < points.size(); i++) {
          boolean joined = mark instanceof LineMark && i > 0 && !points.isGap(i - 1);
          int from = joined ? i - 1 : i;
          int probes = joined ? Math.max(1, Math.min(PROBES, PROBES * PROBES / points.size())) : 1;
          for (int probe = 0; probe < probes && !points.isGap(i); probe++) {
            double share = (double) probe / probes;
            take(
                taken,
                radius,
                (1 - share) * points.x().get(i) + share * points.x().get(from),
                (1 - share) * points.y().get(i) + share * points.y().get(from));
          }
        }
      }
    }
    // Labels that stand above one another have the most room, so steep directions are tried first.
    return step
        * (0.5
            + IntStream.range(0, taken.length)
                .boxed()
                .min(
                    Comparator.<Integer>comparingLong(
                            sector ->
                                IntStream.range(0, taken[sector].length)
                                    .filter(ring -> taken[sector][ring])
                                    .count())
                        .thenComparingDouble(sector -> Math.abs((sector + 0.5) * step - 70)))
                .orElseThrow());
  }

  private static void take(boolean[][] taken, Axis radius, double x, double y) {
    double distance = radius.fraction(Math.hypot(x, y));
    double turns = (Math.atan2(y, x) / (2 * Math.PI) + 1) % 1 * taken.length;
    int sector = Math.min(taken.length - 1, (int) turns);
    double aside = distance * (turns - sector - 0.5) * 2 * Math.PI / taken.length;
    for (int ring = 1; ring < taken[sector].length; ring++) {
      taken[sector][ring] |=
          Math.hypot(aside, distance - radius.fraction(radius.ticks().get(ring).value())) < 0.06;
    }
  }

  private record ResolvedPolarGrid(Axis radius, List<Tick> spokes, double labelAngle)
      implements PolarGrid {
    ResolvedPolarGrid {
      spokes = List.copyOf(spokes);
    }
  }
}
