/** Dense linear algebra that EJML lacks. No method modifies a matrix that it is given. */
@NullMarked
package org.symplot.numeric.matrix.internal;

import org.jspecify.annotations.NullMarked;
