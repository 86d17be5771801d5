package org.symplot.symbolic.laplace.internal;

import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.laplace.internal.rational.Fractions;

/** What partial fractions are written as, and how that formula is checked. */
enum Form {
  /** The inverse Laplace transform, in t. */
  TIME,
  /** The inverse z transform, in n, which takes the partial fractions of the transform over z. */
  SEQUENCE,
  /** The fractions themselves. */
  FRACTIONS;

  <C> Term write(Fractions<C> fractions, Sym variable) {
    return switch (this) {
      case TIME -> ModeWriter.write(fractions);
      case SEQUENCE -> SequenceWriter.write(fractions);
      case FRACTIONS -> FractionWriter.write(fractions, variable);
    };
  }
}
