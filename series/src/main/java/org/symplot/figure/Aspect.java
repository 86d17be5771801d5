package org.symplot.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;

/** The shape of a plot area, or of the box of a 3D plot. */
public final class Aspect {
  /** The plot fills its room. A box is square and half as high as it is wide. */
  public static final Aspect AUTOMATIC = new Aspect("automatic", List.of(1.0, 1.0, 0.5));

  /** A unit is equally long on every axis, so that circles and spheres are round. */
  public static final Aspect EQUAL = new Aspect("equal", List.of(1.0, 1.0, 0.5));

  /** A cube, or a square in the plane, whatever the limits. */
  public static final Aspect CUBE = box(1, 1, 1);

  /** No side is shorter than this share of the longest. */
  static final double THINNEST = 0.01;

  private final String name;
  private final List<Double> sides;

  private Aspect(String name, List<Double> sides) {
    this.name = name;
    this.sides = sides;
  }

  /**
   * A plot area whose width and height are in this proportion. A box gets the shorter as its
   * height.
   */
  public static Aspect box(double x, double y) {
    return box(x, y, Math.min(x, y));
  }

  /** A box whose sides are in this proportion, none more than 100 times another. */
  public static Aspect box(double x, double y, double z) {
    double longest = Math.max(x, Math.max(y, z));
    if (!(longest > 0 && Math.min(x, Math.min(y, z)) / longest >= THINNEST)) {
      throw new InputException(
          "The sides of a plot cannot be in the proportion "
              + x
              + " : "
              + y
              + " : "
              + z
              + ". Give positive numbers, none more than 100 times another.");
    }
    List<Double> sides = List.of(x / longest, y / longest, z / longest);
    return new Aspect("box " + sides, sides);
  }

  /** The relative lengths of x, y and z; the longest is 1. */
  List<Double> sides() {
    return sides;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Aspect that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
