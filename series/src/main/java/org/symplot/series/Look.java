package org.symplot.series;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.symplot.figure.Channel;
import org.symplot.mark.Label;
import org.symplot.mark.Mark;
import org.symplot.mark.Style;

/**
 * The options that series have in common.
 *
 * @param named whether the label was given, and is not the one that the series started with
 */
record Look(
    Label label,
    boolean named,
    Style style,
    Optional<Colouring> colouring,
    Map<Channel, DoubleUnaryOperator> transforms) {
  static Look of(Label label) {
    return of(label, Style.DEFAULT);
  }

  static Look of(Label label, Style style) {
    return new Look(label, false, style, Optional.empty(), Map.of());
  }

  Look withLabel(Label chosen) {
    return new Look(chosen, true, style, colouring, transforms);
  }

  Look withStyle(Style chosen) {
    return new Look(label, named, chosen, colouring, transforms);
  }

  Look withColouring(Optional<Colouring> chosen) {
    return new Look(label, named, style, chosen, transforms);
  }

  Look withTransform(Channel channel, DoubleUnaryOperator function) {
    Map<Channel, DoubleUnaryOperator> all = new HashMap<>(transforms);
    all.merge(channel, function, DoubleUnaryOperator::andThen);
    return new Look(label, named, style, colouring, Map.copyOf(all));
  }

  /** A mark with this label and style. */
  Mark dress(Mark mark) {
    return mark.withLabel(label).withStyle(style);
  }
}
