package org.symplot;

/** The entry points for Bode, singular-value and Nichols plots. */
abstract class FrequencyEntries extends ResponseEntries {
  FrequencyEntries() {}
}
