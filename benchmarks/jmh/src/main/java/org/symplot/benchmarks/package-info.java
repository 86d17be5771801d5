/**
 * JMH benchmarks of the public API. Each leaves its times and results for a peer script to read.
 */
@NullMarked
package org.symplot.benchmarks;

import org.jspecify.annotations.NullMarked;
