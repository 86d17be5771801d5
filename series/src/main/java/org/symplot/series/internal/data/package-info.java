/** The numerics of lists, annotations and shapes: steps, bins, outlines and arrowheads. */
@NullMarked
package org.symplot.series.internal.data;

import org.jspecify.annotations.NullMarked;
