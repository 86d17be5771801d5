/** Compiled expressions, and the sets of points that they are evaluated on. */
@NullMarked
package org.symplot.numeric.kernel;

import org.jspecify.annotations.NullMarked;
