/** From a tree to numbers: lowering to kernels, and evaluation in high precision. */
@NullMarked
package org.symplot.symbolic.internal.compile;

import org.jspecify.annotations.NullMarked;
