package org.symplot.symbolic.laplace.internal.rational;

/** A monic square-free polynomial to a power, which is negative in a denominator. */
public record Factor(Polynomial base, int power) {}
