package org.symplot.figure;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.symplot.mark.BandMark;
import org.symplot.mark.Coordinates;
import org.symplot.mark.ImageMark;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.Role;
import org.symplot.mark.Values;
import org.symplot.scene.Scale;

/** Finds the limits that a figure leaves open, from the data that its fixed limits let through. */
final class AutoLimits {
  private static final double MARGIN = 0.05;

  private final List<Layer> layers;
  private final Settings settings;
  private final @Nullable Limits[] window;
  private final boolean hasData;

  AutoLimits(List<Layer> layers, Settings settings) {
    this.layers = layers;
    this.settings = settings;
    this.window =
        new @Nullable Limits[] {
          settings.hints(Channel.X).limits().orElse(null),
          settings.hints(Channel.Y).limits().orElse(null)
        };
    this.hasData =
        layers.stream()
            .flatMap(layer -> layer.marks().stream())
            .anyMatch(mark -> mark.role() == Role.DATA);
  }

  Extent along(Channel channel) {
    int axis = channel.index();
    Scale scale = settings.scale(channel, layers);
    Extent all = new Extent(scale);
    if (settings.hints(channel).limits().isPresent()) {
      all.include(settings.hints(channel).limits().orElseThrow());
      return all;
    }
    Extent needingMargin = new Extent(scale);
    for (Layer layer : layers) {
      Optional<Limits> suggested = layer.limits(channel);
      suggested.ifPresent(all::include);
      layer.hints(channel).included().forEach(needingMargin::include);
      if (!hasData && axis < layer.setting().fallback().size()) {
        all.include(layer.setting().fallback().get(axis));
      }
      for (Mark mark : counted(layer)) {
        Extent into = reachesTheEdge(mark, axis) ? all : needingMargin;
        if (suggested.isEmpty()) {
          into.include(extent(mark, axis, scale));
        } else if (scale == Scale.LOG && suggested.orElseThrow().low() <= 0) {
          into.include(extent(mark, axis, scale).low());
        }
      }
    }
    all.include(needingMargin);
    all.leaveMargin(needingMargin, MARGIN);
    return all;
  }

  /**
   * Whether an axis may show more than it needs to: nobody has asked for its limits, and no domain
   * ends at them.
   */
  boolean isFree(Channel channel) {
    return settings.hints(channel, layers).limits().isEmpty()
        && layers.stream()
            .flatMap(layer -> counted(layer).stream())
            .noneMatch(
                mark ->
                    mark instanceof ImageMark
                        || (mark instanceof MeshMark && mark.colourValues().isPresent()));
  }

  /** The distance from the origin that a polar plot must show. Limits on x or y bound it. */
  double radius() {
    Extent radii = new Extent();
    for (Layer layer : layers) {
      double bound =
          farthest(layer.limits(Channel.X), layer.limits(Channel.Y)).orElse(Double.MAX_VALUE);
      for (Mark mark : counted(layer)) {
        Coordinates points = mark.points();
        for (int i = 0; i < points.size(); i++) {
          if (!points.isGap(i)) {
            radii.include(Math.min(bound, Math.hypot(points.x().get(i), points.y().get(i))));
          }
        }
      }
      Stream.of(Channel.X, Channel.Y)
          .flatMap(channel -> layer.hints(channel).included().stream())
          .map(Math::abs)
          .forEach(radii::include);
    }
    radii.include(0);
    return radii.limits().high();
  }

  /** The greatest distance of any end from zero. */
  static OptionalDouble farthest(Optional<Limits> x, Optional<Limits> y) {
    return Stream.concat(x.stream(), y.stream())
        .mapToDouble(limits -> Math.max(-limits.low(), limits.high()))
        .max();
  }

  private List<Mark> counted(Layer layer) {
    return layer.marks().stream().filter(mark -> mark.role() == Role.DATA || !hasData).toList();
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

  Extent extent(Mark mark, int axis, Scale scale) {
    Coordinates points = mark.points();
    Values values =
        mark instanceof ImageMark image && axis < 2 ? image.edges(axis) : points.along(axis);
    Extent extent = new Extent(scale);
    // An axis shows the whole domain, also where the function has no value in sight.
    if (!reachesTheEdge(mark, axis) && !isAllInSight(points)) {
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
      extent.include(values);
    }
    return extent;
  }

  private boolean isAllInSight(Coordinates points) {
    int whole = 0;
    while (whole < points.size() && !points.isGap(whole)) {
      whole++;
    }
    return whole == points.size() && window[0] == null && window[1] == null;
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
