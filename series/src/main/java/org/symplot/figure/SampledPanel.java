package org.symplot.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.mark.Coordinates;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.TextMark;
import org.symplot.numeric.InputException;
import org.symplot.scene.Axis;
import org.symplot.scene.Scale;
import org.symplot.scene.Theme;

/**
 * The layers of one panel, with the settings that hold for it.
 *
 * @param owners for each layer, the number of the figure's series that it belongs to
 */
record SampledPanel(
    List<Series> series, List<Integer> owners, List<Layer> layers, Settings settings, View view) {
  static SampledPanel of(
      List<Series> series, List<Integer> owners, Settings settings, View shared, Samples samples) {
    View view = shared.withParameters(settings.parameters());
    for (Channel channel : Channel.values()) {
      Hints hints = settings.hints(channel);
      requirePlaces(channel, hints);
      view =
          hints.limits().isPresent()
              ? view.withLimits(channel, hints.limits().orElseThrow())
              : view;
      view = view.withScale(channel, hints.scale().orElse(Scale.LINEAR));
    }
    View complete = view;
    return new SampledPanel(
        series,
        owners,
        series.stream().map(one -> samples.of(one, complete)).toList(),
        settings,
        view);
  }

  private static void requirePlaces(Channel channel, Hints hints) {
    if (hints.scale().equals(Optional.of(Scale.LOG))
        && hints.limits().filter(limits -> limits.low() <= 0).isPresent()) {
      throw new InputException(
          "The "
              + channel.name().toLowerCase(Locale.ROOT)
              + " scale is logarithmic, so it cannot start at "
              + hints.limits().orElseThrow().low()
              + ". Give positive limits, or use a linear scale.");
    }
  }

  /**
   * Adopts the scales that layers suggest; for x, those of all layers on that axis. A series that
   * did not know of a logarithmic axis is sampled again, since what is straight on one scale is
   * curved on the other. So is one that was told of narrower limits than a polar disc has.
   */
  SampledPanel onFinalScales(List<Layer> sharingX, Samples samples) {
    Settings decided = settings;
    View informed = view;
    boolean[] stale = new boolean[layers.size()];
    for (Channel channel : Channel.values()) {
      Scale scale = settings.scale(channel, channel == Channel.X ? sharingX : layers);
      if (scale != view.scale(channel)) {
        decided = decided.with(channel, decided.hints(channel).withScale(scale));
        requirePlaces(channel, decided.hints(channel));
        informed = informed.withScale(channel, scale);
        for (int i = 0; i < stale.length; i++) {
          stale[i] |= !layers.get(i).hints(channel).scale().equals(Optional.of(scale));
        }
      }
    }
    OptionalDouble rim = AutoLimits.farthest(view.limits(Channel.X), view.limits(Channel.Y));
    if (settings.isPolar(layers) && rim.isPresent()) {
      Limits disc = new Limits(-rim.getAsDouble(), rim.getAsDouble());
      if (!Stream.of(Channel.X, Channel.Y)
          .allMatch(axis -> view.limits(axis).orElse(disc).equals(disc))) {
        informed = informed.withLimits(Channel.X, disc).withLimits(Channel.Y, disc);
        Arrays.fill(stale, true);
      }
    }
    List<Layer> fresh = new ArrayList<>();
    for (int i = 0; i < stale.length; i++) {
      Layer layer = stale[i] ? samples.of(series.get(i), informed) : layers.get(i);
      for (Channel channel : Channel.values()) {
        layer = informed.scale(channel) == Scale.LOG ? LogGaps.of(layer, channel) : layer;
      }
      fresh.add(layer);
    }
    return new SampledPanel(series, owners, fresh, decided, informed);
  }

  /** With the marks of the overlays after each layer's own. */
  SampledPanel withOverlays(PanelAxes shape, Theme theme) {
    PanelFrame frame = new PanelFrame(shape, theme);
    marks().filter(TextMark.class::isInstance).map(TextMark.class::cast).forEach(frame::reserve);
    List<Layer> complete =
        layers.stream()
            .map(
                layer ->
                    layer.withMarks(
                        Stream.concat(layer.marks().stream(), layer.overlay(frame).stream())
                            .toList()))
            .toList();
    SampledPanel panel = new SampledPanel(series, owners, complete, settings, view);
    if (panel.marks().anyMatch(mark -> mark.points().dimensions() != shape.dimensions())) {
      throw mixed();
    }
    return panel;
  }

  Stream<Mark> marks() {
    return layers.stream().flatMap(layer -> layer.marks().stream());
  }

  /** Those of the marks. Layers without marks are in space if they ask for room on z. */
  int dimensions() {
    int[] found = marks().mapToInt(mark -> mark.points().dimensions()).distinct().toArray();
    if (found.length > 1) {
      throw mixed();
    }
    Hints z = Settings.AUTOMATIC.hints(Channel.Z, layers);
    return found.length == 1 ? found[0] : z.limits().isPresent() || !z.included().isEmpty() ? 3 : 2;
  }

  private static InputException mixed() {
    return new InputException(
        "2D and 3D series cannot share axes. Put them in separate figures, which a grid can show side by side.");
  }

  /** Whether the x axis can be that of other panels too. */
  boolean canShareX() {
    return dimensions() == 2
        && !settings.isPolar(layers)
        && settings.aspect(layers).equals(Aspect.AUTOMATIC);
  }

  /** The user's title, or else the one that the layers agree on. */
  Label title() {
    List<Label> suggested =
        layers.stream()
            .map(layer -> layer.setting().title())
            .filter(title -> !title.isEmpty())
            .distinct()
            .toList();
    return settings.own().title().orElse(suggested.size() == 1 ? suggested.get(0) : Label.NONE);
  }

  /** The layers' warnings, and one if nothing can be seen on these axes. */
  List<String> warnings(List<Axis> axes, String subject) {
    List<String> warnings =
        new ArrayList<>(layers.stream().flatMap(layer -> layer.warnings().stream()).toList());
    if (marks().allMatch(SampledPanel::isAllGaps)) {
      if (warnings.isEmpty()) {
        warnings.add(
            subject
                + " is empty because it has too few finite values. Check the formula and its range.");
      }
    } else if (marks().allMatch(mark -> isOutside(mark.points(), axes))) {
      warnings.add(
          subject + " is empty because all points lie outside its limits. Widen the limits.");
    }
    return warnings;
  }

  private static boolean isAllGaps(Mark mark) {
    if (mark instanceof MeshMark mesh) {
      return mesh.triangleCount() == 0;
    }
    return mark.colourValues().filter(values -> Double.isNaN(values.min())).isPresent()
        || IntStream.range(0, mark.points().size()).allMatch(mark.points()::isGap);
  }

  private static boolean isOutside(Coordinates points, List<Axis> axes) {
    return IntStream.range(0, axes.size())
        .anyMatch(
            axis -> {
              Limits limits = axes.get(axis).limits();
              return !(points.along(axis).max() >= limits.low()
                  && points.along(axis).min() <= limits.high());
            });
  }
}
