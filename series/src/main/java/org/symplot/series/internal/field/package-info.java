/** The numerics of vector fields: the lengths of arrows, and the tracing of streamlines. */
@NullMarked
package org.symplot.series.internal.field;

import org.jspecify.annotations.NullMarked;
