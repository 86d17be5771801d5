/** The Laplace and z transforms of signals, from their switches and their waves. */
@NullMarked
package org.symplot.symbolic.laplace.internal.forward;

import org.jspecify.annotations.NullMarked;
