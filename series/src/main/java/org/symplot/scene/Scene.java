package org.symplot.scene;

import java.util.List;
import org.symplot.mark.Label;

/** A sampled figure with nothing left to decide. Immutable. */
public interface Scene {
  /** The heading, which may be empty. */
  Label title();

  /** The size of a picture. */
  Size size();

  /** The colours and type sizes. */
  Theme theme();

  /** The panels, in reading order. */
  List<Panel> panels();

  /** What the reader should know, each with its cause and remedy. */
  List<String> warnings();
}
