/** A scene on the screen, and what the mouse does to it. */
@NullMarked
package org.symplot.backend.java2d.internal.window;

import org.jspecify.annotations.NullMarked;
