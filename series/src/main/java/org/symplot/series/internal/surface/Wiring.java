package org.symplot.series.internal.surface;

/**
 * The wireframe that is asked for.
 *
 * @param first the number of lines on which the first variable is constant
 * @param points the points of a whole line, or 0 for one at every edge of the mesh that it crosses
 * @param alone whether the surface itself is left out
 */
public record Wiring(int first, int second, int points, boolean alone) {
  public static final Wiring NONE = new Wiring(0, 0, 0, false);

  public boolean isEmpty() {
    return first == 0 && second == 0;
  }
}
