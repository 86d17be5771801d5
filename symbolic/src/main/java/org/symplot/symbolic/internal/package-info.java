/** What Symplot's own modules need of an expression beyond its public methods. */
@NullMarked
package org.symplot.symbolic.internal;

import org.jspecify.annotations.NullMarked;
