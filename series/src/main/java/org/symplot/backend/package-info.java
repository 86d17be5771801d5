/** The interface that back ends implement, and the way a scene reaches a file. */
@NullMarked
package org.symplot.backend;

import org.jspecify.annotations.NullMarked;
