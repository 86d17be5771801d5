/** Expressions: reading, printing, algebra, and compiling them to kernels. */
@NullMarked
package org.symplot.symbolic;

import org.jspecify.annotations.NullMarked;
