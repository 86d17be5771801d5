/**
 * The inverse Laplace transform of rational functions: finding, checking, writing and evaluating
 * it.
 */
@NullMarked
package org.symplot.symbolic.laplace.internal;

import org.jspecify.annotations.NullMarked;
