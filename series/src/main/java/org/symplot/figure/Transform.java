package org.symplot.figure;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.symplot.mark.Limits;
import org.symplot.mark.Mark;

/** A function applied to one coordinate of a layer. */
record Transform(Channel channel, DoubleUnaryOperator function) {
  private static final int STEPS = 256;

  /** The span of the image, if it is finite. */
  Optional<Limits> of(Limits limits) {
    Extent extent = new Extent();
    for (int step = 0; step <= STEPS; step++) {
      double value =
          function.applyAsDouble(step == STEPS ? limits.high() : limits.at((double) step / STEPS));
      if (!Double.isFinite(value)) {
        return Optional.empty();
      }
      extent.include(value);
    }
    return Optional.of(extent.limits());
  }

  Mark of(Mark mark) {
    return mark.map(channel.index(), function);
  }
}
