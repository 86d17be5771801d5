/** The algebra and root finding behind stability, margins, norms and step metrics. */
@NullMarked
package org.symplot.symbolic.analysis.internal;

import org.jspecify.annotations.NullMarked;
