package org.symplot.scene;

import java.util.List;
import org.symplot.mark.Label;

/** What fills a rectangle of the page: a panel, or a grid of further layouts. */
public sealed interface Layout permits Panel, Grid {
  /** The heading, which may be empty. */
  Label title();

  /** The legend; empty if none is shown. */
  List<LegendEntry> legend();

  /** The panels within, in reading order. A cell's panels all come before the next cell's. */
  List<Panel> panels();
}
