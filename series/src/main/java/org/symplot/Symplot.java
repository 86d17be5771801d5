package org.symplot;

import java.util.List;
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
 * <p>This one import brings the methods of all the classes that it extends, which sort them by
 * topic:
 *
 * <ul>
 *   <li>{@link FormulaEntries}: {@code expr}, {@code range}, {@code ilaplace}, {@code solve}
 *   <li>{@link CurveEntries}: {@code line}, {@code parametric}, {@code polar}
 *   <li>{@link FieldEntries}: {@code contour}, {@code implicit}, {@code vector}
 *   <li>{@link SurfaceEntries}: {@code surface}, {@code revolution}, {@code implicitSurface}
 *   <li>{@link ShapeEntries}: {@code at}, {@code text}, {@code hline}, {@code circle}
 *   <li>{@link DataEntries}: {@code scatter}, {@code bars}, {@code histogram}
 *   <li>{@link SystemEntries}: {@code tf}, {@code ss}, {@code step}, {@code respond}
 *   <li>{@link AnalysisEntries}: {@code bode}, {@code nyquist}, {@code rootLocus}
 *   <li>{@link LiveEntries}: {@code control}, {@code interact}
 * </ul>
 *
 * <p>Wherever one of them takes a formula, text, an {@link org.symplot.symbolic.Expr} or one of
 * Symja's expressions will do, and so will a Java lambda where only its values are needed. Nothing
 * is ever changed: each option returns a new series or figure. Bad input is refused with an {@link
 * org.symplot.numeric.InputException}.
 */
public final class Symplot extends LiveEntries {
  private Symplot() {}

  /** Series on common axes, all 2D or all 3D. */
  public static Figure figure(Series... series) {
    return Figure.of(series);
  }

  /** A list of series on common axes, all 2D or all 3D. */
  public static Figure figure(List<? extends Series> series) {
    return Figure.of(series);
  }

  /** Figures side by side. */
  public static Figure row(Figure... figures) {
    return Figure.row(figures);
  }

  /** Figures above one another. */
  public static Figure column(Figure... figures) {
    return Figure.column(figures);
  }

  /** Figures in rows of so many columns. They may be 2D, 3D or grids themselves. */
  public static Figure grid(int columns, Figure... figures) {
    return Figure.grid(columns, figures);
  }
}
