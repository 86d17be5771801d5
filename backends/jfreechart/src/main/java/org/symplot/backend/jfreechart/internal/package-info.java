/** Draws 2D figures with JFreeChart. */
@NullMarked
package org.symplot.backend.jfreechart.internal;

import org.jspecify.annotations.NullMarked;
