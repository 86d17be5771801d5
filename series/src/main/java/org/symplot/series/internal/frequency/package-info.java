/** Frequency responses, sampled finely enough to draw, and the geometry of their charts. */
@NullMarked
package org.symplot.series.internal.frequency;

import org.jspecify.annotations.NullMarked;
