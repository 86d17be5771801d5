/** The Laplace and z transforms on terms: finding, checking, writing and evaluating them. */
@NullMarked
package org.symplot.symbolic.laplace.internal;

import org.jspecify.annotations.NullMarked;
