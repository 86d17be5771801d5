package org.symplot.backend.software.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.symplot.backend.java2d.internal.Blend;

/**
 * The z-buffer of some rows of samples. A greater depth is nearer. Lines are tested with a
 * tolerance that grows with the slope of the surface beneath, so one that lies on a surface wins
 * over its whole width while surfaces still meet exactly.
 */
final class Band {
  /** Of two surfaces within this depth, the later one shows. */
  private static final float TIE = 0.02f;

  /** How far, in points, a line may dip below a surface whose facets only approximate it. */
  private static final double DIP = 1.5;

  private static final float STEEPEST = 6;

  final int width;
  private final int height;
  private final float dip;
  private final float[] depths;
  private final float[] slopes;
  private final boolean[] inked;
  private final int[] colours;
  private @Nullable Veils veils;
  private int top;

  Band(int width, int height, double samplesPerPoint) {
    this.width = width;
    this.height = height;
    this.dip = (float) (DIP * samplesPerPoint);
    this.depths = new float[width * height];
    this.slopes = new float[width * height];
    this.inked = new boolean[width * height];
    this.colours = new int[width * height];
  }

  /** Empties the band and sets its first row. */
  void moveTo(int row) {
    top = row;
    Arrays.fill(depths, Float.NEGATIVE_INFINITY);
    Arrays.fill(slopes, 0);
    Arrays.fill(inked, false);
    Arrays.fill(colours, 0);
  }

  int top() {
    return top;
  }

  /** The row after the last. */
  int bottom() {
    return top + height;
  }

  int index(int column, int row) {
    return (row - top) * width + column;
  }

  /** The change of depth per sample across a plane with this normal, within a bound. */
  static float slope(double x, double y, double depth) {
    double slope = Math.sqrt(x * x + y * y) / Math.abs(depth);
    return slope < STEEPEST ? (float) slope : STEEPEST;
  }

  boolean isHidden(int index, float depth) {
    return depth < depths[index] - TIE;
  }

  /**
   * Whether a depth is hidden in all of this band's part of a rectangle, whose ends are exclusive.
   */
  boolean hides(int left, int right, int firstRow, int endRow, float depth) {
    for (int row = Math.max(top, firstRow); row < Math.min(bottom(), endRow); row++) {
      for (int column = Math.max(0, left); column < Math.min(width, right); column++) {
        if (!isHidden(index(column, row), depth)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Adds a sample of a surface that is not {@link #isHidden}. */
  void addSurface(int index, float depth, float slope, int argb) {
    if (argb >>> 24 == 255) {
      depths[index] = depth;
      slopes[index] = slope;
      colours[index] = argb;
    } else if (argb >>> 24 != 0 && !(inked[index] && depth < depths[index] + dip * (1 + slope))) {
      veils().add(index, depth, argb, 0);
    }
  }

  /** Adds a sample of a line or marker that reaches so far from the point whose depth is given. */
  void addInk(int index, float depth, float radius, int argb) {
    float lifted = depth + dip + (radius + dip / 2) * slopes[index];
    if (lifted < depths[index]) {
      return;
    }
    if (argb >>> 24 == 255) {
      depths[index] = Math.max(depth, depths[index]);
      inked[index] = true;
      colours[index] = argb;
    } else {
      veils().add(index, lifted, argb, 2 * radius + dip);
    }
  }

  private Veils veils() {
    if (veils == null) {
      veils = new Veils(colours.length);
    }
    return veils;
  }

  /** Averages each square of samples into a pixel. */
  void resolve(int samples, int[] pixels) {
    if (veils != null) {
      veils.drainOnto(colours, depths, TIE);
    }
    Blend.shrink(colours, width, samples, pixels);
  }
}
