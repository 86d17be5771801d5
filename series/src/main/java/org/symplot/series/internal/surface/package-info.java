/** Meshes a map from two parameters to space, cut at its jumps, poles and domain edges. */
@NullMarked
package org.symplot.series.internal.surface;

import org.jspecify.annotations.NullMarked;
