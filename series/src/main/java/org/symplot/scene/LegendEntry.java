package org.symplot.scene;

import java.util.List;
import org.symplot.mark.Label;
import org.symplot.mark.Mark;

/** A name, and the marks whose samples are drawn over one another beside it. */
public interface LegendEntry {
  /** The name. */
  Label label();

  /** The marks that it stands for, in drawing order. */
  List<Mark> marks();
}
