package org.symplot.symbolic.internal.tree;

/** What a {@link Call} applies. */
public sealed interface Head permits Fn, Foreign {
  /** The name that the printers use and the parser reads back. */
  String text();
}
