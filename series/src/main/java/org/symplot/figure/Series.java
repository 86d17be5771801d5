package org.symplot.figure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.symplot.mark.Limits;

/** Something to plot. It produces numbers and draws nothing. */
@FunctionalInterface
public interface Series {
  /**
   * Samples for a view. It is called once for each scene, and once more if another series makes an
   * axis logarithmic or polar axes widen the limits. It may be called from any thread.
   */
  Layer sample(View view);

  /**
   * The x range that the series would like, if it was given none. Series that have one all get the
   * span of these as {@link View#sharedRange}, so that none of them stops short.
   */
  default Optional<Limits> naturalRange(Map<String, Double> parameters) {
    return Optional.empty();
  }

  /** The names that {@link Figure#with(String, double)} can give values to. */
  default Set<String> parameters() {
    return Set.of();
  }

  /**
   * Rows of parts that each go in a panel of their own, or nothing if the series is drawn in one. A
   * figure samples the parts in place of the series.
   */
  default List<List<Series>> panels() {
    return List.of();
  }

  /** The values that a click at a point gives to parameters, given their present ones. */
  default Map<String, Double> picked(Map<String, Double> parameters, double x, double y) {
    return Map.of();
  }
}
