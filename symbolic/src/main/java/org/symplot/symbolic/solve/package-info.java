/**
 * Numerical solvers for expressions. Each gives its error, or refuses with an InputException that
 * says it did not converge.
 */
@NullMarked
package org.symplot.symbolic.solve;

import org.jspecify.annotations.NullMarked;
