/** What the plots of linear systems share. */
@NullMarked
package org.symplot.series.internal.control;

import org.jspecify.annotations.NullMarked;
