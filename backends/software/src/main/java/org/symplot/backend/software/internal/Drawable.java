package org.symplot.backend.software.internal;

/** A mark made ready for the z-buffer. Several threads draw it at once, each into its own band. */
interface Drawable {
  void draw(Band band);
}
