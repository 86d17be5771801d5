/** Numerical methods on primitive arrays, and the exception that every layer refuses input with. */
@NullMarked
package org.symplot.numeric;

import org.jspecify.annotations.NullMarked;
