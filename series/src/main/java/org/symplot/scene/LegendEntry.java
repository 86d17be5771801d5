package org.symplot.scene;

import java.util.List;
import org.symplot.mark.Label;
import org.symplot.mark.Mark;

/** A name, and the marks whose samples are drawn over one another beside it. */
public record LegendEntry(Label label, List<Mark> marks) {
  /** Copies the list. */
  public LegendEntry {
    marks = List.copyOf(marks);
  }
}
