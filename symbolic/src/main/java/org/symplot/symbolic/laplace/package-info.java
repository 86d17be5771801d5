/** Laplace and z transforms of formulas, their inverses, and partial fractions. */
@NullMarked
package org.symplot.symbolic.laplace;

import org.jspecify.annotations.NullMarked;
