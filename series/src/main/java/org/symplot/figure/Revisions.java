package org.symplot.figure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.symplot.mark.Limits;
import org.symplot.scene.Camera;

/**
 * What has been changed in a scene since its figure made it. It wins over the figure's settings.
 *
 * @param zooms the latest first, at most one for each panel
 * @param held the limits that keep the panels of an animation still
 */
record Revisions(
    List<Zoom> zooms,
    Map<Integer, Camera> cameras,
    Map<String, Double> parameters,
    Map<Integer, Settings> held) {
  static final Revisions NONE = new Revisions(List.of(), Map.of(), Map.of(), Map.of());

  record Zoom(int panel, Limits x, Limits y) {}

  Revisions zoomed(Zoom zoom) {
    return new Revisions(
        Stream.concat(Stream.of(zoom), zooms.stream().filter(old -> old.panel != zoom.panel))
            .toList(),
        cameras,
        parameters,
        held);
  }

  Revisions turned(int panel, Camera camera) {
    return new Revisions(zooms, Settings.put(cameras, panel, camera), parameters, held);
  }

  Revisions with(Map<String, Double> values) {
    Map<String, Double> both = new HashMap<>(parameters);
    both.putAll(values);
    return new Revisions(zooms, cameras, Map.copyOf(both), held);
  }

  Revisions withoutViews() {
    return new Revisions(List.of(), Map.of(), parameters, held);
  }

  Revisions holding(Map<Integer, Settings> panels) {
    return new Revisions(zooms, cameras, parameters, Map.copyOf(panels));
  }

  /** The settings of one panel. Its x limits are the latest of those that share its x axis. */
  Settings of(int panel, IntPredicate sharingX) {
    Settings settings = Settings.AUTOMATIC;
    for (Map.Entry<String, Double> value : parameters.entrySet()) {
      settings = settings.withParameter(value.getKey(), value.getValue());
    }
    Camera camera = cameras.get(panel);
    return (camera == null ? settings : settings.withCamera(camera))
        .with(Channel.X, Hints.NONE.withLimits(latest(sharingX).map(Zoom::x)))
        .with(Channel.Y, Hints.NONE.withLimits(latest(other -> other == panel).map(Zoom::y)))
        .or(held.getOrDefault(panel, Settings.AUTOMATIC));
  }

  private Optional<Zoom> latest(IntPredicate panels) {
    return zooms.stream().filter(zoom -> panels.test(zoom.panel)).findFirst();
  }
}
