/** What the samplers may do with marks and others may not. Not part of the public API. */
@NullMarked
package org.symplot.mark.internal;

import org.jspecify.annotations.NullMarked;
