package org.symplot.symbolic.internal.tree;

/** A function that only Symja can evaluate, under Symja's name and with its order of arguments. */
public record Foreign(String text) implements Head {}
