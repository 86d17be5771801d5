/** Rational functions of one variable with real coefficients, kept exact and factored. */
@NullMarked
package org.symplot.symbolic.laplace.internal.rational;

import org.jspecify.annotations.NullMarked;
