/** Inverse Laplace transforms that are not rational: roots, powers, logarithms and their values. */
@NullMarked
package org.symplot.symbolic.laplace.internal.table;

import org.jspecify.annotations.NullMarked;
