/** Filter design, and digital filters that run on samples. */
@NullMarked
package org.symplot.numeric.filter;

import org.jspecify.annotations.NullMarked;
