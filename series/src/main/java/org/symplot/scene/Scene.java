package org.symplot.scene;

import java.util.List;
import org.symplot.mark.Label;

/** A sampled figure with nothing left to decide. Immutable. */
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
}
