/** The numerical methods on the four matrices of a state-space model. */
@NullMarked
package org.symplot.numeric.lti.internal.statespace;

import org.jspecify.annotations.NullMarked;
