package org.symplot;

import org.symplot.figure.Figure;
import org.symplot.figure.Series;

/**
 * Short names for everything that a script needs. Import them statically:
 *
 * <pre>{@code
 * var g = tf("1/(s^2 + s + 1)");
 * figure(step(g), step(g).symbolic().markers(20)).title("Step response").save("step.png");
 * figure(surface("cos(x^2 + y^2)", range("x", -3, 3), range("y", -3, 3))).save("ripple.png");
 * }</pre>
 *
 * <p>Bad input is refused with an {@link org.symplot.numeric.InputException}.
 */
public final class Symplot extends SignalEntries {
  private Symplot() {}

  /** Series on common axes, all 2D or all 3D. */
  public static Figure figure(Series... series) {
    return Figure.of(series);
  }
}
