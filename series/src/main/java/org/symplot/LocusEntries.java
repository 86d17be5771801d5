package org.symplot;

/** The entry points for root loci. */
abstract class LocusEntries extends PoleEntries {
  LocusEntries() {}
}
