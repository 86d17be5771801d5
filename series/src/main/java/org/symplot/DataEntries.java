package org.symplot;

/** The entry points for lists of numbers, annotations and shapes. */
abstract class DataEntries extends VolumeEntries {
  DataEntries() {}
}
