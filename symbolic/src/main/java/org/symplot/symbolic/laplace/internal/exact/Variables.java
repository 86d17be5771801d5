package org.symplot.symbolic.laplace.internal.exact;

import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.tree.Sym;

/** The names of the transforms' variables. */
public final class Variables {
  public static final Sym S = new Sym("s");
  public static final Sym T = new Sym("t");
  public static final Sym Z = new Sym("z");
  public static final Sym N = new Sym("n");

  private Variables() {}

  /** The refusal of a formula that holds the variable of its result. */
  public static InputException taken(Sym result, Sym given) {
    return new InputException(
        "The formula is to be in "
            + given.name()
            + ", but it holds "
            + result.name()
            + ", which is the variable of the result. Write it in "
            + given.name()
            + ", or rename that parameter.");
  }
}
