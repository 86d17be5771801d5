package org.symplot.symbolic.laplace.internal;

/** A value and the common logarithm of its error. */
record Estimate(double value, double errorDecades) {}
