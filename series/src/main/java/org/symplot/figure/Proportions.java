package org.symplot.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.symplot.mark.Limits;
import org.symplot.scene.Scale;

/**
 * Limits together with the relative lengths of their axes.
 *
 * @param sides the longest is 1; none if the plot simply fills its room
 */
record Proportions(List<Limits> limits, List<Double> sides) {
  /**
   * The shortest side of a box as a share of the longest, and likewise of a plot area, unless
   * limits are fixed.
   */
  private static final double FLATTEST_BOX = 0.2;

  private static final double FLATTEST_AREA = 0.1;

  /** One axis before equal units are imposed. */
  record Side(Extent extent, Scale scale, boolean fixed, boolean free) {
    /** Half the length in units or, on a log scale, in powers of e. Halves cannot overflow. */
    double reach() {
      Limits limits = extent.limits();
      return scale == Scale.LOG
          ? MappedAxis.logOfRatio(limits.high(), limits.low()) / 2
          : limits.high() / 2 - limits.low() / 2;
    }

    Side widened(double reach) {
      if (fixed || (reach <= reach() && !extent.isFlat())) {
        return this;
      }
      double centre = MappedAxis.of(scale, extent.limits()).value(0.5);
      Extent wider = new Extent(scale);
      wider.include(scale == Scale.LOG ? centre * Math.exp(-reach) : centre - reach);
      wider.include(scale == Scale.LOG ? centre * Math.exp(reach) : centre + reach);
      return wider.isFlat() ? this : new Side(wider, scale, false, free);
    }
  }

  /**
   * Makes a unit equally long on every axis. Free limits of a plane widen until its height over its
   * width is within two bounds; other limits widen only where the plot would be a sliver, and fixed
   * ones never.
   */
  static Proportions equal(List<Side> given, double leastRatio, double greatestRatio) {
    // The limits around a constant are arbitrary, so they have no say in the size of the others.
    boolean allFlat = given.stream().allMatch(side -> side.extent().isFlat());
    double[] reaches =
        given.stream()
            .mapToDouble(side -> side.extent().isFlat() && !allFlat ? 0 : side.reach())
            .toArray();
    double longest = Arrays.stream(reaches).max().orElseThrow();
    List<Side> sides = new ArrayList<>();
    for (int axis = 0; axis < given.size(); axis++) {
      Side side = given.get(axis);
      double wanted = longest * (given.size() == 3 ? FLATTEST_BOX : FLATTEST_AREA);
      if (given.size() == 2 && side.free()) {
        wanted = Math.max(wanted, axis == 0 ? reaches[1] / greatestRatio : reaches[0] * leastRatio);
      }
      sides.add(side.widened(Math.max(wanted, reaches[axis])));
    }
    double unit = sides.stream().mapToDouble(Side::reach).max().orElseThrow();
    return new Proportions(
        sides.stream().map(side -> side.extent().limits()).toList(),
        sides.stream().map(side -> side.reach() / unit).toList());
  }

  boolean isTooThin() {
    return sides.stream().anyMatch(side -> side < Aspect.THINNEST);
  }
}
