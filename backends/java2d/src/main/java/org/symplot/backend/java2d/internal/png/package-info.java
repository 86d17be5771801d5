/** Writes PNG files. Not part of the public API. */
@NullMarked
package org.symplot.backend.java2d.internal.png;

import org.jspecify.annotations.NullMarked;
