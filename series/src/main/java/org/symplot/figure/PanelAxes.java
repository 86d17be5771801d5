package org.symplot.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.symplot.scene.Axis;
import org.symplot.scene.Camera;
import org.symplot.scene.Direction;
import org.symplot.scene.PolarGrid;

/**
 * The axes of a panel and their shape.
 *
 * @param lengths of the axes in points, as nearly as they are known before type is measured
 * @param room what the panel fills, which differs from what it was offered if that was elastic
 */
record PanelAxes(
    List<Axis> axes,
    List<Double> lengths,
    boolean hasFixedShape,
    Optional<PolarGrid> polarGrid,
    Camera camera,
    Room room) {
  int dimensions() {
    return axes.size();
  }

  /** The position in points of fractions of the axes, along a direction of the picture. */
  double project(Direction direction, double[] fractions) {
    return IntStream.range(0, fractions.length)
        .mapToDouble(axis -> direction.along(axis) * lengths.get(axis) * fractions[axis])
        .sum();
  }
}
