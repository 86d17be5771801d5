/** Linear time-invariant systems with numeric coefficients, and their time responses. */
@NullMarked
package org.symplot.numeric.lti;

import org.jspecify.annotations.NullMarked;
