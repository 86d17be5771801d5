/** Draws 3D figures with a z-buffer, without a display or a graphics card. */
@NullMarked
package org.symplot.backend.software.internal;

import org.jspecify.annotations.NullMarked;
