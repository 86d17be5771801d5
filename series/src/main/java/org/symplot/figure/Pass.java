package org.symplot.figure;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.symplot.scene.Theme;

/** What the plans of a figure share while they are resolved into one scene. */
final class Pass {
  final Theme theme;
  final Revisions revisions;
  final Samples samples;
  final Set<String> warnings = new LinkedHashSet<>();
  private final Map<Integer, Clickable> clickable = new HashMap<>();
  private int panels;

  private record Clickable(List<Series> series, Map<String, Double> parameters) {}

  Pass(Theme theme, Revisions revisions, Samples samples) {
    this.theme = theme;
    this.revisions = revisions;
    this.samples = samples;
  }

  /** Numbers the next panels in reading order, and returns the first one's number. */
  int claim(int count) {
    panels += count;
    return panels - count;
  }

  /** Notes what a panel was sampled from. */
  void note(int panel, List<Series> series, Map<String, Double> parameters) {
    clickable.put(panel, new Clickable(series, parameters));
  }

  /** What the uppermost series that takes clicks makes of one. */
  Map<String, Double> picked(int panel, double x, double y) {
    Clickable hit = Objects.requireNonNull(clickable.get(panel));
    return hit.series.stream()
        .map(series -> series.picked(hit.parameters, x, y))
        .reduce(Map.of(), (lower, upper) -> upper.isEmpty() ? lower : upper);
  }
}
