package org.symplot.symbolic.laplace.internal.exact;

import java.util.Optional;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;

/** slope × variable + offset. */
public record Line(Ratio slope, Ratio offset) {
  /** The term, if it is of the first degree at most. */
  public static Optional<Line> of(Term term, Sym variable) {
    return Parts.polynomial(Ratio.of(term), variable)
        .filter(c -> c.size() <= 2)
        .map(
            c ->
                new Line(
                    c.size() < 2 ? Ratio.ZERO : c.get(1), c.isEmpty() ? Ratio.ZERO : c.get(0)));
  }

  /** Where it is zero. */
  public Ratio root() {
    return offset.dividedBy(slope).negate();
  }
}
