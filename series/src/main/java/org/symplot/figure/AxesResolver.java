package org.symplot.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.numeric.InputException;
import org.symplot.scene.Axis;
import org.symplot.scene.Camera;
import org.symplot.scene.PolarGrid;
import org.symplot.scene.Scale;
import org.symplot.scene.Theme;

/** Decides the limits, shape, ticks and names of one panel's axes. */
final class AxesResolver {
  private static final List<Channel> AXES = List.of(Channel.X, Channel.Y, Channel.Z);

  /** What labels, and a colour bar, are expected to take from a panel, in points. */
  private static final double BESIDE = 105;

  private static final double BELOW = 80;
  private static final double BAR = 85;

  /** The largest plot area of fixed shape on an elastic page, and the smallest such page. */
  private static final double WIDEST = 690;

  private static final double TALLEST = 480;
  private static final double LEAST_WIDTH = 480;
  private static final double LEAST_HEIGHT = 260;

  /** Ticks of a square grid stand between the spacings of a row and of a stack of labels. */
  private static final double SQUARE_DENSITY = 1.25;

  private final SampledPanel panel;
  private final List<Layer> layers;
  private final Settings settings;
  private final Theme theme;
  private final Set<String> warnings;
  private final List<Layer> sharingX;
  private final boolean labelsX;

  /** For a panel whose x axis also serves other layers, and may be labelled elsewhere. */
  AxesResolver(
      SampledPanel panel,
      List<Layer> sharingX,
      boolean labelsX,
      Theme theme,
      Set<String> warnings) {
    this.panel = panel;
    this.layers = panel.layers();
    this.settings = panel.settings();
    this.sharingX = sharingX;
    this.labelsX = labelsX;
    this.theme = theme;
    this.warnings = warnings;
  }

  /** For a room of which a title and a legend take so many points. */
  PanelAxes resolve(Room room, double heading) {
    if (panel.dimensions() == 3) {
      return space(room.elastic() ? Room.SPACE : room, heading);
    }
    double beside = BESIDE + bars();
    double below = BELOW + heading;
    double width = Math.max(20, room.width() - beside);
    double height = Math.max(20, room.height() - below);
    boolean polar = settings.isPolar(layers);
    Proportions shape =
        polar
            ? new Proportions(List.of(), List.of(1.0, 1.0))
            : proportions(height / width, room.elastic() ? 1 : height / width);
    Room filled = room;
    if (!shape.sides().isEmpty()) {
      double ratio = shape.sides().get(1) / shape.sides().get(0);
      width = room.elastic() ? Math.min(WIDEST, TALLEST / ratio) : Math.min(width, height / ratio);
      height = width * ratio;
      if (room.elastic()) {
        filled =
            room.resized(page(width + beside, LEAST_WIDTH), page(height + below, LEAST_HEIGHT));
      }
    }
    if (polar) {
      return polar(width, filled);
    }
    // Equal units get equal steps, so that the grid is square.
    boolean square =
        !shape.sides().isEmpty()
            && settings.aspect(layers).equals(Aspect.EQUAL)
            && height > width / 3;
    List<Axis> axes =
        List.of(
            axis(
                0,
                shape.limits().get(0),
                Ticks.Run.sideBySide(width, theme.tickSize()).times(square ? SQUARE_DENSITY : 1)),
            axis(
                1,
                shape.limits().get(1),
                square
                    ? Ticks.Run.sideBySide(height, theme.tickSize()).times(SQUARE_DENSITY)
                    : Ticks.Run.stacked(height)));
    return new PanelAxes(
        axes,
        List.of(width, height),
        !shape.sides().isEmpty(),
        Optional.empty(),
        Camera.DEFAULT,
        filled);
  }

  private static double page(double needed, double least) {
    return Math.max(least, 10 * Math.ceil(needed / 10));
  }

  private double bars() {
    boolean coloured =
        sharingX.stream()
            .anyMatch(
                layer ->
                    layer.wishes(Layer.Wish.PHASE_LEGEND)
                        || layer.limits(Channel.COLOUR).isPresent()
                        || layer.marks().stream()
                            .anyMatch(mark -> mark.colourValues().isPresent()));
    return coloured && settings.isOn(Settings.Switch.COLOUR_BAR, true) ? BAR : 0;
  }

