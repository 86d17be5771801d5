package org.symplot.scene;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;

/** Where a 3D panel is seen from, in degrees. Immutable. */
public final class Camera {

  /** From above, with x growing to the right and y into the picture. */
  public static final Camera DEFAULT = new Camera(-55, 33);

  private final double azimuth;
  private final double elevation;
  private final double zoom;
  private final double shiftX;
  private final double shiftY;

  /**
   * Refuses angles that are not finite, an elevation beyond the poles, and a zoom outside its
   * range.
   */
  public Camera(double azimuth, double elevation, double zoom, double shiftX, double shiftY) {
    if (!Double.isFinite(azimuth) || !(Math.abs(elevation) <= 90)) {
      throw new InputException(
          "The camera cannot stand at azimuth "
              + azimuth
              + " and elevation "
              + elevation
              + ". Give degrees, with an elevation from -90 to 90.");
    }
    if (!(zoom >= 0.1 && zoom <= 100 && Math.hypot(shiftX, shiftY) <= 1000)) {
      throw new InputException(
          "The camera cannot zoom by "
              + zoom
              + " with that shift. Give a zoom from 0.1 to 100, and"
              + " a shift within 1000 panels.");
    }
    this.azimuth = azimuth;
    this.elevation = elevation;
    this.zoom = zoom;
    this.shiftX = shiftX;
    this.shiftY = shiftY;
  }

  /** The angle about the z axis, from the x axis towards the y axis. */
  public double azimuth() {
    return azimuth;
  }

  /** The angle above the xy plane, from -90 to 90. */
  public double elevation() {
    return elevation;
  }

  /** How many times larger the box is than one that fits its panel, from 0.1 to 100. */
  public double zoom() {
    return zoom;
  }

  /** How far the box is moved to the right, in widths of the panel. */
  public double shiftX() {
    return shiftX;
  }

  /** How far it is moved up, in heights of the panel. */
  public double shiftY() {
    return shiftY;
  }

  /** With the whole box in view. */
  public Camera(double azimuth, double elevation) {
    this(azimuth, elevation, 1, 0, 0);
  }

  /** The unit vector that points to the right in the picture. */
  public Direction right() {
    return direction(azimuth % 360 + 90, 0);
  }

  /** The unit vector that points up in the picture. */
  public Direction up() {
    return direction(azimuth % 360, elevation + 90);
  }

  /** The unit vector that points at the viewer. */
  public Direction towardsViewer() {
    return direction(azimuth % 360, elevation);
  }

  private static Direction direction(double azimuth, double elevation) {
    double around = Math.toRadians(azimuth);
    double above = Math.toRadians(elevation);
    return new Direction(
        Math.cos(around) * Math.cos(above), Math.sin(around) * Math.cos(above), Math.sin(above));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Camera that
        && Double.compare(azimuth, that.azimuth) == 0
        && Double.compare(elevation, that.elevation) == 0
        && Double.compare(zoom, that.zoom) == 0
        && Double.compare(shiftX, that.shiftX) == 0
        && Double.compare(shiftY, that.shiftY) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(azimuth, elevation, zoom, shiftX, shiftY);
  }

  @Override
  public String toString() {
    return "Camera[azimuth="
        + azimuth
        + ", elevation="
        + elevation
        + ", zoom="
        + zoom
        + ", shift="
        + List.of(shiftX, shiftY)
        + "]";
  }
}
