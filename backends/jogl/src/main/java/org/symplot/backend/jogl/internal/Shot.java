package org.symplot.backend.jogl.internal;

import java.awt.Rectangle;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.backend.java2d.internal.space.Projection;
import org.symplot.scene.Panel3D;

/** What to draw: a panel, its projection in points, and the pixels of the canvas to fill. */
record Shot(Panel3D panel, Projection projection, Canvas canvas, Rectangle pixels) {}
