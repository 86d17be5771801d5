package org.symplot.figure;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.symplot.mark.Coordinates;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.numeric.InputException;
import org.symplot.scene.Axis;
import org.symplot.scene.Camera;
import org.symplot.scene.Panel;
import org.symplot.scene.Scene;
import org.symplot.scene.Size;
import org.symplot.scene.Theme;

/** The scene of a figure. */
record ResolvedScene(Label title, Size size, Theme theme, List<Panel> panels, List<String> warnings)
    implements Scene {
  private static final Size PLANE_SIZE = new Size(1600, 1000);
  private static final Size SPACE_SIZE = new Size(1600, 1200);

  static Scene of(List<Series> series, Settings settings, Map<String, Double> parameters) {
    if (series.isEmpty()) {
      throw new InputException("The figure is empty. Add a series to it.");
    }
    List<Layer> layers = sample(series, settings, parameters);
    int dimensions = dimensions(layers);
    Size size = settings.size().orElse(dimensions == 3 ? SPACE_SIZE : PLANE_SIZE);
    Theme theme = Theme.LIGHT;
    Panel panel = new PanelResolver(layers, settings, dimensions, size, theme).resolve();

    Set<String> warnings = new LinkedHashSet<>();
    layers.forEach(layer -> warnings.addAll(layer.warnings()));
    if (panel.marks().stream().allMatch(ResolvedScene::isAllGaps)) {
      if (warnings.isEmpty()) {
        warnings.add(
            "The figure is empty because it has too few finite values. Check the formula and its range.");
      }
    } else if (panel.marks().stream().allMatch(mark -> isOutside(mark.points(), panel.axes()))) {
      warnings.add(
          "The figure is empty because all points lie outside its limits. Widen the limits.");
    }
    if (dimensions == 2
        && (settings.limits().containsKey(Channel.Z)
            || settings.labels().containsKey(Channel.Z)
            || !settings.camera().equals(Camera.DEFAULT))) {
      warnings.add(
          "A 2D figure has no z axis and no camera, so their settings have no effect. Leave them out.");
    }
    return new ResolvedScene(settings.title(), size, theme, List.of(panel), List.copyOf(warnings));
  }

  private static List<Layer> sample(
      List<Series> series, Settings settings, Map<String, Double> parameters) {
    View view = View.of(settings.size().orElse(PLANE_SIZE)).withParameters(parameters);
    for (Series each : series) {
      view = each.naturalRange(view.parameters()).map(view::spanning).orElse(view);
    }
    for (Map.Entry<Channel, Limits> fixed : settings.limits().entrySet()) {
      view = view.withLimits(fixed.getKey(), fixed.getValue());
    }
    List<Layer> layers = new ArrayList<>();
    for (Series one : series) {
      layers.add(one.sample(view));
    }
    return layers;
  }

  private static int dimensions(List<Layer> layers) {
    int[] found =
        layers.stream()
            .flatMap(layer -> layer.marks().stream())
            .mapToInt(mark -> mark.points().dimensions())
            .distinct()
            .toArray();
    if (found.length > 1) {
      throw new InputException("2D and 3D series cannot share axes. Put them in separate figures.");
    }
    return found.length == 0 ? 2 : found[0];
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
