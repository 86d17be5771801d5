package org.symplot.series;

import java.util.ArrayList;
import java.util.List;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Label;
import org.symplot.mark.Values;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.surface.Facing;
import org.symplot.series.internal.surface.Meshed;
import org.symplot.series.internal.surface.Patch;

/** Where a surface over two parameters lies, and what it asks of the axes. */
interface Shape {
  List<Channel> AXES = List.of(Channel.X, Channel.Y, Channel.Z);

  /** The functions, whose variables are those of the ranges. */
  Definition functions();

  List<Range> ranges();

  /** The map to be meshed, either whole or only as far as the view's limits need it. */
  Patch patch(View view, boolean whole);

  /** With the names, limits and aspect that the shape suggests. */
  Layer frame(Layer layer, Meshed meshed, View view, Label label);

  /** A height over x and y. */
  record Graph(Definition functions, Range x, Range y) implements Shape {
    @Override
    public List<Range> ranges() {
      return List.of(x, y);
    }

    @Override
    public Patch patch(View view, boolean whole) {
      return Patch.graph(
          functions.bind(view.parameters()),
          whole ? x.span(view, Channel.X) : x.seen(view, Channel.X),
          whole ? y.span(view, Channel.Y) : y.seen(view, Channel.Y),
          view);
    }

    @Override
    public Layer frame(Layer layer, Meshed meshed, View view, Label label) {
      Layer alongX = StyledSeries.along(layer, Channel.X, x.span(view, Channel.X));
      return StyledSeries.along(alongX, Channel.Y, y.span(view, Channel.Y))
          .withLabel(Channel.Z, label);
    }
  }

  /**
   * Three coordinates as functions of two parameters.
   *
   * @param facing is {@code AS_GIVEN} if z is the value of a function, and not a length like x and
   *     y
   */
  record Parametric(Definition functions, Range u, Range v, Facing facing) implements Shape {
    /** A box whose shortest side is less than this share of its longest shows little. */
    private static final double THINNEST = 1.0 / 16;

    @Override
    public List<Range> ranges() {
      return List.of(u, v);
    }

    @Override
    public Patch patch(View view, boolean whole) {
      return Patch.parametric(
          functions.bind(view.parameters()), u.span(view), v.span(view), view, facing);
    }

    @Override
    public Layer frame(Layer layer, Meshed meshed, View view, Label label) {
      Layer named = CurveSeries.withCoordinateLabels(layer, 3);
      if (facing == Facing.AS_GIVEN) {
        return named.withLabel(Channel.Z, label);
      }
      double shortest = Double.POSITIVE_INFINITY;
      double longest = 0;
      for (int axis = 0; axis < 3; axis++) {
        Channel channel = AXES.get(axis);
        Values values = meshed.mesh().points().along(axis);
        double side =
            view.limits(channel)
                .or(() -> layer.limits(channel))
                .map(limits -> limits.high() - limits.low())
                .orElseGet(() -> values.max() - values.min());
        shortest = Math.min(shortest, side);
        longest = Math.max(longest, side);
      }
      return shortest >= THINNEST * longest ? named.withEqualAspect() : named;
    }
  }

  /**
   * The defaults, replaced by the given ranges: by name where that fits, and otherwise in order.
   */
  static List<Range> replacing(List<Range> defaults, Range... given) {
    Range.requireAtMost(defaults.size(), given);
    List<Range> ranges = new ArrayList<>(defaults);
    int named =
        given.length == 1
            ? defaults.stream().map(Range::variable).toList().indexOf(given[0].variable())
            : -1;
    for (int i = 0; i < given.length; i++) {
      ranges.set(Math.max(i, named), given[i]);
    }
    return ranges;
  }
}
