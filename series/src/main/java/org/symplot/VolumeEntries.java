package org.symplot;

/** The entry points for implicit surfaces. */
abstract class VolumeEntries extends SurfaceEntries {
  VolumeEntries() {}
}
