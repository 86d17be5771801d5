package org.symplot.scene;

import java.util.List;

/** Polar axes on the disc that fills a panel's square plot area. Marks are cut off at its rim. */
public interface PolarGrid {
  /** The axis from the centre to the rim, with a ring at each tick. */
  Axis radius();

  /** The spokes, at angles in degrees anticlockwise from the x axis. */
  List<Tick> spokes();

  /** The direction in degrees along which the rings are labelled. */
  double labelAngle();
}
