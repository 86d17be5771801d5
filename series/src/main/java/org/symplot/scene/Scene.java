package org.symplot.scene;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;

/**
 * A sampled figure with nothing left to decide. Immutable. A window asks it for revised scenes,
 * which sample only those series again that the change affects.
 */
public interface Scene {
  /** The heading, which may be empty. */
  default Label title() {
    return layout().title();
  }

  /** The size of a picture. */
  Size size();

  /** Pixels per point. */
  double scale();

  /** How the page is divided. */
  Layout layout();

  /** The colours and type sizes. */
  Theme theme();

  /** The panels, in reading order. */
  default List<Panel> panels() {
    return layout().panels();
  }

  /** What the reader should know, each with its cause and remedy. */
  List<String> warnings();

  /** The same figure at another size, with so many pixels per point. */
  Scene resized(Size size, double scale);

  /**
   * With new limits for a 2D panel, counted from 0 in reading order. Panels that share its x axis
   * follow.
   */
  Scene zoomed(int panel, Limits x, Limits y);

  /** With a 3D panel seen from another direction. */
  Scene turned(int panel, Camera camera);

  /** With the limits and cameras that the figure gave it. */
  Scene restored();

  /** With new values of parameters. Limits and cameras stay as they were last set. */
  Scene with(Map<String, Double> parameters);

  /** The controls, with their present states. */
  Dashboard dashboard();

  /**
   * With new states for some widgets, by name; see {@link Widget}.
   *
   * @throws org.symplot.numeric.InputException if a state does not suit its control, or the figure
   *     cannot be drawn with it
   */
  Scene moved(Map<String, String> states);

  /** After a click at a point of a 2D panel. A root locus then marks the gain there. */
  Scene clicked(int panel, double x, double y);

  /** The text to show in place of a picture, if a function returned one. */
  Optional<String> text();
}
