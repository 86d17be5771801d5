/** The symplot command: a thin layer over the public API. */
@NullMarked
package org.symplot.cli;

import org.jspecify.annotations.NullMarked;
