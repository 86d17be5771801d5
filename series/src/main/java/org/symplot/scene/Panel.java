package org.symplot.scene;

import java.util.List;
import java.util.Optional;
import org.symplot.mark.Mark;

/** One set of axes with its marks. */
public sealed interface Panel extends Layout permits Panel2D, Panel3D {
  /** The x and y axes, and z in space. */
  List<Axis> axes();

  /**
   * The marks in drawing order, each with a colour in its style. They may reach beyond the limits.
   */
  List<Mark> marks();

  /** Whether axis lines, ticks and their words are drawn, and in space the walls. */
  boolean showsAxes();

  /** Whether grid lines are drawn. */
  boolean showsGrid();

  /** The colour scales to show as bars; empty if none is shown. */
  List<ColourScale> colourBars();

  /** The scale of one of this panel's marks, if it is coloured by value. */
  Optional<ColourScale> colourScale(Mark mark);

  @Override
  default List<Panel> panels() {
    return List.of(this);
  }
}
