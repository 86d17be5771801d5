/** The box, walls, axes and words of a panel in space, whatever draws its marks. */
@NullMarked
package org.symplot.backend.java2d.internal.space;

import org.jspecify.annotations.NullMarked;