  private Proportions proportions(double leastRatio, double greatestRatio) {
    List<Proportions.Side> sides = new ArrayList<>();
    for (Channel channel : AXES.subList(0, panel.dimensions())) {
      AutoLimits auto = new AutoLimits(layersOf(channel), settings);
      sides.add(
          new Proportions.Side(
              auto.along(channel),
              settings.scale(channel, layersOf(channel)),
              settings.hints(channel).limits().isPresent(),
              auto.isFree(channel)));
    }
    Aspect aspect = settings.aspect(layers);
    if (aspect.equals(Aspect.EQUAL)) {
      if (sides.stream().map(Proportions.Side::scale).distinct().count() == 1) {
        Proportions equal = Proportions.equal(sides, leastRatio, greatestRatio);
        if (!equal.isTooThin()) {
          return equal;
        }
        warnings.add(
            "Units are not equal on the axes, because one would be over 100 times as long as another. Bring their limits closer in size.");
      } else if (settings.aspect().isPresent()) {
        warnings.add(
            "Units cannot be equal on a linear and a logarithmic axis, so the aspect has no effect. Leave it out.");
      }
      aspect = Aspect.AUTOMATIC;
    }
    boolean fills = sides.size() == 2 && aspect.equals(Aspect.AUTOMATIC);
    return new Proportions(
        sides.stream().map(side -> side.extent().limits()).toList(),
        fills ? List.of() : aspect.sides());
  }

  private PanelAxes space(Room room, double heading) {
    Proportions shape = proportions(1, 1);
    Camera camera = settings.camera().orElse(Camera.DEFAULT);
    double[] seen = new double[3];
    double across = 0;
    double upwards = 0;
    for (int axis = 0; axis < 3; axis++) {
      double side = shape.sides().get(axis);
      across += side * Math.abs(camera.right().along(axis));
      upwards += side * Math.abs(camera.up().along(axis));
      seen[axis] = Math.hypot(camera.right().along(axis), camera.up().along(axis));
    }
    double unit =
        Math.max(
            20,
            Math.min(
                (room.width() - BESIDE - bars()) / across,
                (room.height() - BELOW - heading) / upwards));
    List<Double> lengths = shape.sides().stream().map(side -> unit * side).toList();
    List<Axis> axes = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      // Equal ranges of x and y get equal ticks, unless one of them is much foreshortened.
      double share = axis < 2 && seen[1 - axis] > 0.6 ? Math.min(seen[0], seen[1]) : seen[axis];
      double length = 1.3 * share * lengths.get(axis);
      axes.add(
          axis(
              axis,
              shape.limits().get(axis),
              axis == 2
                  ? Ticks.Run.stacked(length)
                  : Ticks.Run.sideBySide(length, theme.tickSize())));
    }
    return new PanelAxes(List.copyOf(axes), lengths, true, Optional.empty(), camera, room);
  }

  private PanelAxes polar(double diameter, Room room) {
    if (settings.scale(Channel.X, layers) == Scale.LOG
        || settings.scale(Channel.Y, layers) == Scale.LOG) {
      throw new InputException(
          "Polar axes cannot be logarithmic. Plot the logarithm as the radius, or use linear scales.");
    }
    PolarGrid grid = PolarGrids.of(layers, settings, diameter);
    double rim = grid.radius().limits().high();
    List<Axis> axes =
        Stream.of(Channel.X, Channel.Y)
            .<Axis>map(
                channel ->
                    MappedAxis.of(Scale.LINEAR, new Limits(-rim, rim))
                        .named(settings.hints(channel).label().orElse(Label.NONE), true))
            .toList();
    return new PanelAxes(
        axes, List.of(diameter, diameter), true, Optional.of(grid), Camera.DEFAULT, room);
  }

  private Axis axis(int index, Limits limits, Ticks.Run run) {
    Channel channel = AXES.get(index);
    List<Layer> served = layersOf(channel);
    return MappedAxis.of(settings.scale(channel, served), limits)
        .named(
            settings
                .hints(channel)
                .label()
                .orElseGet(() -> name(channel, served, index < panel.dimensions() - 1)),
            index > 0 || labelsX)
        .ticked(settings.hints(channel, served), run);
  }

  private List<Layer> layersOf(Channel channel) {
    return channel == Channel.X ? sharingX : layers;
  }

  /**
   * The name that layers agree on. If they disagree, all are listed, or else none, for the legend
   * to tell them apart.
   */
  static Label name(Channel channel, List<Layer> layers, boolean listed) {
    List<Label> suggested =
        layers.stream()
            .flatMap(layer -> layer.label(channel).stream())
            .filter(label -> !label.isEmpty())
            .distinct()
            .toList();
    List<String> texts = suggested.stream().map(Label::text).distinct().toList();
    return texts.size() == 1
        ? suggested.get(0)
        : listed ? Label.of(String.join(", ", texts)) : Label.NONE;
  }
}
