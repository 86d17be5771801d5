/** Values with their covariance, and its propagation through transforms, filters and fits. */
@NullMarked
package org.symplot.numeric.uncertainty;

import org.jspecify.annotations.NullMarked;
