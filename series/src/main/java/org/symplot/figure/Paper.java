package org.symplot.figure;

import java.util.Optional;
import org.symplot.numeric.InputException;
import org.symplot.scene.Theme;

/** What only a whole page has, and a cell of a grid does not. */
record Paper(Optional<Theme> theme, Optional<Double> dpi) {
  static final Paper AUTOMATIC = new Paper(Optional.empty(), Optional.empty());

  private static final double POINTS_PER_INCH = 96;

  Paper or(Paper other) {
    return new Paper(theme.or(other::theme), dpi.or(other::dpi));
  }

  static Paper at(double dpi) {
    if (!(dpi >= 24 && dpi <= 4800)) {
      throw new InputException("A figure cannot have " + dpi + " dpi. Give from 24 to 4800.");
    }
    return new Paper(Optional.empty(), Optional.of(dpi));
  }

  /** Pixels per point, if a resolution was chosen. */
  Optional<Double> scale() {
    return dpi.map(dots -> dots / POINTS_PER_INCH);
  }
}
