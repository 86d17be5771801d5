/** Turns equations and conditions in three variables into meshes. */
@NullMarked
package org.symplot.series.internal.volume;

import org.jspecify.annotations.NullMarked;
