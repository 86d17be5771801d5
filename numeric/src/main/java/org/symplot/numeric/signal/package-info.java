/** Sampled signals: spectra, convolution, interpolation, test signals and noise. */
@NullMarked
package org.symplot.numeric.signal;

import org.jspecify.annotations.NullMarked;
