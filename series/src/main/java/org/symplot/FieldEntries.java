package org.symplot;

/** The entry points for vector fields. */
abstract class FieldEntries extends DataEntries {
  FieldEntries() {}
}
