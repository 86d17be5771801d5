package org.symplot.figure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.mark.ColourMap;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.Mark;
import org.symplot.mark.TextMark;
import org.symplot.scene.Axis;
import org.symplot.scene.Camera;
import org.symplot.scene.ColourScale;
import org.symplot.scene.LegendEntry;
import org.symplot.scene.Lighting;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel2D;
import org.symplot.scene.Panel3D;
import org.symplot.scene.Size;
import org.symplot.scene.Theme;
import org.symplot.scene.Tick;

/** Decides the axes, colours and legend of one panel. */
final class PanelResolver {
  private static final List<Channel> AXES = List.of(Channel.X, Channel.Y, Channel.Z);
  private static final double BOX_HEIGHT = 0.5;

  private final List<Layer> layers;
  private final Settings settings;
  private final int dimensions;
  private final double width;
  private final double height;
  private final Theme theme;

  PanelResolver(List<Layer> layers, Settings settings, int dimensions, Size size, Theme theme) {
    this.layers = layers;
    this.settings = settings;
    this.dimensions = dimensions;
    this.width = size.width() / size.scale();
    this.height = size.height() / size.scale();
    this.theme = theme;
  }

  Panel resolve() {
    AutoLimits auto = new AutoLimits(layers, settings.limits());
    List<Axis> axes =
        IntStream.range(0, dimensions)
            .mapToObj(axis -> axis(axis, auto.along(AXES.get(axis), axis)))
            .toList();
    Frame frame =
        new Frame() {
          @Override
          public int dimensions() {
            return dimensions;
          }

          @Override
          public Axis axis(Channel channel) {
            return axes.get(channel.index());
          }

          @Override
          public double length(Channel channel) {
            return dimensions == 3
                ? 0.6 * height * boxLength(channel.index())
                : channel == Channel.X ? width - 120 : height - 110;
          }

          @Override
          public boolean claim(TextMark text) {
            return true;
          }
        };
    Colouring colouring =
        new Colouring(
            layers.stream()
                .map(
                    layer ->
                        layer.withMarks(
                            Stream.concat(layer.marks().stream(), layer.overlay(frame).stream())
                                .toList()))
                .toList(),
            theme);
    List<LegendEntry> entries = colouring.legend();
    List<LegendEntry> legend = settings.legend().orElse(entries.size() > 1) ? entries : List.of();

    Map<ColourMap, ColourScale> scales = new LinkedHashMap<>();
    for (Mark mark : colouring.marks()) {
      if (mark.colourValues().isPresent()) {
        scales.computeIfAbsent(
            mark.style().colourMap(), map -> scale(map, auto.ofColours(map, axes)));
      }
    }
    List<ColourScale> bars = settings.colourBar() ? List.copyOf(scales.values()) : List.of();
    return dimensions == 2
        ? new Plane(axes, colouring.marks(), legend, bars, scales)
        : new Space(axes, colouring.marks(), legend, bars, scales, settings.camera());
  }

  private Axis axis(int axis, Limits limits) {
    List<Tick> ticks;
    if (dimensions == 2) {
      ticks =
          axis == 0
              ? Ticks.sideBySide(limits, width - 120, theme.tickSize())
              : Ticks.stacked(limits, height - 110);
    } else {

      double seen = seenLength(axis);
      if (axis < 2 && seenLength(1 - axis) > 0.6) {
        // Equal ranges of x and y get equal ticks, unless one of them is much foreshortened.
        seen = Math.min(seen, seenLength(1 - axis));
      }
      double length = 0.72 * Math.min(width - 160, height) * seen * boxLength(axis);
      ticks =
          axis == 2
              ? Ticks.stacked(limits, 1.3 * length)
              : Ticks.sideBySide(limits, 1.3 * length, theme.tickSize());
    }
    return new LinearAxis(label(AXES.get(axis)), limits, ticks);
  }

  private double seenLength(int axis) {
    Camera camera = settings.camera();
    return Math.hypot(camera.right().along(axis), camera.up().along(axis));
  }

  private ColourScale scale(ColourMap map, Limits limits) {
    return new ColourScale(
        map, new LinearAxis(label(Channel.COLOUR), limits, Ticks.stacked(limits, 0.6 * height)));
  }

  /** Series that disagree on x are all named. Elsewhere the legend tells them apart. */
  private Label label(Channel channel) {
    List<Label> suggested =
        layers.stream()
            .flatMap(layer -> layer.label(channel).stream())
            .filter(label -> !label.isEmpty())
            .distinct()
            .toList();
    Label automatic = Label.NONE;
    if (suggested.size() == 1) {
      automatic = suggested.get(0);
    } else if (AXES.subList(0, dimensions - 1).contains(channel)) {
      automatic =
          Label.of(
              suggested.stream().map(Label::text).distinct().collect(Collectors.joining(", ")));
    }
    return settings.labels().getOrDefault(channel, automatic);
  }

  private static double boxLength(int axis) {
    return axis == 2 ? BOX_HEIGHT : 1;
  }

  private static Optional<ColourScale> scaleOf(Mark mark, Map<ColourMap, ColourScale> scales) {
    return mark.colourValues().map(values -> scales.get(mark.style().colourMap()));
  }

  private record LinearAxis(Label label, Limits limits, List<Tick> ticks) implements Axis {
    @Override
    public double fraction(double value) {
      return limits.fraction(value);
    }

    @Override
    public double value(double fraction) {
      return limits.at(fraction);
    }
  }

  private record Plane(
      List<Axis> axes,
      List<Mark> marks,
      List<LegendEntry> legend,
      List<ColourScale> colourBars,
      Map<ColourMap, ColourScale> scales)
      implements Panel2D {
    @Override
    public Optional<ColourScale> colourScale(Mark mark) {
      return scaleOf(mark, scales);
    }
  }

  private record Space(
      List<Axis> axes,
      List<Mark> marks,
      List<LegendEntry> legend,
      List<ColourScale> colourBars,
      Map<ColourMap, ColourScale> scales,
      Camera camera)
      implements Panel3D {
    @Override
    public Optional<ColourScale> colourScale(Mark mark) {
      return scaleOf(mark, scales);
    }

    @Override
    public Lighting lighting() {
      return Lighting.DEFAULT;
    }

    @Override
    public double boxLength(int axis) {
      return PanelResolver.boxLength(axis);
    }
  }
}
