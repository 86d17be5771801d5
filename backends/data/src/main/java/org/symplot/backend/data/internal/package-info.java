/** Writes the numbers of a figure as JSON or CSV. */
@NullMarked
package org.symplot.backend.data.internal;

import org.jspecify.annotations.NullMarked;
