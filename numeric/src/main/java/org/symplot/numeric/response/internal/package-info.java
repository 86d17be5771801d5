/**
 * Time responses beyond the rational continuous case: delays, loops with delays, arbitrary inputs,
 * numerical inversion and discrete time.
 */
@NullMarked
package org.symplot.numeric.response.internal;

import org.jspecify.annotations.NullMarked;
