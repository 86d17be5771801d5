package org.symplot.series.internal.surface;

import java.util.Arrays;
import java.util.Optional;
import org.symplot.mark.Limits;

/** For each component, the values that can be seen, and the size against which errors count. */
final class Window {
  /** The eye is less strict with colours than with positions. */
  private static final double COLOUR_SLACK = 3;

  /** The least size, as a share of the magnitude. Anything less is mostly rounding. */
  private static final double LEAST = 1e-11;

  private final double[] low;
  private final double[] high;
  private final double[] size;
  private final boolean[] cut;

  /**
   * From the least and the greatest value of each component, in turn. The figure's limits override
   * them.
   *
   * @param cut whether the surface goes on beyond each of these ends, and is to be cut off there
   */
  Window(Patch patch, double[] ends, boolean[] cut) {
    int count = patch.components();
    this.cut = cut.clone();
    low = new double[count];
    high = new double[count];
    size = new double[count];
    double widest = 0;
    for (int k = 0; k < count; k++) {
      Optional<Limits> fixed = patch.box(k).isPresent() ? patch.box(k) : patch.seen(k);
      double from = fixed.isPresent() ? fixed.get().low() : ends[2 * k];
      double to = fixed.isPresent() ? fixed.get().high() : ends[2 * k + 1];
      if (patch.box(k).isPresent()) {
        Arrays.fill(this.cut, 2 * k, 2 * k + 2, true);
      }
      low[k] = fixed.isPresent() || cut[2 * k] ? from : Double.NEGATIVE_INFINITY;
      high[k] = fixed.isPresent() || cut[2 * k + 1] ? to : Double.POSITIVE_INFINITY;
      size[k] = from > to ? 1 : Math.max(to - from, LEAST * Math.max(Math.abs(from), Math.abs(to)));
      widest = k <= Patch.Z && !patch.isGraph() ? Math.max(widest, size[k]) : widest;
    }
    for (int k = 0; k < count; k++) {
      // A flat shape has a coordinate that is nothing but the rounding of the others.
      boolean flat = k <= Patch.Z && size[k] < 1e-14 * widest && patch.box(k).isEmpty();
      size[k] = Math.max(1e-300, flat ? 1e-6 * widest : size[k]);
      size[k] = Math.min(Double.MAX_VALUE, k == Patch.COLOUR ? COLOUR_SLACK * size[k] : size[k]);
    }
  }

  double size(int component) {
    return size[component];
  }

  /** The lower (side 0) or the upper end (side 1), which is infinite if nothing is out of sight. */
  double end(int component, int side) {
    return side == 0 ? low[component] : high[component];
  }

  boolean isCut(int component, int side) {
    return cut[2 * component + side];
  }

  /** Whether a value lies beyond an end at which the surface is cut off. */
  boolean isCutOff(int component, double value) {
    return (value < low[component] && isCut(component, 0))
        || (value > high[component] && isCut(component, 1));
  }

  double clamp(int component, double value) {
    return value < low[component]
        ? low[component]
        : value > high[component] ? high[component] : value;
  }

  /** How far the part of a value that is seen lies outside a range, as a share of the size. */
  double excess(int component, double value, double from, double to) {
    double seen = clamp(component, value);
    return Math.max(seen - clamp(component, to), clamp(component, from) - seen) / size[component];
  }

  /** A bit for each side of the box that a point lies beyond. */
  int sidesPassed(double[][] values, int point) {
    int sides = 0;
    for (int k = 0; k <= Patch.Z; k++) {
      double value = values[k][point];
      sides |= (value < low[k] ? 1 : value > high[k] ? 2 : 0) << (2 * k);
    }
    return sides;
  }

  /** Whether errors come out much the same in both. */
  boolean resembles(Window other) {
    for (int k = 0; k < size.length; k++) {
      if (size[k] > 2 * other.size[k] || other.size[k] > 2 * size[k]) {
        return false;
      }
    }
    return Arrays.equals(cut, other.cut);
  }
}
