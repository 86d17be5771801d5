/** Figures as images and Swing components. It comes with every back end that draws pictures. */
@NullMarked
package org.symplot.backend.java2d;

import org.jspecify.annotations.NullMarked;
