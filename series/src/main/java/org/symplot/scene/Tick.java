package org.symplot.scene;

import org.symplot.mark.Label;

/** A marked value. Its label is complete: no offset or factor stands elsewhere on the axis. */
public record Tick(double value, Label label) {}
