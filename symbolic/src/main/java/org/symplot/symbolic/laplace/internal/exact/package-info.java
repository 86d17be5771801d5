/** Exact partial fractions over parameters and square roots, and tidy ways to write them. */
@NullMarked
package org.symplot.symbolic.laplace.internal.exact;

import org.jspecify.annotations.NullMarked;
