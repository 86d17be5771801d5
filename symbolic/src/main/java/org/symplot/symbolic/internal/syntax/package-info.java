/** Formulas as text: the parser, and the printers for plain text and LaTeX. */
@NullMarked
package org.symplot.symbolic.internal.syntax;

import org.jspecify.annotations.NullMarked;
