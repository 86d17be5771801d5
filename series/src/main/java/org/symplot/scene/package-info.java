/**
 * What a figure resolves to: limits, ticks, colours, legend, camera and lighting, decided once for
 * every back end. Symplot alone implements the interfaces here, and may add methods to them.
 */
@NullMarked
package org.symplot.scene;

import org.jspecify.annotations.NullMarked;
