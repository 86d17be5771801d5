/** Realisation, simulation and the choice of times for linear systems. */
@NullMarked
package org.symplot.numeric.lti.internal;

import org.jspecify.annotations.NullMarked;
