package org.symplot.series.internal.plane;

/**
 * What is proven or estimated of a function on a box.
 *
 * @param defined whether it has a value everywhere
 * @param smooth whether it is proven to have values everywhere, and no jump or pole
 * @param monotoneU whether it is proven to only rise or only fall along u
 */
record Bounds(
    double low,
    double high,
    boolean defined,
    boolean smooth,
    boolean monotoneU,
    boolean monotoneV) {

  /** The signs that the function less a level may have. */
  int signs(double level) {
    return (low < level ? Sign.NEGATIVE : 0)
        | (low <= level && high >= level ? Sign.ZERO : 0)
        | (high > level ? Sign.POSITIVE : 0)
        | (defined ? 0 : Sign.NONE);
  }
}
