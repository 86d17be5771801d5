package org.symplot.scene;

import java.util.List;

/**
 * Polar axes on the disc that fills a panel's square plot area. Marks are cut off at its rim.
 *
 * @param radius from the centre to the rim, with a ring at each tick
 * @param spokes angles in degrees, anticlockwise from the x axis
 * @param labelAngle the direction in degrees along which the rings are labelled
 */
public record PolarGrid(Axis radius, List<Tick> spokes, double labelAngle) {
  /** Copies the list. */
  public PolarGrid {
    spokes = List.copyOf(spokes);
  }
}
