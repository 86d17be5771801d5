/**
 * Special functions in double precision, for the kernels.
 *
 * <p>A {@code double} form returns NaN where the value is not real. A {@code Complex} form returns
 * the principal value; on a branch cut it ignores the sign of a zero imaginary part. Both return
 * NaN for parameters they do not cover, never throw, and end in bounded time.
 */
@NullMarked
package org.symplot.numeric.kernel.internal.special;

import org.jspecify.annotations.NullMarked;
