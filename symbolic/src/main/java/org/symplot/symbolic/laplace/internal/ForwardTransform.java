package org.symplot.symbolic.laplace.internal;

import java.util.Optional;
import org.symplot.symbolic.internal.symja.TimeLimit;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.laplace.internal.exact.Derived;
import org.symplot.symbolic.laplace.internal.forward.Forward;
import org.symplot.symbolic.laplace.internal.forward.UnknownTransform;

/** The transforms of signals, under a deadline. */
public enum ForwardTransform {
  /** In s, of a signal in t. */
  LAPLACE,
  /** In z, of a signal in n. */
  Z;

  /** The transform, if one is known. */
  public Optional<Term> of(Term signal) {
    try {
      return Optional.of(derive(signal).formula());
    } catch (UnknownTransform unknown) {
      return Optional.empty();
    }
  }

  /** The transform with its conditions, or a refusal that names the part without one. */
  public Derived derive(Term signal) {
    return TimeLimit.on(
        "Finding the transform", () -> this == Z ? Forward.z(signal) : Forward.laplace(signal));
  }
}
