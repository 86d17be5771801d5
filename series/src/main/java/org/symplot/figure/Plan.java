package org.symplot.figure;

import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.symplot.numeric.InputException;
import org.symplot.scene.Layout;

/**
 * What a figure holds before anything is sampled: series on common axes, or a grid of further
 * plans.
 */
sealed interface Plan permits PlotPlan, GridPlan {
  /** The most panels in one figure. */
  int MOST_PANELS = 400;

  /** The height in points that a title or a legend is expected to take. */
  double HEADING = 26;

  /** A layout, and the room that it fills. */
  record Resolved(Layout layout, Room room) {}

  /** The room that a plan would like, in units of what one plain panel gets. */
  record Bulk(double columns, double rows, int panels) {}

  Settings settings();

  Plan with(Settings changed);

  /** Both as one; this one's settings win. */
  Plan plus(Plan other);

  /** With one cell or panel changed. */
  Plan changePanel(int index, UnaryOperator<Plan> change);

  Bulk bulk();

  /** What it holds, in a line. */
  String summary();

  /** The names of the parameters of all series within. */
  Set<String> parameters();

  /**
   * Samples and decides everything, with the settings of enclosing grids as defaults, and adds to
   * the warnings.
   */
  Resolved resolve(Settings inherited, Room room, Pass pass);

  /** Warns of values that this plan gives to parameters which none of its series has. */
  default void checkParameters(Set<String> warnings) {
    if (settings().parameters().isEmpty()) {
      return;
    }
    Set<String> known = new TreeSet<>(parameters());
    // Names that start with a bracket are set by clicks, not by users.
    known.removeIf(name -> name.startsWith("("));
    for (String name : new TreeSet<>(settings().parameters().keySet())) {
      if (!known.contains(name) && !Titles.shows(settings(), name)) {
        warnings.add(
            "No series has a parameter named "
                + name
                + ", so its value has no effect. "
                + (known.isEmpty()
                    ? "Leave it out."
                    : "Use one of " + String.join(", ", known) + "."));
      }
    }
  }

  static void requirePanel(int index, int count) {
    if (index < 0 || index >= count) {
      throw new InputException(
          "The figure has no panel " + index + ". Give a number from 0 to " + (count - 1) + ".");
    }
  }
}
