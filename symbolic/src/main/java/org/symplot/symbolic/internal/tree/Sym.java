package org.symplot.symbolic.internal.tree;

/** A name. Most are variables; see {@link Names} for those that default to constants. */
public record Sym(String name) implements Term {}
