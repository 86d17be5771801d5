package org.symplot.symbolic.internal.tree;

/** A node of an expression tree. Build terms with {@link Terms}, which keeps them in shape. */
public sealed interface Term permits Num, Sym, Const, Call {
  /** Whether this is a call of the given function. */
  default boolean is(Fn function) {
    return this instanceof Call call && call.head() == function;
  }
}
