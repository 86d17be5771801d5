/**
 * The immutable tree inside an expression. It holds no Symja object, so that reading, printing and
 * compiling a formula never pay for starting Symja.
 */
@NullMarked
package org.symplot.symbolic.internal.tree;

import org.jspecify.annotations.NullMarked;
