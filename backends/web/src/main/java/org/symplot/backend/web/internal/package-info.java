/** Figures as web pages, on Plotly.js. */
@NullMarked
package org.symplot.backend.web.internal;

import org.jspecify.annotations.NullMarked;
