package org.symplot.symbolic.locus.internal;

import java.util.Comparator;
import org.apache.commons.numbers.complex.Complex;

/** A root of some multiplicity at one value of the parameter. */
public record Event(double parameter, Complex root, int multiplicity) {
  /** By parameter, then from left to right, then upwards. */
  static final Comparator<Event> ASCENDING =
      Comparator.comparingDouble(Event::parameter)
          .thenComparingDouble(event -> event.root.getReal())
          .thenComparingDouble(event -> event.root.getImaginary());
}
