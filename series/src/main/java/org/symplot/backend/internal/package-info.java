/** File handling shared with the command line. Not part of the API. */
@NullMarked
package org.symplot.backend.internal;

import org.jspecify.annotations.NullMarked;
