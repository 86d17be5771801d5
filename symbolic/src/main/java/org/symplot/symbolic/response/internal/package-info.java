/** Chooses and sets up the method for a time response, from the shapes of system and input. */
@NullMarked
package org.symplot.symbolic.response.internal;

import org.jspecify.annotations.NullMarked;
