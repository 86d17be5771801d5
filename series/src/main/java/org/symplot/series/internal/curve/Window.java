package org.symplot.series.internal.curve;

/** The part of an axis that is in view, in the units in which the axis is even. */
record Window(double low, double high) {
  /** Values that differ by less than this share of their size count as one constant. */
  private static final double LEVEL = 1e-13;

  private static final double LEAST_HEIGHT = 1e-250;

  /** Whether no values, or only equal ones, made it. */
  boolean isLevel() {
    return !(high / 2 - low / 2 > LEVEL / 2 * Math.max(Math.abs(low), Math.abs(high)));
  }

  /**
   * The same with a height. That of a constant is as small as rounding allows, so that any spike on
   * it is found, whatever its units.
   */
  Window usable() {
    if (!isLevel()) {
      return this;
    }
    double level = low <= high ? low : 0;
    double reach = Math.max(LEAST_HEIGHT, 100 * LEVEL * Math.abs(level));
    return new Window(level - reach, level + reach);
  }

  double height() {
    return Math.min(Double.MAX_VALUE, high - low);
  }

  /** How far outside a place lies. */
  double distance(double place) {
    return Math.max(0, Math.max(place - high, low - place));
  }

  /** With room added below and above, as shares of the height. */
  Window padded(double below, double above) {
    return new Window(
        Math.max(-Double.MAX_VALUE, low - below * height()),
        Math.min(Double.MAX_VALUE, high + above * height()));
  }

  Window including(double place) {
    return new Window(Math.min(low, place), Math.max(high, place));
  }

  /** The common part. */
  Window within(Window other) {
    return new Window(Math.max(low, other.low), Math.min(high, other.high));
  }

  /** A window that holds nothing. */
  static Window empty() {
    return new Window(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  }
}
