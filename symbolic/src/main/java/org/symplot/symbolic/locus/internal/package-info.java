/** Follows the roots of a characteristic equation as a gain or another parameter changes. */
@NullMarked
package org.symplot.symbolic.locus.internal;

import org.jspecify.annotations.NullMarked;
