package org.symplot.scene;

/** A panel in the plane. Later marks cover earlier ones. */
public non-sealed interface Panel2D extends Panel {}
