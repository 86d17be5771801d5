package org.symplot.symbolic.laplace.internal.rational;

import org.symplot.symbolic.internal.tree.Term;

/** A kind of number in which partial fractions are found and written. */
public interface Coefficients<T> extends Field<T> {
  boolean isZero(T a);

  /** A square root. */
  T root(T square);

  Term write(T a);

  /** The angle of x + i y, whose modulus is given. */
  Term angle(T x, T y, T radius);
}
