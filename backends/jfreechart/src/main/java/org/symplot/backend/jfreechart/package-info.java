/** The way to the JFreeChart charts that 2D figures are drawn on. */
package org.symplot.backend.jfreechart;
