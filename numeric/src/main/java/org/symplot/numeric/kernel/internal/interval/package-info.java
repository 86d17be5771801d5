/**
 * Interval arithmetic on real functions. Not part of the public API.
 *
 * <p>A {@code Listing} collects {@code Step}s, each of which applies a {@code Rule}, and schedules
 * them as a {@code Routine}. Routines are shared; an {@code IntervalEvaluator} holds a {@code Cell}
 * for each step and belongs to one thread. Complex numbers are pairs of steps.
 */
@NullMarked
package org.symplot.numeric.kernel.internal.interval;

import org.jspecify.annotations.NullMarked;
