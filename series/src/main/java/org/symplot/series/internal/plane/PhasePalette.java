package org.symplot.series.internal.plane;

import org.hipparchus.util.FastMath;
import org.symplot.mark.Colour;
import org.symplot.mark.ColourMap;

/**
 * The colour of a complex number: a hue for its phase, shaded by its modulus or its phase.
 *
 * @param rings whether the shade steps each time the modulus grows by a factor
 * @param rays whether it steps at even angles, which makes squares with the rings
 * @param brightness whether it runs from black at a zero to white at a pole
 */
public record PhasePalette(boolean rings, boolean rays, boolean brightness) {
  private static final int RAYS = 12;
  private static final int OPAQUE = 0xff000000;

  /** As {@code 0xAARRGGBB}, and transparent where there is no value. */
  int argb(double re, double im) {
    if (Double.isNaN(re) || Double.isNaN(im)) {
      return 0;
    }
    double turns = FastMath.atan2(im + 0.0, re) / (2 * Math.PI);
    int rgb = ColourMap.PHASE.rgb(turns + 0.5);
    if (!rings && !brightness) {
      return OPAQUE | rgb;
    }
    double square = re * re + im * im;
    double log =
        square > 1e-300 && square < 1e300 ? Math.log(square) / 2 : Math.log(Math.hypot(re, im));
    if (brightness) {
      double level = Double.isInfinite(log) ? Math.signum(log) : log / Math.sqrt(log * log + 16);
      return shaded(rgb, level);
    }
    return shaded(
        rgb,
        rays
            ? 0.2 * (sawtooth(log * RAYS / (2 * Math.PI)) + sawtooth(turns * RAYS)) - 0.28
            : 0.32 * sawtooth(log / Math.log(2)) - 0.24);
  }

  private static double sawtooth(double value) {
    return Double.isInfinite(value) ? 0.5 : value - Math.floor(value);
  }

  /** Towards black at -1 and white at 1. */
  private static int shaded(int rgb, double level) {
    return OPAQUE
        | new Colour(rgb).towards(new Colour(level < 0 ? 0 : 0xffffff), Math.abs(level)).rgb();
  }
}
