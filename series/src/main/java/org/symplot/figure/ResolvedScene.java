package org.symplot.figure;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.symplot.numeric.InputException;
import org.symplot.scene.Layout;
import org.symplot.scene.Scene;
import org.symplot.scene.Size;
import org.symplot.scene.Theme;

/** The scene of a figure. */
record ResolvedScene(Size size, double scale, Theme theme, Layout layout, List<String> warnings)
    implements Scene {
  /** A page that grows with its grid is drawn less sharply beyond this many pixels a side. */
  private static final double LONGEST_SIDE = 6000;

  static Scene of(Plan plan) {
    Plan.Bulk bulk = plan.bulk();
    if (bulk.panels() > Plan.MOST_PANELS) {
      throw new InputException(
          "The figure has "
              + bulk.panels()
              + " panels, more than the limit of "
              + Plan.MOST_PANELS
              + ". Split it into several figures.");
    }
    Room natural = bulk.panels() == 1 ? Room.PLANE : page(bulk);
    Optional<Size> chosen = plan.settings().own().size();
    Room room = chosen.map(size -> fitted(size, natural)).orElse(natural);
    Set<String> warnings = new LinkedHashSet<>();
    Plan.Resolved resolved = plan.resolve(Settings.AUTOMATIC, room, Theme.LIGHT, warnings);
    return new ResolvedScene(
        chosen.orElseGet(resolved.room()::pixels),
        room.scale(),
        Theme.LIGHT,
        resolved.layout(),
        List.copyOf(warnings));
  }

  private static Room page(Plan.Bulk bulk) {
    double width = Math.max(Room.PLANE.width(), 10.0 * Math.round(10 + 48 * bulk.columns()));
    double height = 10.0 * Math.round(8 + 34 * bulk.rows());
    return new Room(
        width, height, Math.min(Room.PLANE.scale(), LONGEST_SIDE / Math.max(width, height)), false);
  }

  private static Room fitted(Size size, Room natural) {
    double scale = size.scale(natural.width(), natural.height());
    return new Room(size.width() / scale, size.height() / scale, scale, false);
  }
}
