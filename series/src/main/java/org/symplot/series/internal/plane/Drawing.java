package org.symplot.series.internal.plane;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A locus in the unit square, as it is drawn.
 *
 * @param solid its curves, and the borders that belong to it
 * @param dashed the borders that it leaves out
 * @param rings around its area, for the even-odd rule
 * @param specks a short segment for each part that is too small to be traced
 * @param resolved false if the budget ran out
 */
public record Drawing(
    List<Path> solid, List<Path> dashed, List<Path> rings, List<Path> specks, boolean resolved) {

  /** The warning for a drawing that is not resolved. */
  public static final String UNRESOLVED =
      "There is more detail than can be traced, so curves may be missing or wrongly joined. "
          + "Narrow the ranges.";

  public boolean isEmpty() {
    return solid.isEmpty() && dashed.isEmpty() && rings.isEmpty() && specks.isEmpty();
  }

  /** Whether its area is more than rounding gives to a curve. */
  public boolean hasArea() {
    return rings.stream().anyMatch(ring -> ring.thickness() > 5e-4);
  }

  /** The curves, with the specks. */
  public List<Path> lines() {
    return Stream.concat(solid.stream(), specks.stream()).toList();
  }

  /** A point for each part of the locus that would be hard to see. */
  public Optional<Path> dots() {
    return specks.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Path(
                specks.stream().mapToDouble(speck -> speck.x[0]).toArray(),
                specks.stream().mapToDouble(speck -> speck.y[0]).toArray()));
  }
}
