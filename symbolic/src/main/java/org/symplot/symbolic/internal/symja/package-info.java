/**
 * The one door to Symja: its engine, threads, deadline and logging, and translation in both
 * directions.
 */
@NullMarked
package org.symplot.symbolic.internal.symja;

import org.jspecify.annotations.NullMarked;
