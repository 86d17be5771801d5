/** The numerics of plots over the plane: implicit curves, regions, contours and phase pictures. */
@NullMarked
package org.symplot.series.internal.plane;

import org.jspecify.annotations.NullMarked;
