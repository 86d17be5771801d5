/** What the numerical packages and the layers above them share. Not API. */
package org.symplot.numeric.internal;
