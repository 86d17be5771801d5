package org.symplot.series;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.Expr;

/** A point in the plane or in space, whose coordinates may be formulas with parameters. */
public final class Position {
  private final List<Expr> coordinates;

  private Position(List<Expr> coordinates) {
    this.coordinates = coordinates;
  }

  /** The point with two or three finite coordinates. */
  public static Position of(double... coordinates) {
    return of(Arrays.stream(coordinates).mapToObj(Numbers::finite).toArray(Expr[]::new));
  }

  /** The point with two or three formulas for coordinates. Their variables are parameters. */
  public static Position of(Expr... coordinates) {
    if (coordinates.length < 2 || coordinates.length > 3) {
      throw new InputException(
          "A point cannot have " + coordinates.length + " coordinates. Give two or three.");
    }
    return new Position(List.of(coordinates));
  }

  int dimensions() {
    return coordinates.size();
  }

  /** The coordinates, where there must be three. */
  List<Expr> inSpace() {
    if (dimensions() != 3) {
      throw new InputException(
          "The point or normal " + this + " has 2 components. Give three: x, y and z.");
    }
    return coordinates;
  }

  /** The coordinates of points one after another. */
  static List<Expr> flatten(List<Position> points) {
    for (Position point : points) {
      if (point.dimensions() != points.get(0).dimensions()) {
        throw new InputException(
            ("Of " + points.get(0) + " and " + point + ", one lies in the plane and one in space. ")
                + "Give all points the same number of coordinates.");
      }
    }
    return points.stream().flatMap(point -> point.coordinates.stream()).toList();
  }

  /** The inverse of {@link #flatten} for their values, as a column for each coordinate. */
  static double[][] columns(double[] values, int dimensions) {
    double[][] columns = new double[dimensions][values.length / dimensions];
    for (int k = 0; k < values.length; k++) {
      columns[k % dimensions][k / dimensions] = values[k];
    }
    return columns;
  }

  /** As in {@code (1, 2*a)}. */
  @Override
  public String toString() {
    return coordinates.stream().map(Expr::toString).collect(Collectors.joining(", ", "(", ")"));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Position position && coordinates.equals(position.coordinates);
  }

  @Override
  public int hashCode() {
    return coordinates.hashCode();
  }
}
