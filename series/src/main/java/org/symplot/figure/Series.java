package org.symplot.figure;

import java.util.Optional;
import org.symplot.mark.Limits;

/** Something to plot. It produces numbers and draws nothing. */
@FunctionalInterface
public interface Series {
  /** Samples for a view. It is called once for each scene, and may be called from any thread. */
  Layer sample(View view);

  /**
   * The x range that the series would like, if it was given none. Series that have one all get the
   * span of these as {@link View#sharedRange}, so that none of them stops short.
   */
  default Optional<Limits> naturalRange() {
    return Optional.empty();
  }
}
