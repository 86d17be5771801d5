/** Figures: series with their decoration, and how they are resolved to a scene. */
@NullMarked
package org.symplot.figure;

import org.jspecify.annotations.NullMarked;
