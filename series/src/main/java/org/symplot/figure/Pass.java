package org.symplot.figure;

import java.util.LinkedHashSet;
import java.util.Set;
import org.symplot.scene.Theme;

/** What the plans of a figure share while they are resolved into one scene. */
final class Pass {
  final Theme theme;
  final Revisions revisions;
  final Samples samples;
  final Set<String> warnings = new LinkedHashSet<>();
  private int panels;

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
}
