/** Exact algebra on formulas with parameters and delays, and the kinds of function it finds. */
@NullMarked
package org.symplot.symbolic.algebra.internal;

import org.jspecify.annotations.NullMarked;
