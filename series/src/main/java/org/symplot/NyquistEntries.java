package org.symplot;

/** The entry points for Nyquist plots. */
abstract class NyquistEntries extends FrequencyEntries {
  NyquistEntries() {}
}
