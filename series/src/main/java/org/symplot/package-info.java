/** The entry points: import the static methods of {@link org.symplot.Symplot}. */
@NullMarked
package org.symplot;

import org.jspecify.annotations.NullMarked;
