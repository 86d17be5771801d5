/**
 * What the picture back ends share: the page around a panel, type, clipping, scan conversion and
 * PNG. Not part of the API.
 */
@NullMarked
package org.symplot.backend.java2d.internal;

import org.jspecify.annotations.NullMarked;
