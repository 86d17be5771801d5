package org.symplot.series;

/** What a domain colouring shows besides the phase. */
public enum Shading {
  /** The phase alone. */
  NONE,
  /** Rings that brighten towards a larger modulus, and start again each time it has doubled. */
  MODULUS_CONTOURS,
  /** Steps at every 30° of phase, and rings that make squares with them where f is conformal. */
  MODULUS_AND_PHASE_CONTOURS,
  /** Black at zeros, white at poles, and the plain hue where the modulus is 1. */
  BRIGHTNESS
}
