package org.symplot.symbolic.laplace.internal;

import java.util.Optional;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.laplace.internal.exact.Derived;
import org.symplot.symbolic.laplace.internal.forward.Forward;
import org.symplot.symbolic.laplace.internal.forward.UnknownTransform;

/** The transform in z of a signal in n. */
public final class ForwardZ {
  private ForwardZ() {}

  /** The transform, if one is known. */
  public static Optional<Term> of(Term signal) {
    try {
      return Optional.of(derive(signal).formula());
    } catch (UnknownTransform unknown) {
      return Optional.empty();
    }
  }

  /** The transform with its conditions, or a refusal that names the part without one. */
  public static Derived derive(Term signal) {
    return Deadline.on("Finding the transform", () -> Forward.z(signal));
  }
}
