/** Roots of polynomials to any number of digits, and the complex numbers that hold them. */
@NullMarked
package org.symplot.numeric.polynomial.internal;

import org.jspecify.annotations.NullMarked;
