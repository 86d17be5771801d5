package org.symplot.figure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.symplot.mark.Limits;
import org.symplot.numeric.InputException;
import org.symplot.scene.Camera;
import org.symplot.scene.Layout;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel2D;
import org.symplot.scene.Panel3D;
import org.symplot.scene.Size;
import org.symplot.scene.Theme;

/** A sampled figure, of which {@link LiveScene} is the public face. */
final class ResolvedScene {
  /** A page that grows with its grid is drawn less sharply beyond this many pixels a side. */
  private static final double LONGEST_SIDE = 6000;

  private final Plan plan;
  private final Room room;
  private final Size size;
  private final Pass pass;
  private final Layout layout;

  private ResolvedScene(Plan plan, Room room, Optional<Size> chosen, Pass pass) {
    Plan.Resolved resolved = plan.resolve(Settings.AUTOMATIC, room, pass);
    pass.samples.finish();
    this.plan = plan;
    this.room = room;
    this.size = chosen.orElseGet(resolved.room()::pixels);
    this.pass = pass;
    this.layout = resolved.layout();
  }

  static ResolvedScene of(Plan plan, Revisions revisions) {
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
    Paper paper = plan.settings().own().paper();
    Room room =
        chosen
            .map(
                size ->
                    fitted(
                        size, paper.scale().orElse(size.scale(natural.width(), natural.height()))))
            .orElse(
                new Room(
                    natural.width(),
                    natural.height(),
                    paper.scale().orElse(natural.scale()),
                    natural.elastic()));
    return new ResolvedScene(
        plan, room, chosen, new Pass(paper.theme().orElse(Theme.LIGHT), revisions, new Samples()));
  }

  Size size() {
    return size;
  }

  double scale() {
    return room.scale();
  }

  Layout layout() {
    return layout;
  }

  Theme theme() {
    return pass.theme;
  }

  List<String> warnings() {
    return List.copyOf(pass.warnings);
  }

  ResolvedScene resized(Size pixels, double scale) {
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw new InputException(
          "A scene cannot have " + scale + " pixels per point. Give a positive number.");
    }
    Room page = new Room(pixels.width() / scale, pixels.height() / scale, scale, false);
    return revised(page, pixels, pass.revisions);
  }

  ResolvedScene zoomed(int panel, Limits x, Limits y) {
    require(
        panel, Panel2D.class, "is in space, so it has no two limits to zoom to. Turn it instead.");
    Revisions.Zoom zoom = new Revisions.Zoom(panel, Extent.distinct(x), Extent.distinct(y));
    return revised(room, size, pass.revisions.zoomed(zoom));
  }

  ResolvedScene turned(int panel, Camera camera) {
    require(panel, Panel3D.class, "is in the plane, so it has no camera. Zoom it instead.");
    return revised(room, size, pass.revisions.turned(panel, camera));
  }

  ResolvedScene restored() {
    return revised(room, size, pass.revisions.withoutViews());
  }

  ResolvedScene with(Map<String, Double> parameters) {
    parameters.forEach(Settings::requireFinite);
    return revised(room, size, pass.revisions.with(parameters));
  }

  /** What a click does to the parameters. */
  Map<String, Double> picked(int panel, double x, double y) {
    Plan.requirePanel(panel, layout.panels().size());
    return pass.picked(panel, x, y);
  }

  /** With these settings for its panels, unless the user zooms. */
  ResolvedScene holding(Map<Integer, Settings> panels) {
    return revised(room, size, pass.revisions.holding(panels));
  }

  /** At the size of another, and with its views if it has the same kinds of panel. */
  ResolvedScene seenAs(ResolvedScene other) {
    boolean alike = dimensions().equals(other.dimensions());
    return revised(
        other.room,
        other.size,
        alike ? other.pass.revisions.with(pass.revisions.parameters()) : pass.revisions);
  }

  private List<Integer> dimensions() {
    return layout.panels().stream().map(panel -> panel.axes().size()).toList();
  }

  private void require(int panel, Class<? extends Panel> kind, String otherwise) {
    Plan.requirePanel(panel, layout.panels().size());
    if (!kind.isInstance(layout.panels().get(panel))) {
      throw new InputException("Panel " + panel + " " + otherwise);
    }
  }

  private ResolvedScene revised(Room page, Size pixels, Revisions revisions) {
    return new ResolvedScene(
        plan, page, Optional.of(pixels), new Pass(pass.theme, revisions, pass.samples.next()));
  }

  private static Room page(Plan.Bulk bulk) {
    double width = Math.max(Room.PLANE.width(), 10.0 * Math.round(10 + 48 * bulk.columns()));
    double height = 10.0 * Math.round(8 + 34 * bulk.rows());
    return new Room(
        width, height, Math.min(Room.PLANE.scale(), LONGEST_SIDE / Math.max(width, height)), false);
  }

  private static Room fitted(Size size, double scale) {
    return new Room(size.width() / scale, size.height() / scale, scale, false);
  }
}
