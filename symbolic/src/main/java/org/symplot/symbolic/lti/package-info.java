/** Exact transfer functions and their time responses. */
@NullMarked
package org.symplot.symbolic.lti;

import org.jspecify.annotations.NullMarked;
