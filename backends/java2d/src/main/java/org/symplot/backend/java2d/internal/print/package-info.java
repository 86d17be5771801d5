/** Drawings as SVG and PDF. */
@NullMarked
package org.symplot.backend.java2d.internal.print;

import org.jspecify.annotations.NullMarked;
