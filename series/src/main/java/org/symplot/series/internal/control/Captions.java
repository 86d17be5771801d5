package org.symplot.series.internal.control;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.symplot.figure.Channel;
import org.symplot.figure.Frame;
import org.symplot.mark.Label;
import org.symplot.mark.Mark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.mark.TextMark;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.symbolic.Expr;

/** Numbers and words that are written on a plot. */
public final class Captions {
  private Captions() {}

  /** A number to three digits, with a true minus sign. */
  public static String number(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "∞" : "−∞";
    }
    double rounded = new BigDecimal(value).round(new MathContext(3)).doubleValue();
    return Expr.number(rounded).toString().replace('-', '−');
  }

  /** A time with its unit, which is samples if there is no sampling time. */
  public static String time(double time, TimeBase timeBase) {
    return number(time) + (timeBase.equals(TimeBase.DISCRETE) ? " samples" : " s");
  }

  /** The first of these texts that finds room, as a guide with a halo. */
  public static Optional<Mark> firstThatFits(Frame frame, Style style, List<TextMark> choices) {
    return choices.stream()
        .map(text -> text.withHalo().withStyle(style))
        .filter(frame::claim)
        .findFirst()
        .map(text -> text.withRole(Role.GUIDE));
  }

  /** Words beside a point, on the first of these sides that has room. */
  public static Optional<Mark> beside(
      Frame frame, Style style, double x, double y, String words, TextMark.Placement... sides) {
    TextMark text = TextMark.of(x, y, Label.of(words));
    return firstThatFits(frame, style, List.of(sides).stream().map(text::placed).toList());
  }

  /** Keeps the words in the corners off a horizontal line. */
  public static void keepClear(Frame frame, double y) {
    double x = frame.axis(Channel.X).value(20 / frame.length(Channel.X));
    frame.claim(TextMark.of(x, y, Label.of("—")).withStyle(Style.DEFAULT.withTextSize(4)));
  }

  /** Words in the first free row of the upper or lower left corner. */
  public static Optional<Mark> inCorner(Frame frame, Style style, String words, boolean upper) {
    double x = frame.axis(Channel.X).value(2 / frame.length(Channel.X));
    List<TextMark> rows = new ArrayList<>();
    for (double inset = 14; inset < frame.length(Channel.Y) - 14; inset += 4) {
      double share = inset / frame.length(Channel.Y);
      double y = frame.axis(Channel.Y).value(upper ? 1 - share : share);
      rows.add(TextMark.of(x, y, Label.of(words)).placed(TextMark.Placement.RIGHT));
    }
    return firstThatFits(frame, style, rows);
  }
}
