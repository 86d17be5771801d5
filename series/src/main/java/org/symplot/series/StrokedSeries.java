package org.symplot.series;

import org.symplot.mark.Dash;

/**
 * The options of a series that draws lines.
 *
 * @param <S> the series' own type
 */
public abstract class StrokedSeries<S extends StrokedSeries<S>> extends StyledSeries<S> {
  StrokedSeries(Look look) {
    super(look);
  }

  /** With another width of its lines, in points. A curve is 2 points wide by default. */
  public final S width(double width) {
    return styled(look.style().withWidth(width));
  }

  /** With a pattern for its lines. */
  public final S dash(Dash dash) {
    return styled(look.style().withDash(dash));
  }
}
