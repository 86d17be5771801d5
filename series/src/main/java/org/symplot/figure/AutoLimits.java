package org.symplot.figure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.symplot.mark.BandMark;
import org.symplot.mark.ColourMap;
import org.symplot.mark.Coordinates;
import org.symplot.mark.ImageMark;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.Role;
import org.symplot.mark.Values;
import org.symplot.scene.Axis;

/** Finds the limits that a figure leaves open, from the data that its fixed limits let through. */
final class AutoLimits {
  private static final double MARGIN = 0.05;

  private final List<Layer> layers;
  private final Map<Channel, Limits> fixed;
  private final @Nullable Limits[] window;
  private final boolean hasData;

  AutoLimits(List<Layer> layers, Map<Channel, Limits> fixed) {
    this.layers = layers;
    this.fixed = fixed;
    this.window =
        new @Nullable Limits[] {fixed.get(Channel.X), fixed.get(Channel.Y), fixed.get(Channel.Z)};
    this.hasData =
        layers.stream()
            .flatMap(layer -> layer.marks().stream())
            .anyMatch(mark -> mark.role() == Role.DATA);
  }

  Limits along(Channel channel, int axis) {
    Limits chosen = fixed.get(channel);
    if (chosen != null) {
      return chosen;
    }
    Extent all = new Extent();
    Extent needingMargin = new Extent();
    for (Layer layer : layers) {
      Optional<Limits> suggested = layer.limits(channel);
      suggested.ifPresent(all::include);
      for (Mark mark : layer.marks()) {
        if (suggested.isEmpty() && (mark.role() == Role.DATA || !hasData)) {
          (reachesTheEdge(mark, axis) ? all : needingMargin).include(extent(mark, axis));
        }
      }
    }
    all.include(needingMargin);
    all.leaveMargin(needingMargin, MARGIN);
    return all.limits();
  }

  /** The range of all marks that share a colour map. */
  Limits ofColours(ColourMap map, List<Axis> axes) {
    Limits chosen = fixed.get(Channel.COLOUR);
    if (chosen != null) {
      return chosen;
    }
    Extent extent = new Extent();
    for (Layer layer : layers) {
      for (Mark mark : layer.marks()) {
        if (mark.colourValues().isEmpty() || !mark.style().colourMap().equals(map)) {
          continue;
        }
        Values values = mark.colourValues().orElseThrow();
        if (layer.limits(Channel.COLOUR).isPresent()) {
          extent.include(layer.limits(Channel.COLOUR).orElseThrow());
        } else if (mark instanceof MeshMark mesh && mesh.isColouredByHeight()) {
          Limits heights = extent(mesh, 2).limits();
          Limits z = axes.get(2).limits();
          extent.include(Math.min(z.high(), Math.max(z.low(), heights.low())));
          extent.include(Math.max(z.low(), Math.min(z.high(), heights.high())));
        } else {
          extent.include(values.min());
          extent.include(values.max());
        }
      }
    }
    return Ticks.roundedIfClose(extent.limits());
  }

  /** The domain of a graph fills its axis. Values, markers and closed shapes get a margin. */
  private static boolean reachesTheEdge(Mark mark, int axis) {
    if (mark instanceof ImageMark || mark instanceof MeshMark) {
      return axis < 2;
    }
    if (mark instanceof BandMark band) {
      return axis == 0 && band.edges().isPresent();
    }
    return mark instanceof LineMark && axis == 0 && isIncreasing(mark.points().x());
  }

  private static boolean isIncreasing(Values values) {
    for (int i = 1; i < values.size(); i++) {
      if (values.get(i) < values.get(i - 1)) {
        return false;
      }
    }
    return true;
  }

  private Extent extent(Mark mark, int axis) {
    Coordinates points = mark.points();
    Values values = points.along(axis);
    Extent extent = new Extent();
    // An axis shows the whole domain, also where the function has no value in sight.
    if (!reachesTheEdge(mark, axis)) {
      for (int i = 0; i < points.size(); i++) {
        if (!points.isGap(i) && isInWindow(points, i, axis)) {
          extent.include(values.get(i));
        }
      }
      if (mark instanceof LineMark || mark instanceof BandMark) {
        includeCrossings(extent, points, axis);
      }
    }
    if (extent.isEmpty()) {
      extent.include(values.min());
      extent.include(values.max());
    }
    return extent;
  }

  /** Only the axes before this one narrow it: x limits choose y, but y limits never choose x. */
  private boolean isInWindow(Coordinates points, int index, int axis) {
    for (int other = 0; other < axis; other++) {
      Limits limits = window[other];
      if (limits != null && !limits.contains(points.along(other).get(index))) {
        return false;
      }
    }
    return true;
  }

  /** Includes the values at which segments leave the fixed x limits. */
  private void includeCrossings(Extent extent, Coordinates points, int axis) {
    Limits limits = window[0];
    if (limits == null) {
      return;
    }
    Values x = points.x();
    Values values = points.along(axis);
    for (double edge : new double[] {limits.low(), limits.high()}) {
      for (int i = 1; i < points.size(); i++) {
        if ((x.get(i - 1) < edge) != (x.get(i) < edge)
            && !points.isGap(i - 1)
            && !points.isGap(i)) {
          double share = (edge / 2 - x.get(i - 1) / 2) / (x.get(i) / 2 - x.get(i - 1) / 2);
          extent.include((1 - share) * values.get(i - 1) + share * values.get(i));
        }
      }
    }
  }
}
