package org.symplot.scene;

/**
 * One white light that moves with the camera, in the Blinn-Phong model, on both sides of a mesh.
 */
public final class Lighting {
  /** Soft, from the upper left, so that colours can still be read off the colour bar. */
  public static final Lighting DEFAULT = new Lighting();

  private Lighting() {}

  /** The unit vector to the light: x to the right, y up and z at the viewer. */
  public Direction towardsLight() {
    return new Direction(-0.48, 0.6, 0.64);
  }

  /** The share of a colour that shows without the light. */
  public double ambient() {
    return 0.64;
  }

  /** The share that is added where the light falls squarely. */
  public double diffuse() {
    return 0.41;
  }

  /** The brightness of the back of a mesh relative to its front, which makes folds readable. */
  public double back() {
    return 0.78;
  }

  /** The share of white in a highlight. */
  public double specular() {
    return 0.14;
  }

  /** The exponent that narrows highlights. */
  public int shininess() {
    return 32;
  }
}
