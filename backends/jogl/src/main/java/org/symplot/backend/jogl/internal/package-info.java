/** Draws 3D figures with OpenGL 3.3, through JOGL. */
@NullMarked
package org.symplot.backend.jogl.internal;

import org.jspecify.annotations.NullMarked;
