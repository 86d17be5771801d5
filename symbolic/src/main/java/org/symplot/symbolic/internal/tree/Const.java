package org.symplot.symbolic.internal.tree;

/** The constants that are not rational numbers. Euler's number is {@code exp(1)}. */
public enum Const implements Term {
  PI,
  /** The imaginary unit. */
  I,
  INFINITY,
  /** No value: a gap in a plot. */
  UNDEFINED
}
