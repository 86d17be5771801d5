package org.symplot;

/** The entry points for pole-zero maps and their grids. */
abstract class PoleEntries extends NyquistEntries {
  PoleEntries() {}
}
