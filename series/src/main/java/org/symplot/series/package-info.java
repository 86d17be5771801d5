/** What can be plotted: each series samples a formula or a system and yields marks. */
@NullMarked
package org.symplot.series;

import org.jspecify.annotations.NullMarked;
