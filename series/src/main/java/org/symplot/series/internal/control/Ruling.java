package org.symplot.series.internal.control;

import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;

/**
 * One line of a curved grid, as {@link RulingTrace} draws it.
 *
 * @param path x + iy for a parameter from 0 to 1; the label goes as near to its start as it can
 * @param label empty for none
 */
public record Ruling(DoubleFunction<Complex> path, String label) {
  /** The mirror image in the real axis, without a label. */
  public Ruling mirrored() {
    return new Ruling(t -> path.apply(t).conj(), "");
  }
}
