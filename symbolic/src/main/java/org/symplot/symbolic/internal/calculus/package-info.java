/** Derivatives. */
@NullMarked
package org.symplot.symbolic.internal.calculus;

import org.jspecify.annotations.NullMarked;
