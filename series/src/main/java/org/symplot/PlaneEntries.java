package org.symplot;

/** The entry points for functions and relations over the plane. */
abstract class PlaneEntries extends CurveEntries {
  PlaneEntries() {}
}
