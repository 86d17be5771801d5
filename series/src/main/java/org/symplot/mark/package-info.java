/** The six marks that every plot is reduced to, with their labels, styles and colours. */
@NullMarked
package org.symplot.mark;

import org.jspecify.annotations.NullMarked;
