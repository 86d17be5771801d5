/** The functions that series sample, whether formulas or lambdas, and what all samplers share. */
@NullMarked
package org.symplot.series.internal.source;

import org.jspecify.annotations.NullMarked;
