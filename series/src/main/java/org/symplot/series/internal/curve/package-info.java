/**
 * Samples functions of one variable so that the picture is true, and decorates the result. {@link
 * org.symplot.series.internal.curve.CurveSampler} is the way in.
 */
@NullMarked
package org.symplot.series.internal.curve;

import org.jspecify.annotations.NullMarked;
